package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.FileMisfit;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Outcome;
import dev.breather.runner.log.Warning;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Measures a run with a fixed step against a witness, and its grid against finer ones. */
public final class RunCheck {
  /** The work that a check may take unasked: about ten seconds. */
  static final double CHEAP = 10 / WitnessRuns.SECONDS_PER_UNIT;

  /** The share of that which is kept for the finer grids. */
  private static final double GRID_SHARE = 0.4;

  /** A check that was asked for may take this multiple of its first runs. */
  private static final double MAX_MULTIPLE = 1000;

  private static final double MIN_WORK_IF_ASKED = 100 * CHEAP;

  private static final double MIN_SENSITIVITY = 300;

  private final Cell cell;
  private final Job job;
  private final WitnessRuns runs;
  private final ProblemAnalysis analysis;
  private final Witness witness;
  private final double firstCost;
  private double openDoubt = Double.NaN;

  RunCheck(Cell cell, JobRunner runner) {
    this.cell = cell;
    job = cell.job();
    runs = new WitnessRuns(runner, 0);
    analysis = ProblemAnalysis.of(job, runner.environment());
    witness = Witness.of(job, analysis, runs);
    firstCost =
        WitnessRuns.cost(witness.firstJobs())
            + WitnessRuns.cost(GridCheck.finer(witness.firstJobs().get(2)));
  }

  /** The bytes that the check of a job needs at least. */
  public static double memory(Job job, JobRunner runner) {
    return runner.memory().ofRun(job)
        + runner
            .memory()
            .ofCell(
                GridCheck.finer(
                    job.with(runner.environment().registry().highOrder(job.problem().damping()))));
  }

  /**
   * Checks a finished run. Unless the user has {@code asked}, it does so only where that is cheap,
   * and whatever stands in its way leaves the run unchecked.
   */
  public static ErrorEstimate of(
      Cell cell, Supplier<Outcome> outcome, JobRunner runner, boolean asked, Warnings warnings) {
    if (!asked && memory(cell.job(), runner) > MemoryEstimate.available()) {
      return ErrorEstimate.notChecked(
          "--estimate-error would check it, with "
              + Numbers.bytes(memory(cell.job(), runner))
              + " of memory");
    }
    try {
      RunCheck check = new RunCheck(cell, asked ? runner : runner.unwatched());
      return check.check(outcome, asked ? check.workIfAsked() : CHEAP, asked, warnings);
    } catch (InputException impossible) {
      if (asked) {
        throw impossible;
      }
      return ErrorEstimate.notChecked(String.valueOf(impossible.getMessage()));
    }
  }

  /** The least work that the check takes. */
  double firstCost() {
    return firstCost;
  }

  double workIfAsked() {
    return Math.max(MIN_WORK_IF_ASKED, MAX_MULTIPLE * firstCost);
  }

  /** The work that it was allowed and has not used. */
  double workLeft() {
    return runs.left();
  }

  /**
   * The witness's finest run on the finer grid, with steps that also end at the multiples of an
   * interval.
   */
  Job finerWitnessJob(OptionalDouble interval) {
    Job finest = witness.job();
    return GridCheck.finer(
        interval.isEmpty()
            ? finest
            : finest.with(analysis.timeline().clock(finest.clock().steps(), interval)));
  }

  /** How much the solution magnifies a change in its data, if more than a drift in phase can. */
  OptionalDouble sensitivity() {
    double growth = witness.growth(witness.job());
    return growth > Math.max(MIN_SENSITIVITY, analysis.timeline().angle())
        ? OptionalDouble.of(growth)
        : OptionalDouble.empty();
  }

  Job witnessJob() {
    return witness.job();
  }

  /** The witness's doubt over the solution's size, if the work ran out before it fell; or NaN. */
  double openDoubt() {
    return openDoubt;
  }

