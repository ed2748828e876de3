package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.analysis.Timeline;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Measurer;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.formula.MeasureBook;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.log.Log;
import dev.breather.runner.measure.Effort;
import dev.breather.runner.measure.FinalValues;
import dev.breather.runner.measure.Reading;
import dev.breather.runner.measure.Readings;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the errors of a run's observables and measures, by computing them in the witness's runs
 * too.
 */
final class QuantityCheck {
  /** A witness whose runs part by this share of the solution is taken to be chaotic. */
  private static final double PARTED = 0.01;

  private static final int SIBLINGS = 3;

  /** The rungs that it may go beyond the witness of the fields, unasked. */
  private static final int MAX_DEEPER = 2;

  /** Following a run costs this multiple of its steps. */
  private static final double TRACING = 1.5;

  private final Cell cell;
  private final Set<Quantity> wanted;
  private final Witness witness;
  private final List<Job> grids;
  private final WitnessRuns runs;
  private final Measures measures;
  private final Measures statistics;
  private final Map<Job, Optional<Map<Quantity, Reading>>> known = new ConcurrentHashMap<>();
  private int deeper;

  /**
   * The cell's job has the whole span, even if a stop cut it short. {@code grids} has one clock on
   * ever finer grids.
   */
  QuantityCheck(
      Cell cell, Set<Quantity> wanted, Witness witness, List<Job> grids, WitnessRuns runs) {
    this.cell = cell;
    this.wanted = new LinkedHashSet<>(wanted);
    this.wanted.remove(Quantity.FIELDS);
    this.witness = witness;
    this.grids = grids;
    this.runs = runs;
    measures = cell.observations().measures();
    boolean summed =
        wanted.stream()
            .anyMatch(
                quantity ->
                    quantity instanceof Quantity.Observed one
                        && one.statistic() != Quantity.Statistic.END);
    statistics =
        summed
            ? MeasureBook.statistics(cell.observations().byName(), cell.posed().start())
            : Measures.NONE;
  }

  /** A job that a stop has cut short, with steps like its own up to a later end. */
  static Job extended(Job job, double end, Environment environment) {
    Problem cut = job.problem();
    if (cut.end() >= end) {
      return job;
    }
    Problem whole = cut.until(end);
    Timeline timeline = ProblemAnalysis.of(whole, job.discretization(), environment).timeline();
    double count =
        (double) job.clock().steps()
            * timeline.angle()
            / ProblemAnalysis.of(job, environment).timeline().angle();
    Clock later =
        timeline
            .clock((long) Math.ceil(Math.min(count, Clock.MAX_STEPS)))
            .between(cut.end(), end, 1);
    return new Job(whole, job.discretization(), job.integrator(), job.clock().then(later));
  }

  /**
   * The solution with the errors of its numbers. Where its measures' are loose, the witness takes
   * smaller steps.
   */
  Solution add(Solution solution, String ifTooDear) {
    Optional<Map<Quantity, QuantityError>> errors = errors(solution);
    while (errors.isPresent()
        && deeper < MAX_DEEPER
        && errors.get().entrySet().stream()
            .anyMatch(
                entry ->
                    !(entry.getKey() instanceof Quantity.Observed) && entry.getValue().isLoose())) {
      deepen();
      Optional<Map<Quantity, QuantityError>> better = errors(solution);
      if (better.isEmpty()) {
        break;
      }
      errors = better;
    }
    Map<Quantity, Estimate> estimates = new LinkedHashMap<>();
    for (Quantity quantity : wanted) {
      estimates.put(
          quantity,
          errors
              .map(all -> all.get(quantity))
              .orElse(QuantityError.unknown(ifTooDear))
              .of(solution.estimate(quantity)));
    }
    return solution.with(estimates);
  }

  /** From now on it takes the next rung of the witness's ladder. */
  void deepen() {
    deeper++;
  }

  /** The finest of the runs that it takes. */
  Job finest() {
    return witness.above(deeper);
  }

