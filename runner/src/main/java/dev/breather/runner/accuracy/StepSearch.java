package dev.breather.runner.accuracy;

import dev.breather.api.Integrator;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Outcome;
import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds a step that meets a tolerance.
 *
 * <p>It starts with a few steps and doubles them until the runs converge. It then predicts the step
 * that is needed, and runs that one and a slightly larger one, so that the result is checked by
 * refinement and not by extrapolation alone. The error in space is measured once, on a cheap run.
 */
public final class StepSearch {
  private static final double MAX_WORK = 1e14;
  private static final double MAX_LEAP = 30;
  private static final int MAX_SETBACKS = 4;

  /** What the search came to. The estimate is NaN if there is an obstacle. */
  public record Result(Cell cell, ErrorEstimate estimate) {}

  private final Cell cell;
  private final Tolerance goal;
  private final JobRunner runner;
  private final Function<Job, Outcome> finalRun;
  private final Dynamics dynamics;
  private final double highestFrequency;
  private final Job template;
  private final int order;
  private final Set<Job> spent = new HashSet<>();
  private final List<Job> runs = new ArrayList<>();
  private Convergence convergence;
  private double gridError = Double.NaN;
  private long gridSteps;
  private int setbacks;

  /** Ends the search. */
  private static final class OutOfReach extends Exception {
    private static final long serialVersionUID = 1;

    OutOfReach(String reason) {
      super(reason);
    }
  }

  private StepSearch(Cell cell, JobRunner runner, Function<Job, Outcome> finalRun) {
    this.cell = cell;
    this.runner = runner;
    this.finalRun = finalRun;
    goal = cell.tolerance().orElseThrow();
    Job job = cell.job();
    dynamics = runner.environment().dynamics(job.problem(), job.discretization().aliased());
    highestFrequency = dynamics.highestFrequency();
    template =
        goal.anyIntegrator()
            ? new Job(
                job.problem(),
                job.discretization(),
                IntegratorChoice.of(dynamics, goal.limit(), runner.environment().registry()),
                job.clock())
            : job;
    order = template.integrator().provider().order();
    convergence = new Convergence(order);
  }

  /**
   * {@code finalRun} computes the runs that are expected to be the last, so that it can record
   * them.
   */
  public static Result run(Cell cell, JobRunner runner, Function<Job, Outcome> finalRun) {
    StepSearch search = new StepSearch(cell, runner, finalRun);
    try {
      return search.seek();
    } catch (OutOfReach e) {
      String obstacle =
          "tolerance: "
              + Numbers.brief(search.goal.limit())
              + " is out of reach: "
              + e.getMessage();
      return new Result(
          cell.sought(search.template, Double.NaN, obstacle),
          new ErrorEstimate(Double.NaN, Double.NaN, runner.evaluations(search.spent)));
    }
  }

  private Result seek() throws OutOfReach {
    long steps = firstSteps();
    boolean expectLast = false;
    while (true) {
      Job job = template.withSteps(steps);
      if (!attempt(job, expectLast)) {
        steps = 2 * steps + 1;
        expectLast = false;
        continue;
      }
      double rounding = cell.measured(Norms.rounding(job, runner)::in);
      double timeError = convergence.bound() + rounding;
      Log.detail(
          () ->
              job.label()
                  + ": differs from the run before by "
                  + Numbers.scientific(convergence.gap(0))
                  + ", so its error is under "
                  + Numbers.scientific(timeError));
      if (convergence.isConverging() || timeError < goal.limit()) {
        measureGrid(timeError < goal.limit());
      }
      if (timeError + gridError <= goal.limit()) {
        spent.remove(job);
        return new Result(
            cell.sought(job, timeError + gridError, ""),
            new ErrorEstimate(timeError, gridError, runner.evaluations(spent)));
      }
      double wanted = wantedSteps(job, rounding);
      steps = nextSteps(steps, wanted);
      expectLast = (double) steps >= wanted && convergence.runs() >= 2;
    }
  }

  private long firstSteps() {
    Integrator integrator = template.integrator().provider();
    double span = template.problem().span();
    double steps =
        Math.max(
            span * dynamics.clockRate() / Math.max(0.5, integrator.evaluationsPerStep() / 4.0),
            1.1 * span * highestFrequency / integrator.stabilityLimit());
    // Runs that all step over a pulse in the force would agree.
    boolean driven = !dynamics.model().isAutonomous();
    return (long)
        Math.ceil(
            Math.max(steps, driven ? 64.0 / Math.max(1, integrator.evaluationsPerStep()) : 1));
  }

