package dev.breather.runner.accuracy;

import dev.breather.api.Integrator;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Outcome;
import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simulation whose own error is estimated from coarser ones: in time from larger steps, and in
 * space from a grid with three quarters of the points. Where the recipe allows, it is refined until
 * it is {@link #TRUSTED} times better than every cell, meets rounding, or stops improving.
 */
final class ComputedReference implements Reference {
  private static final double WORK_ALWAYS_ALLOWED = 1e10;
  private static final double WORK_ALLOWED_PER_CELL = 50;
  private static final long POINTS_ALWAYS_ALLOWED = 1 << 21;
  private static final int MAX_SETBACKS = 3;

  /** A stated step is checked against one whose error should be this many times as large. */
  private static final double CHECK_CONTRAST = 8;

  private final ReferencePlan plan;
  private final JobRunner runner;
  private final double workAllowed;
  private final Map<Job, Sizes> cellErrors = new HashMap<>();
  private Discretization discretization;
  private double highestFrequency;
  private int rung;
  private int setbacks;
  private Sizes ownError = Sizes.UNKNOWN;
  private double lastTimeError = Double.POSITIVE_INFINITY;
  private double lastGridError = Double.POSITIVE_INFINITY;

  ComputedReference(ReferencePlan plan, List<Cell> cells, JobRunner runner) {
    this.plan = plan;
    this.runner = runner;
    discretization = plan.first().discretization();
    workAllowed =
        Math.max(
            WORK_ALWAYS_ALLOWED,
            WORK_ALLOWED_PER_CELL
                * cells.stream().mapToDouble(cell -> cell.job().work()).max().orElse(0));
    // It samples the force as often as any cell does, so it misses no pulse that they see.
    double evaluations =
        cells.stream()
            .mapToDouble(cell -> cell.job().work() / (double) cell.job().discretization().size())
            .max()
            .orElse(0);
    rung =
        StepLadder.rungFor(
            evaluations / Math.max(1, plan.first().integrator().provider().evaluationsPerStep()));
    // A plugin that throws here throws again in the job, which reports it.
    highestFrequency =
        runner.fits(job()) ? Failures.guard(() -> moveTo(discretization), failure -> 0.0) : 0;
  }

  private double moveTo(Discretization grid) {
    discretization = grid;
    Job first = plan.first();
    Dynamics dynamics = runner.environment().dynamics(first.problem(), grid);
    highestFrequency = dynamics.highestFrequency();
    double span = first.problem().span();
    double stable = span * highestFrequency / first.integrator().provider().stabilityLimit();
    rung =
        Math.max(
            rung,
            Math.max(
                StepLadder.rungFor(2 * span * dynamics.clockRate()),
                stable > 0 ? StepLadder.rungFor(stable) + 2 : 0));
    lastTimeError = Double.POSITIVE_INFINITY;
    return highestFrequency;
  }

  private Job job() {
    Job job = plan.first().with(discretization);
    return plan.time() == ReferencePlan.Care.REFINED ? job.withSteps(StepLadder.steps(rung)) : job;
  }

  /** The jobs with other steps that the error in time is judged by, the nearest first. */
  private List<Job> timeChecks() {
    Job job = job();
    return switch (plan.time()) {
      case SHARED -> List.of();
      case CHECKED -> List.of(job.withSteps(checkSteps(job)));
      // While some mode turns half a circle in a step, two runs may agree by chance.
      case REFINED ->
          IntStream.rangeClosed(1, job.clock().step() * highestFrequency > Math.PI ? 2 : 1)
              .mapToObj(below -> job.withSteps(StepLadder.steps(rung - below)))
              .toList();
    };
  }

  private long checkSteps(Job job) {
    Integrator integrator = job.integrator().provider();
    long steps = job.clock().steps();
    long fewer =
        (long) ((double) steps / Math.pow(CHECK_CONTRAST, 1.0 / Math.max(1, integrator.order())));
    boolean usable =
        fewer >= 1
            && job.problem().span() / (double) fewer * highestFrequency
                < integrator.stabilityLimit();
    return usable ? fewer : 2 * steps;
  }

  private Optional<Job> gridCheck() {
    return plan.grid() == ReferencePlan.Care.SHARED
        ? Optional.empty()
        : Optional.of(job().with(discretization.scaled(0.75)));
  }

  @Override
  public List<Job> jobs() {
    return Stream.of(Stream.of(job()), timeChecks().stream(), gridCheck().stream())
        .flatMap(jobs -> jobs)
        .toList();
  }

  @Override
  public boolean review(List<Cell> cells) {
    cellErrors.clear();
    ownError = Sizes.UNKNOWN;
    List<Cell> finished =
        cells.stream().filter(cell -> runner.outcome(cell.job()).finished()).toList();
    if (finished.isEmpty()) {
      return false;
    }
    if (!jobs().stream().allMatch(job -> runner.outcome(job).finished())) {
      return ++setbacks <= MAX_SETBACKS && refineStep();
    }
    Sizes timeError = timeError();
    Sizes gridError =
        gridCheck().map(check -> Norms.distance(job(), check, runner)).orElse(Sizes.ZERO);
    Sizes rounding = Norms.rounding(job(), runner);
    ownError = timeError.plus(gridError).plus(rounding);
    Log.detail(
        () ->
            "reference "
                + job().label()
                + ": error "
                + Numbers.scientific(timeError.energy())
                + " in time, "
                + Numbers.scientific(gridError.energy())
                + " in space");
    boolean again =
        matters(timeError, rounding, finished)
            && isTimeConverging(timeError.energy(), rounding)
            && refineStep();
    if (!again
        && matters(gridError, rounding, finished)
        && gridError.energy() < lastGridError
        && plan.grid() == ReferencePlan.Care.REFINED) {
      lastGridError = gridError.energy();
      return refineGrid();
    }
    return again;
  }

  private Sizes timeError() {
    Sizes largest = Sizes.ZERO;
    Job finer = job();
    for (Job check : timeChecks()) {
      Sizes gap = Norms.distance(finer, check, runner);
      Sizes before = largest;
      largest = Sizes.of(norm -> Math.max(before.in(norm), gap.in(norm)));
      finer = check;
    }
    if (plan.time() != ReferencePlan.Care.CHECKED) {
      return largest;
    }
    // Richardson: the gap is |(τ'/τ)^p − 1| times the error.
    double ratio = finer.clock().step() / job().clock().step();
    return largest.times(
        1 / Math.abs(Math.pow(ratio, Math.max(1, finer.integrator().provider().order())) - 1));
  }

  /** Whether this half of the reference's error is still too large for some cell. */
  private boolean matters(Sizes part, Sizes rounding, List<Cell> cells) {
    return cells.stream()
        .anyMatch(
            cell -> {
              Norm norm = cell.measure().norm();
              return part.in(norm) > rounding.in(norm)
                  && 2 * TRUSTED * part.in(norm) > error(cell.job()).in(norm);
            });
  }

  /** Chaos, or rounding that the solution amplifies, shows as small steps that gain nothing. */
  private boolean isTimeConverging(double timeError, Sizes rounding) {
    double angle = job().clock().step() * highestFrequency;
    boolean shouldGain = angle < 0.1 || (angle < 1 && timeError < 1e6 * rounding.energy());
    if (shouldGain && timeError > 0.7 * lastTimeError) {
      setbacks++;
    }
    lastTimeError = timeError;
    return setbacks < MAX_SETBACKS;
  }

  private boolean refineStep() {
    boolean possible =
        plan.time() == ReferencePlan.Care.REFINED
            && job().withSteps(StepLadder.steps(rung + 1)).work() <= workAllowed;
    if (possible) {
      rung++;
    }
    return possible;
  }

  private boolean refineGrid() {
    Discretization finer = discretization.scaled(2);
    boolean possible =
        finer.size() <= POINTS_ALWAYS_ALLOWED
            && job().with(finer).work() <= workAllowed
            && runner.fits(job().with(finer));
    if (possible) {
      moveTo(finer);
    }
    return possible;
  }

  @Override
  public Optional<String> failure() {
    Outcome outcome = runner.outcome(job());
    return outcome.finished()
        ? Optional.empty()
        : Optional.of("the reference (" + job().label() + ") has no result: " + outcome.failure());
  }

  @Override
  public Sizes error(Job cell) {
    return cellErrors.computeIfAbsent(cell, key -> Norms.distance(key, job(), runner));
  }

  @Override
  public Optional<Sizes> error(Job cell, State snapshot) {
    Job job = job();
    State nearest =
        Collections.min(
            runner.outcome(job).states(),
            Comparator.comparingDouble(state -> Math.abs(state.time() - snapshot.time())));
    double gap = Math.abs(nearest.time() - snapshot.time());
    if (gap > cell.clock().step() + job.clock().step()) {
      return Optional.empty();
    }
    return Optional.of(
        Norms.distance(
            cell,
            snapshot,
            job,
            gap == 0 ? nearest : carry(nearest, snapshot.time()),
            runner.environment()));
  }

  /** Cells' steps fall between the reference's, so a short high-order run bridges the gap. */
  private State carry(State from, double to) {
    Job job = job();
    Problem gap = job.problem().between(from.time(), to);
    double step = job.clock().step() * (job.integrator().provider().order() < 4 ? 20 : 1);
    Job bridge =
        new Job(
            gap,
            discretization,
            runner.environment().registry().highOrder(),
            Clock.dividing(gap, (long) Math.ceil(Math.abs(gap.span()) / step)));
    Simulation simulation =
        new Simulation(bridge, runner.environment().dynamics(gap, discretization), from.copy());
    simulation.advance(Math.toIntExact(bridge.clock().steps()));
    return simulation.state();
  }

  @Override
  public Sizes ownError() {
    return ownError;
  }

  @Override
  public ReferenceUsed used() {
    return new ReferenceUsed(Optional.of(job()), plan.kind());
  }
}
