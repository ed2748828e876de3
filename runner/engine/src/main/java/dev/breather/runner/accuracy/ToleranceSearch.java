package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.analysis.Timeline;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Measurer;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.solution.CheckCost;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Meets all that a cell's tolerances ask: it finds the grid if that is open, the end if a stop
 * decides it, and the steps.
 */
public final class ToleranceSearch {
  /** The first guess at a stop takes this many steps in a radian. */
  private static final double PILOT_STEPS = 2;

  /** An error that was found this many radians from the stop holds there too. */
  private static final double SAME_END = 0.01;

  private static final int MAX_ENDS = 4;
  private static final int MAX_GRIDS = 12;

  /** The share of a named tolerance that the witness, or the grid, may take. */
  private static final double SHARE = 0.5;

  /** With fewer radians in a step, smaller steps that have not helped never will. */
  private static final double LEAST_ANGLE = 2e-5;

  private static final int MAX_TRIES_WITHOUT_GAIN = 4;

  private final Cell cell;
  private final Tolerance tolerance;
  private final Set<Quantity> wanted;
  private final JobRunner runner;
  private final Function<Job, Solution> method;
  private final boolean stops;

  private ToleranceSearch(
      Cell cell, Set<Quantity> wanted, JobRunner runner, Function<Job, Solution> method) {
    this.cell = cell;
    this.wanted = wanted;
    this.runner = runner;
    this.method = method;
    tolerance = cell.tolerance().orElseThrow();
    stops = cell.observations().measures().stop().isPresent();
  }

  /** {@code method} computes the proposed runs, so that it can record them. */
  public static Solution run(
      Cell cell, Set<Quantity> wanted, JobRunner runner, Function<Job, Solution> method) {
    Cell complete = cell.with(template(cell, runner.environment()));
    try {
      return new ToleranceSearch(complete, wanted, runner, method).seek();
    } catch (OutOfReach e) {
      String obstacle = e.text(cell.tolerance().orElseThrow());
      return Solution.failed(complete.job(), new Ending.OutOfReach(obstacle))
          .with(
              new ErrorEstimate(
                  ErrorEstimate.Verdict.NOT_REACHED,
                  Double.NaN,
                  Double.NaN,
                  Double.NaN,
                  CheckCost.NONE,
                  obstacle));
    }
  }

  /** The job whose steps a search chooses. */
  public static Job template(Cell cell, Environment environment) {
    return IntegratorChoice.complete(cell, environment);
  }

  private Solution seek() throws OutOfReach {
    if (!tolerance.anyGrid()) {
      return onGrid(cell.job());
    }
    GridSearch grids = new GridSearch(runner, job -> cell.with(cut(job, pilot(job))));
    Job job = cell.job().with(grids.first(cell.job()));
    for (int tries = 1; ; tries++) {
      try {
        return onGrid(job);
      } catch (OutOfReach e) {
        Optional<Discretization> next =
            e.isOfGrid() && tries < MAX_GRIDS ? grids.after(job) : Optional.empty();
        job = job.with(next.orElseThrow(() -> e));
      }
    }
  }

  /** About when the run ends. */
  private double pilot(Job job) {
    if (!stops) {
      return job.problem().end();
    }
    Timeline timeline = ProblemAnalysis.of(job, runner.environment()).timeline();
    Job pilot =
        job.with(Methods.highOrder(job.problem(), runner.environment().registry()))
            .with(timeline.clock((long) Math.min(Clock.MAX_STEPS, PILOT_STEPS * timeline.angle())));
    return new Measurer(cell.observations().measures(), pilot, runner)
        .read()
        .map(found -> found.end().value())
        .orElse(job.problem().end());
  }

  private static Job cut(Job job, double end) {
    Problem problem = job.problem().until(end);
    return new Job(problem, job.discretization(), job.integrator(), Clock.dividing(problem, 1));
  }