  /** Returns whether the run finished. */
  private boolean attempt(Job job, boolean expectLast) throws OutOfReach {
    if (expectLast) {
      runner.outcome(job, finalRun);
    } else {
      runner.runAll(List.of(job));
    }
    spent.add(job);
    Outcome outcome = runner.outcome(job);
    if (outcome.finished()) {
      convergence.add(
          job.clock().steps(),
          runs.isEmpty()
              ? Double.NaN
              : cell.measured(Norms.distance(job, runs.get(runs.size() - 1), runner)::in));
      runs.add(job);
      return true;
    }
    if (outcome.ending() == Outcome.Ending.FAILED || (isFine(job) && ++setbacks >= MAX_SETBACKS)) {
      throw new OutOfReach(outcome.failure() + ", however small the step");
    }
    runs.clear();
    convergence = new Convergence(order);
    return false;
  }

  /** Whether a step is so small that any smooth problem should be converging. */
  private boolean isFine(Job job) {
    return job.clock().step() * highestFrequency < 1
        && job.clock().step() * dynamics.clockRate() < 0.02;
  }

  /**
   * The errors of a large step differ between grids too. So a large error in space is measured
   * again, at the end or once that is cheap beside the runs under way, and must be seen twice.
   */
  private void measureGrid(boolean timeIsDone) throws OutOfReach {
    Job run = runs.get(runs.size() - (gridSteps == 0 ? 3 : 2));
    if (gridError < goal.limit() / 4 || (!timeIsDone && run.clock().steps() < 8 * gridSteps)) {
      return;
    }
    gridSteps = run.clock().steps();
    double earlier = gridError;
    List<Job> jobs = GridError.jobs(run, runner);
    spent.addAll(jobs);
    gridError = cell.measured(GridError.of(jobs, runner)::in);
    boolean confirmed = gridError > 0.5 * earlier || (timeIsDone && isFine(jobs.get(0)));
    if (confirmed && !(gridError < 0.9 * goal.limit())) {
      requireAboveRounding(runs.get(runs.size() - 1));
      throw new OutOfReach(
          "the grid of "
              + template.discretization().shape()
              + " points has an error of about "
              + Numbers.significant(gridError, 2)
              + "; use more points, or a larger tolerance");
    }
  }

  private double wantedSteps(Job job, double rounding) throws OutOfReach {
    if (convergence.runs() >= 3 && convergence.gap(0) < 100 * rounding) {
      requireAboveRounding(job);
    }
    if (convergence.runs() >= 3 && !convergence.isConverging()) {
      if (isFine(job) && ++setbacks >= MAX_SETBACKS) {
        throw new OutOfReach(Sensitivity.explain(cell, job, convergence.gap(0), runner));
      }
      return Double.POSITIVE_INFINITY;
    }
    if (convergence.runs() < 2) {
      return Double.POSITIVE_INFINITY;
    }
    double room = goal.limit() - (gridError < 0.9 * goal.limit() ? gridError : 0);
    double wanted = convergence.stepsFor(Math.max(room - rounding, room / 10));
    if (convergence.isConverging() && convergence.order() > 0.9 * order) {
      Job needed = template.withSteps((long) Math.min(wanted, Clock.MAX_STEPS));
      requireAboveRounding(needed.work() > job.work() ? needed : job);
      if (needed.work() > MAX_WORK) {
        throw new OutOfReach(
            template.integrator().name()
                + " would need about "
                + Numbers.significant(wanted, 2)
                + " steps; choose a method of higher order, or leave integrator out");
      }
    }
    return wanted;
  }

  private void requireAboveRounding(Job job) throws OutOfReach {
    double rounding =
        cell.measured(
            Norms.of(job, runner).rounding(job, runner.outcome(runs.get(runs.size() - 1)).last())
                ::in);
    if (rounding > 0.6 * goal.limit()) {
      throw new OutOfReach(
          "rounding alone leaves an error of about "
              + Numbers.significant(rounding, 2)
              + " in the steps that "
              + template.integrator().name()
              + " needs; use a larger tolerance"
              + (order < 4 ? ", or a method of higher order" : ""));
    }
  }

  /** The last two runs should differ by the ratio at which the bound is sharpest. */
  private long nextSteps(long steps, double wanted) {
    double lastRatio = Math.min(2, Math.pow(1 + Convergence.MAX_GAIN, 1.0 / order));
    double least = Math.pow(lastRatio, 0.6) * (double) steps;
    // A prediction from afar is often too high, so a leap stops well short of it and predicts
    // again.
    boolean trusted = convergence.isConverging() && convergence.order() > 0.9 * order;
    double leap =
        trusted && wanted < 10 * (double) steps && order <= 2
            ? wanted
            : Math.max(
                2.05 * (double) steps,
                trusted ? Math.min(MAX_LEAP * (double) steps, wanted / 8) : 0);
    double next =
        wanted <= 1.15 * lastRatio * (double) steps ? wanted : Math.min(leap, wanted / lastRatio);
    return (long) Math.ceil(Math.max(least, next));
  }
}
