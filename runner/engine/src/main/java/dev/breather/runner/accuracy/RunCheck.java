package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.FileMisfit;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Finding;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Measures a run with a fixed step against a witness, and its grid against finer ones. */
public final class RunCheck {
  /** The share of the work that is kept for the finer grids. */
  private static final double GRID_SHARE = 0.4;

  /** A check that was asked for may take this multiple of its first runs. */
  private static final double MAX_MULTIPLE = 1000;

  private static final double MIN_WORK_IF_ASKED = 100 * Assurance.WHERE_CHEAP.work();

  /** A check usually takes this multiple of its first runs. */
  private static final double USUAL_MULTIPLE = 5;

  private static final double MIN_SENSITIVITY = 300;

  /**
   * A witness that is dear to refine is good enough once the error is this multiple of its doubt.
   */
  private static final double CLEAR = 5;

  /** A run is dear from about five milliseconds on. */
  private static final double DEAR = 2e6;

  /**
   * A witness this near, as a share of the solution, may stop early and take a first look at the
   * grid.
   */
  private static final double ROUGHLY = 1e-3;

  private Cell cell;
  private final Job job;
  private final WitnessRuns runs;
  private final ProblemAnalysis analysis;
  private final Witness witness;
  private final double firstCost;
  private List<Job> compared = List.of();
  private @Nullable NormValues glanced;
  private final List<Finding> findings = new ArrayList<>();