  ErrorEstimate check(Supplier<Outcome> outcome, double allowed, boolean asked, Warnings warnings) {
    if (firstCost > allowed) {
      return tooDear(firstCost, warnings);
    }
    runs.runner().outcome(job, same -> outcome.get());
    runs.allow((1 - GRID_SHARE) * allowed);
    Optional<Obstacle> obstacle =
        witness.refine(doubt -> Reference.TRUSTED * cell.measured(doubt::in) <= distance());
    boolean outOfWork = obstacle.filter(found -> found.kind() == Obstacle.Kind.WORK).isPresent();
    // Rounding is no obstacle to an estimate, only its floor.
    boolean stopped = obstacle.filter(found -> found.kind() != Obstacle.Kind.ROUNDING).isPresent();
    double doubt = cell.measured(witness.doubt()::in);
    if (Double.isNaN(doubt)) {
      return outOfWork
          ? tooDear(allowed, warnings)
          : notReached(
              Double.NaN, Double.NaN, "in a more accurate run " + obstacle.orElseThrow().text());
    }
    double distance = distance();
    double time = distance + 2 * doubt;
    double solution = cell.measured(witness.size()::in);
    boolean inDoubt = doubt > distance && time > ErrorEstimate.NOTABLE_SHARE * solution;
    if (inDoubt && stopped) {
      openDoubt = outOfWork ? doubt / solution : Double.NaN;
      return outOfWork
          ? tooDear(allowed, warnings)
          : notReached(time, solution, obstacle.orElseThrow().text());
    }
    Optional<String> unbounded = NoiseTail.unbounded(cell);
    if (unbounded.isPresent()) {
      return new ErrorEstimate(
          ErrorEstimate.Verdict.NOT_CHECKED,
          time,
          Double.NaN,
          solution,
          runs.evaluations(),
          unbounded.get());
    }
    runs.allow(GRID_SHARE * allowed);
    GridCheck grids =
        new GridCheck(analysis.spectrum(job.discretization()), 1e-3 * time / solution, runs);
    double space =
        cell.measured(
                grids.error(
                        witness.jobsForGridCheck(grids.isForceRough()),
                        error -> cell.measured(error::in) <= Math.max(time / 4, 1e-11 * solution))
                    ::in)
            + FileMisfit.of(job.problem(), job.discretization()).map(FileMisfit::size).orElse(0.0);
    if (Double.isNaN(space)) {
      ErrorEstimate unchecked = tooDear(allowed, warnings);
      return new ErrorEstimate(
          unchecked.verdict(),
          time,
          space,
          solution,
          runs.evaluations(),
          asked ? "no grid that is fine enough could be run" : unchecked.remark());
    }
    return new ErrorEstimate(
        ErrorEstimate.Verdict.VERIFIED, time, space, solution, runs.evaluations(), "");
  }

  private double distance() {
    return cell.measured(runs.distance(job, witness.job())::in);
  }

  private ErrorEstimate notReached(double time, double solution, String cause) {
    return new ErrorEstimate(
        ErrorEstimate.Verdict.NOT_REACHED, time, Double.NaN, solution, runs.evaluations(), cause);
  }

  /** Even without a check, the inputs can show that the grid will not do. */
  private ErrorEstimate tooDear(double cost, Warnings warnings) {
    // Random data is meant to vary between the points.
    ProblemAnalysis smooth =
        job.problem().noise().isEmpty()
            ? analysis
            : ProblemAnalysis.of(
                job.problem().withoutNoise(), job.discretization(), runs.runner().environment());
    if (!warnings.concernGrid()
        && smooth.spectrum(job.discretization()).isMissedBy(ErrorEstimate.NOTABLE_SHARE)) {
      warnings.add(
          new Warning(
              Warning.Kind.GRID,
              "points: "
                  + job.discretization().shape()
                  + " are too few for the force or the initial data, which vary between the grid"
                  + " points. Use more points"));
    }
    return ErrorEstimate.notChecked(
        "--estimate-error would check it, in "
            + Numbers.duration(cost * WitnessRuns.SECONDS_PER_UNIT)
            + " or more");
  }
}