  /** Empty if the runs are too much work. */
  Optional<Map<Quantity, QuantityError>> errors(Solution solution) {
    if (wanted.isEmpty()) {
      return Optional.of(Map.of());
    }
    Job finest = finest();
    List<Job> ladder = List.of(finest, witness.above(deeper - 1), witness.above(deeper - 2));
    if (!runs.make(ladder)) {
      return Optional.empty();
    }
    boolean traces = !measures.isEmpty() || !statistics.isEmpty();
    // Runs that part on the way may meet again at the end, as they do under damping.
    boolean chaotic =
        !(runs.distanceSince(
                    ladder.get(1), finest, traces ? cell.posed().start() : Double.POSITIVE_INFINITY)
                .natural()
            <= PARTED * runs.motion(witness.job()).natural());
    List<Job> siblings =
        IntStream.rangeClosed(1, chaotic || witness.isRough() ? SIBLINGS : 0)
            .mapToObj(more -> witness.beside(finest, more))
            .toList();
    // The grid's check has the final states already, but its steps are too long to follow a
    // measure.
    List<Job> onGrids = traces || chaotic ? onGrids(finest, chaotic) : grids;
    List<Job> all =
        Stream.of(ladder, siblings, onGrids)
            .flatMap(List::stream)
            .distinct()
            .filter(job -> !known.containsKey(job))
            .toList();
    int passes =
        (measures.isEmpty() ? 0 : 1)
            + (statistics.isEmpty() ? 0 : 1)
            + (int) measures.stop().stream().count();
    double work =
        TRACING
            * passes
            * all.stream()
                .mapToDouble(
                    job -> WitnessRuns.cost(TwoScales.followed(job, runs.runner().environment())))
                .sum();
    if (!runs.affords(work) || !runs.make(all)) {
      return Optional.empty();
    }
    runs.allow(-work);
    all.forEach(job -> runs.count(job, passes * runs.solution(job).cost().evaluations()));
    Parallel.forEach(
        all, runs.runner().concurrency(runs.runner().items(all)), job -> known.put(job, read(job)));
    Map<Quantity, QuantityError> errors = new LinkedHashMap<>();
    for (Quantity quantity : wanted) {
      Function<List<Job>, List<Reading>> readings =
          jobs ->
              jobs.stream()
                  .flatMap(job -> Objects.requireNonNull(known.get(job)).stream())
                  .map(found -> found.get(quantity))
                  .toList();
      QuantityError.Witnessed seen =
          new QuantityError.Witnessed(
              readings.apply(ladder), readings.apply(onGrids), readings.apply(siblings), chaotic);
      errors.put(
          quantity,
          seen.ladder().size() + seen.grids().size() + seen.siblings().size()
                  < ladder.size() + onGrids.size() + siblings.size()
              ? QuantityError.unknown("a more accurate run has no result")
              : QuantityError.of(solution.estimate(quantity).value(), seen, witness::richardson));
    }
    Log.detail(() -> "the parts of the errors: " + errors);
    return Optional.of(errors);
  }

  private List<Job> onGrids(Job finest, boolean chaotic) {
    return grids.stream()
        .map(
            job ->
                ProblemAnalysis.stabilised(
                        (chaotic ? finest : job.with(finest.clock()))
                            .with(grids.get(grids.size() - 1).discretization()),
                        runs.runner().environment())
                    .with(job.discretization()))
        .toList();
  }

  /** Each run stops by itself, so that the error of the stop is part of all that is read there. */
  private Optional<Map<Quantity, Reading>> read(Job job) {
    JobRunner runner = runs.runner();
    Map<Quantity, Reading> all = new HashMap<>();
    Job ended = job;
    if (!measures.isEmpty()) {
      Measurer measurer =
          new Measurer(
              measures,
              Effort.VERIFYING,
              extended(job, cell.job().problem().end(), runner.environment()),
              runner);
      Optional<Readings> readings = measurer.read();
      if (readings.isEmpty()) {
        return Optional.empty();
      }
      all.putAll(measurer.byQuantity(readings.get()));
      ended = measurer.job().until(readings.get().end().value());
    }
    if (cell.observations().isEmpty()) {
      return Optional.of(all);
    }
    Solution solution = runner.solution(ended);
    Measurer summing = new Measurer(statistics, Effort.JUDGING, ended, runner);
    if (!solution.finished()) {
      return Optional.empty();
    }
    summing.read().map(summing::byQuantity).ifPresent(all::putAll);
    List<Reading> last =
        FinalValues.of(
            cell.observations(),
            ended,
            solution.last(),
            runner.environment(),
            job.equals(finest()));
    Reading stop = all.getOrDefault(Quantity.STOP, Reading.of(0, 0));
    for (int i = 0; i < last.size(); i++) {
      all.put(
          new Quantity.Observed(cell.observations().names().get(i), Quantity.Statistic.END),
          new Reading(last.get(i).value(), last.get(i).doubt(), stop.gaps(), ""));
    }
    return Optional.of(all).filter(found -> found.keySet().containsAll(wanted));
  }
}