  private RunCheck(Cell cell, JobRunner runner) {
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
                    job.with(Methods.highOrder(job.problem(), runner.environment().registry()))));
  }

  /** The work that the check of a cell will probably take, or 0 if it cannot be made. */
  static double usualWork(Cell cell, JobRunner runner) {
    return guard(
        cell,
        runner,
        () -> USUAL_MULTIPLE * new RunCheck(cell, runner).firstCost + WitnessRuns.cost(cell.job()),
        why -> 0.0);
  }

  /** A finished solution, with the errors of the wanted quantities as far as they can be had. */
  public static Solution of(
      Cell cell, Solution solution, Set<Quantity> wanted, Assurance assurance, JobRunner runner) {
    JobRunner own = assurance.equals(Assurance.ALWAYS) ? runner : runner.unwatched();
    return guard(
        cell,
        runner,
        () -> new RunCheck(cell.with(solution.job()), own).check(cell, solution, wanted, assurance),
        why -> solution.with(ErrorEstimate.notChecked(why)));
  }

  /** Whatever stands in the way of a check leaves the result whole, and unchecked. */
  private static <T> T guard(
      Cell cell, JobRunner runner, Supplier<T> action, Function<String, T> otherwise) {
    double memory = memory(cell.job(), runner);
    if (memory > MemoryEstimate.available()) {
      return otherwise.apply(
          "--estimate-error would check it, with " + Numbers.bytes(memory) + " of memory");
    }
    try {
      return Failures.guard(action, thrown -> otherwise.apply(cell.job().describe(thrown)));
    } catch (InputException impossible) {
      return otherwise.apply(String.valueOf(impossible.getMessage()));
    }
  }

  /** The cell as it was posed has the whole span, even if a stop cut it short. */
  private Solution check(Cell posed, Solution solution, Set<Quantity> wanted, Assurance assurance) {
    boolean asked = assurance.equals(Assurance.ALWAYS);
    double allowed =
        asked ? Math.max(MIN_WORK_IF_ASKED, MAX_MULTIPLE * firstCost) : assurance.work();
    // A solution that has lost its states is computed again when they are needed.
    if (firstCost <= allowed && !solution.trajectory().states().isEmpty()) {
      runs.runner().solution(job, same -> solution);
    }
    ErrorEstimate fields = estimate(allowed, asked);
    runs.allow(Assurance.EXTRA * allowed);
    ErrorEstimate estimate = explained(fields);
    if (estimate.isMeasured() && solution.diagnostics().tail().value() > Spectrum.MAX_TAIL) {
      findings.addAll(tailOf(witness.job(), runs.runner()));
    }
    Solution checked = solution.with(estimate).plus(findings);
    if (compared.isEmpty()) {
      return checked;
    }
    // Measures are what a user asked for, so they get more work than the fields.
    runs.allow((posed.observations().measures().isEmpty() ? 2 : 10) * allowed);
    String ifTooDear =
        asked
            ? "the runs for it are too long or too large"
            : "the check is too much work without --estimate-error";
    return guard(
        cell,
        runs.runner(),
        () -> new QuantityCheck(posed, wanted, witness, compared, runs).add(checked, ifTooDear),
        why -> checked);
  }

  /** The finding, if any, that a job which is accurate in time outgrows its grid. */
  public static List<Finding> tailOf(Job accurate, JobRunner runner) {
    Spectrum spectrum =
        new Spectrum(
            runner.environment().dynamics(accurate.problem(), accurate.discretization().aliased()));
    return spectrum
        .firstTail(runner.snapshots(accurate))
        .<Finding>map(Finding.TailOfReference::new)
        .stream()
        .toList();
  }

  /** A large error is told from a large step by a remark, if the solution itself is the cause. */
  private ErrorEstimate explained(ErrorEstimate estimate) {
    double cost = WitnessRuns.cost(witness.job());
    if (!estimate.isMeasured()
        || estimate.total() <= ErrorEstimate.NOTABLE_SHARE * estimate.solution()
        || !runs.affords(cost)) {
      return estimate;
    }
    runs.allow(-cost);
    double growth = witness.growth(witness.job());
    // A drift in phase alone magnifies a change by the angle through which the solution turns.
    return growth > Math.max(MIN_SENSITIVITY, analysis.timeline().angle())
        ? estimate.with(
            "the solution is chaotic or unstable, and magnifies a change in its data "
                + Numbers.significant(Math.min(1e13, growth), 1)
                + " times or more")
        : estimate;
  }

  private ErrorEstimate estimate(double allowed, boolean asked) {
    if (firstCost > allowed) {
      return tooDear(firstCost);
    }
    runs.allow((1 - GRID_SHARE) * allowed);
    // The errors of observables and measures in time need not be small beside the grid's in the
    // fields.
    boolean fieldsAlone = cell.observations().isEmpty() && cell.observations().measures().isEmpty();
    Optional<Obstacle> obstacle =
        witness.refine(doubt -> isClear(doubt, () -> fieldsAlone ? glance() : 0));
    ErrorEstimate estimate = judge(obstacle, allowed, asked);
    // Long steps can make two grids differ by more than they do in the end.
    if (obstacle.isEmpty() && estimate.isMeasured() && !isClear(witness.doubt(), estimate::space)) {
      runs.allow(-GRID_SHARE * allowed);
      ErrorEstimate closer =
          judge(witness.refine(doubt -> isClear(doubt, estimate::space)), allowed, asked);
      return closer.isMeasured() ? closer : estimate;
    }
    return estimate;
  }

  /** A large distance may be that of a witness in chaos, whose runs seem to converge by chance. */
  private boolean isClear(NormValues doubt, DoubleSupplier space) {
    double own = cell.measured(doubt::in);
    boolean mayStopEarly =
        WitnessRuns.cost(witness.above(1)) >= DEAR
            && distance() <= ROUGHLY * cell.measured(runs.motion(witness.job())::in);
    return mayStopEarly
        ? CLEAR * own <= distance() || CLEAR * own <= distance() + space.getAsDouble()
        : Reference.TRUSTED * own <= distance();
  }

  /** About the least error in space, if the witness is near enough to tell; otherwise 0. */
  private double glance() {
    NormValues doubt = witness.doubt();
    if (!(doubt.natural() <= ROUGHLY * runs.motion(witness.job()).natural())) {
      return 0;
    }
    if (glanced == null) {
      GridCheck grids =
          gridCheck(cell.measured(doubt::in) / cell.measured(runs.motion(witness.job())::in));
      glanced = grids.glance(witness.jobsForGridCheck(grids.isForceRough()).get(0));
    }
    return cell.measured(glanced::in);
  }

  /** The error in time is this share of the solution. */
  private GridCheck gridCheck(double share) {
    return new GridCheck(analysis.spectrum(job.discretization()), 1e-3 * share, runs);
  }

  private ErrorEstimate judge(Optional<Obstacle> obstacle, double allowed, boolean asked) {
    boolean outOfWork = obstacle.filter(found -> found.kind() == Obstacle.Kind.WORK).isPresent();
    // Rounding is no obstacle to an estimate, only its floor.
    boolean stopped = obstacle.filter(found -> found.kind() != Obstacle.Kind.ROUNDING).isPresent();
    double doubt = cell.measured(witness.doubt()::in);
    if (Double.isNaN(doubt)) {
      return outOfWork
          ? tooDear(allowed)
          : notReached(
              Double.NaN,
              Double.NaN,
              "in a more accurate run " + obstacle.orElseThrow().text(cell));
    }
    cell = cell.relativeTo(runs.motion(witness.job()).natural());
    doubt = cell.measured(witness.doubt()::in);
    double distance = distance();
    double time = distance + 2 * doubt;
    double solution = cell.measured(runs.motion(witness.job())::in);
    boolean inDoubt = doubt > distance && time > ErrorEstimate.NOTABLE_SHARE * solution;
    if (inDoubt && stopped) {
      // A chaotic run can still have a known mean.
      compared =
          cell.observations().measures().isEmpty()
              ? List.of()
              : List.of(witness.job(), GridCheck.finer(witness.job()));
      return outOfWork
          ? tooDear(allowed)
              .with(
                  disagreement(doubt / solution) + (asked ? "" : "; --estimate-error goes further"))
          : notReached(time, solution, obstacle.orElseThrow().text(cell));
    }
    Optional<String> unbounded = NoiseTail.unbounded(cell);
    if (unbounded.isPresent()) {
      return new ErrorEstimate(
          ErrorEstimate.Verdict.NOT_CHECKED,
          time,
          Double.NaN,
          solution,
          runs.spent(),
          unbounded.get());
    }
    return withSpace(time, solution, allowed, asked);
  }

  private ErrorEstimate withSpace(double time, double solution, double allowed, boolean asked) {
    runs.allow(GRID_SHARE * allowed);
    GridCheck grids = gridCheck(time / solution);
    double space =
        cell.measured(
                grids.error(
                        witness.jobsForGridCheck(grids.isForceRough()),
                        error -> cell.measured(error::in) <= Math.max(time / 4, 1e-11 * solution))
                    ::in)
            + FileMisfit.of(job.problem(), job.discretization()).map(FileMisfit::size).orElse(0.0);
    if (Double.isNaN(space)) {
      ErrorEstimate unchecked = tooDear(allowed);
      return new ErrorEstimate(
          unchecked.verdict(),
          time,
          space,
          solution,
          runs.spent(),
          asked ? "no grid that is fine enough could be run" : unchecked.remark());
    }
    compared = grids.compared();
    return ErrorEstimate.measured(time, space, solution, runs.spent());
  }

  private static String disagreement(double share) {
    return "more accurate runs still disagree, by "
        + (share < 1
            ? "up to " + Numbers.significant(100 * share, 2) + "% of the solution"
            : "as much as the solution itself")
        + ", as they do where it is chaotic or the inputs are rough";
  }

  private double distance() {
    return cell.measured(runs.distance(job, witness.job())::in);
  }

  private ErrorEstimate notReached(double time, double solution, String cause) {
    return new ErrorEstimate(
        ErrorEstimate.Verdict.NOT_REACHED, time, Double.NaN, solution, runs.spent(), cause);
  }

  /** Even without a check, the inputs can show that the grid will not do. */
  private ErrorEstimate tooDear(double cost) {
    // Random data is meant to vary between the points.
    ProblemAnalysis smooth =
        ProblemAnalysis.of(
            job.problem().withoutNoise(), job.discretization(), runs.runner().environment());
    if (smooth.spectrum(job.discretization()).isMissedBy(ErrorEstimate.NOTABLE_SHARE)) {
      findings.add(new Finding.InputsMissed());
    }
    return ErrorEstimate.notChecked(
        "--estimate-error would check it, in "
            + Numbers.duration(cost * WitnessRuns.SECONDS_PER_UNIT)
            + " or more");
  }
}