  /**
   * The steps are sought up to where a stop is expected, and again if the run that is found stops
   * elsewhere.
   */
  private Solution onGrid(Job template) throws OutOfReach {
    double end = pilot(template);
    for (int tries = 0; tries < MAX_ENDS; tries++) {
      Job cut = cut(template, end);
      Solution solution = upTo(cut);
      ErrorEstimate fields = solution.accuracy().orElseThrow();
      double reached = solution.job().problem().end();
      double angle =
          Math.abs(reached - end)
              * ProblemAnalysis.of(cut, runner.environment()).timeline().rateAt(end);
      if (!(angle > Math.max(SAME_END, 10 * fields.total() / fields.solution()))) {
        return solution;
      }
      end = reached;
    }
    throw new OutOfReach(
        "the time of the stop does not settle as the steps shrink, as where its condition only"
            + " grazes; change stop");
  }

  private Solution upTo(Job template) throws OutOfReach {
    StepSearch steps =
        new StepSearch(cell.with(template), runner, stops ? runner::solution : method);
    steps.prepare();
    QuantityCheck check = steps.check(cell, wanted);
    Job job = steps.propose(0);
    double least = Double.POSITIVE_INFINITY;
    for (int withoutGain = 0; ; ) {
      // A run that was found in the store has not been recorded yet.
      Solution solution =
          method.apply(
              QuantityCheck.extended(job, cell.job().problem().end(), runner.environment()));
      if (!solution.finished()) {
        throw new OutOfReach(solution.ending().cause());
      }
      Optional<Miss> miss = worstMiss(solution, check);
      if (miss.isEmpty()) {
        return check
            .add(solution, "the runs for it are too long or too large")
            .with(steps.estimate(job));
      }
      QuantityError error = miss.get().error;
      double limit = miss.get().limit;
      withoutGain = error.total() / limit < 0.7 * least ? 0 : withoutGain + 1;
      least = error.total() / limit < least ? error.total() / limit : least;
      miss.get()
          .requireHope(
              template,
              withoutGain > MAX_TRIES_WITHOUT_GAIN || steps.angle(check.finest()) < LEAST_ANGLE);
      if (error.isKnown()
          ? 2 * error.doubt() + error.floor() > SHARE * (limit - error.space())
          : error.isLoose()) {
        check.deepen();
      } else {
        double room = 0.7 * (limit - 2 * error.doubt() - error.floor() - error.space());
        double leap =
            Math.pow(
                error.distance() / room,
                1.0 / Members.order(job.integrator(), job.problem().damping()));
        job =
            steps.propose(
                (double) job.clock().steps()
                    * (leap < 16 ? Math.max(1.2, leap) : error.isKnown() ? 16 : 2));
      }
    }
  }

  /** A named tolerance that a run does not meet. */
  private record Miss(String name, double limit, QuantityError error) {
    void requireHope(Job template, boolean stalled) throws OutOfReach {
      if (error.space() > 0.9 * limit && error.space() > 4 * (error.doubt() + error.floor())) {
        throw new OutOfReach(
            name,
            "the grid of "
                + template.discretization().shape()
                + " points leaves an error of about "
                + Numbers.significant(error.space(), 2)
                + " in it; use more points, or a larger tolerance",
            true);
      }
      if (stalled) {
        String cause =
            !error.isKnown()
                ? error.remark()
                : "however small the steps, its error stays near "
                    + Numbers.significant(error.total(), 2)
                    + (error.floor() > error.doubt()
                        ? ", through rounding or the length of its window"
                        : ", as it does in chaos")
                    + "; use a larger tolerance";
        throw new OutOfReach(name, cause, error.space() > SHARE * limit);
      }
    }
  }

  private Optional<Miss> worstMiss(Solution solution, QuantityCheck check) throws OutOfReach {
    List<Miss> misses = new ArrayList<>();
    for (Map.Entry<String, Double> named : tolerance.named().entrySet()) {
      String name = named.getKey();
      Quantity quantity =
          cell.observations().byName().containsKey(name)
              ? new Quantity.Observed(name, Quantity.Statistic.END)
              : new Quantity.Measured(name);
      QuantityError error =
          check
              .errors(solution)
              .orElseThrow(
                  () ->
                      new OutOfReach(
                          name,
                          "checking it would take more than "
                              + check.finest().clock().steps()
                              + " steps; use a larger tolerance",
                          false))
              .get(quantity);
      if (error != null && !(error.total() <= named.getValue())) {
        misses.add(new Miss(name, named.getValue(), error));
      }
    }
    return misses.stream().max(Comparator.comparingDouble(miss -> miss.error.total() / miss.limit));
  }
}
