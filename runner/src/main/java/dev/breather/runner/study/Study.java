package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Goal;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Outcome;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Sizes;
import dev.breather.runner.simulation.State;
import dev.breather.runner.store.Timing;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs every cell and its reference, and measures the errors. */
public final class Study {
  /** More curves than this would fit in no figure. */
  private static final int MOST_HISTORIES = 400;

  /** An instability that had too few steps to overflow still shows as an error this large. */
  private static final double DWARFS = 100;

  private final Solver solver;
  private final References references;

  private Study(Experiment experiment, Solver solver) {
    this.solver = solver;
    references = new References(experiment, solver);
  }

  public static Comparison run(Experiment given, Solver solver) {
    Experiment experiment = seekTolerances(given, solver);
    Study study = new Study(experiment, solver);
    List<Job> jobs = experiment.cells().stream().map(Cell::job).toList();
    solver.solve(Stream.concat(jobs.stream(), study.references.jobs().stream()).toList());
    study.references.settle();
    Map<Job, Timing> timings = solver.timings(jobs);
    Refinement refinement = Refinement.of(experiment);
    List<CellResult> results =
        refinement.withOrders(
            experiment.cells().stream()
                .map(cell -> study.assess(cell, Optional.ofNullable(timings.get(cell.job()))))
                .toList());
    return new Comparison(
        experiment, refinement, results, study.histories(refinement.rows(results)));
  }

  /** The jobs that the references begin with. */
  public static List<Job> referenceJobs(Experiment experiment, Solver solver) {
    return new References(experiment, solver).jobs();
  }

  /** The cell with the job that meets its tolerance, or with the reason why none does. */
  public static Cell seek(Cell cell, Solver solver) {
    return Failures.guard(
        () -> StepSearch.run(cell, solver, solver::compute).cell(),
        failure -> cell.sought(cell.job(), Double.NaN, Failures.describe(cell.job(), failure)));
  }

  private static Experiment seekTolerances(Experiment experiment, Solver solver) {
    List<Cell> seeking =
        experiment.cells().stream().filter(cell -> cell.goal().isPresent()).toList();
    Map<List<Integer>, Cell> found = new ConcurrentHashMap<>();
    Solver each = solver.withThreads(Math.max(1, solver.threads() / Math.max(1, seeking.size())));
    Parallel.forEach(
        seeking,
        solver.concurrency(seeking.stream().map(Cell::job).toList()),
        cell -> found.put(cell.position(), seek(cell, each)));
    return experiment.with(
        experiment.cells().stream()
            .map(cell -> found.getOrDefault(cell.position(), cell))
            .toList());
  }

  private CellResult assess(Cell cell, Optional<Timing> timing) {
    Job job = cell.job();
    Outcome outcome = solver.outcome(job);
    Reference reference = references.of(cell);
    Optional<String> obstacle = cell.goal().map(Goal::obstacle).filter(text -> !text.isEmpty());
    if (obstacle.isPresent()) {
      return withoutError(cell, Status.FAILED, obstacle.get());
    }
    Optional<String> problem =
        outcome.finished() ? reference.failure() : Optional.of(outcome.problem());
    if (problem.isPresent()) {
      return withoutError(
          cell,
          outcome.ending() == Outcome.Ending.BLEW_UP ? Status.BLEW_UP : Status.FAILED,
          problem.get());
    }
    Norm norm = cell.measure().norm();
    Sizes errors = reference.error(job);
    if (errors.max() > DWARFS && errors.max() > DWARFS * largestValue(reference, job)) {
      return withoutError(
          cell,
          Status.BLEW_UP,
          "the solution blew up to "
              + Numbers.scientific(errors.max())
              + ", far beyond the reference");
    }
    double ownError = reference.ownError().in(norm);
    boolean resolved =
        errors.in(norm) > Reference.RESOLVED * (ownError + solver.rounding(job).in(norm));
    return new CellResult(
        cell,
        resolved ? Status.OK : Status.FLOOR,
        Double.isNaN(ownError)
            ? "the reference could not be checked, since a coarser run of it has no result"
            : "",
        errors.normalized(cell.measure(), job.problem()),
        ownError * cell.measure().scale(norm, job.problem()),
        Double.NaN,
        outcome.energyDrift(),
        outcome.evaluations(),
        timing,
        reference.used());
  }

  private CellResult withoutError(Cell cell, Status status, String note) {
    return new CellResult(
        cell,
        status,
        note,
        Sizes.UNKNOWN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        solver.outcome(cell.job()).evaluations(),
        Optional.empty(),
        references.of(cell).used());
  }

  /** The reference's largest |u| at the end, which is its distance from 0. */
  private static double largestValue(Reference reference, Job job) {
    double[] zero = new double[(int) job.discretization().size()];
    return reference.error(job, new State(job.problem().end(), zero, zero)).orElseThrow().max();
  }

  /**
   * Follows the column where most cells have an error and most are resolved; the finest on a tie.
   */
  private List<History> histories(List<List<CellResult>> rows) {
    Predicate<CellResult> measured = result -> !Double.isNaN(result.error());
    List<CellResult> column =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(index -> rows.stream().map(row -> row.get(index)).filter(measured).toList())
            .reduce(
                BinaryOperator.maxBy(
                    Comparator.<List<CellResult>>comparingInt(List::size)
                        .thenComparingLong(
                            results ->
                                results.stream()
                                    .filter(result -> result.status() == Status.OK)
                                    .count())
                        .thenComparingDouble(
                            results -> results.isEmpty() ? 0 : results.get(0).cell().job().work())))
            .orElseThrow();
    List<Cell> cells = column.stream().map(CellResult::cell).limit(MOST_HISTORIES).toList();
    Map<List<Integer>, History> histories = new ConcurrentHashMap<>();
    Parallel.forEach(
        cells,
        solver.concurrency(references.jobs()),
        cell -> histories.put(cell.position(), history(cell)));
    return cells.stream()
        .map(cell -> Objects.requireNonNull(histories.get(cell.position())))
        .toList();
  }

  private History history(Cell cell) {
    Outcome outcome = solver.outcome(cell.job());
    Reference reference = references.of(cell);
    List<Sample> errors = new ArrayList<>();
    for (State state : outcome.states()) {
      reference
          .error(cell.job(), state)
          .ifPresent(
              error ->
                  errors.add(
                      new Sample(
                          state.time(),
                          error
                              .normalized(cell.measure(), cell.job().problem())
                              .in(cell.measure().norm()))));
    }
    return new History(cell, errors, runningMaximum(Outcome.drift(outcome.energies())));
  }

  private static List<Sample> runningMaximum(List<Sample> samples) {
    List<Sample> maxima = new ArrayList<>();
    double largest = 0;
    for (Sample sample : samples) {
      largest = Math.max(largest, sample.value());
      maxima.add(new Sample(sample.time(), largest));
    }
    return maxima;
  }
}
