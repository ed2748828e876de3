package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Outcome;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A simulation whose own error a {@link Witness} and other grids estimate. Where its plan allows,
 * it is refined until it is {@link #TRUSTED} times better than every cell, or meets an {@link
 * Obstacle}.
 */
final class ComputedReference implements Reference {
  /** The work that it may take: about five minutes, or this multiple of the dearest cell. */
  private static final double WORK_ALWAYS_ALLOWED = 1e11;

  private static final double WORK_PER_CELL = 200;
  private static final long MAX_POINTS_REFINED = 1 << 21;

  private final ReferencePlan plan;
  private final JobRunner runner;
  private final double minSteps;
  private final Map<List<Job>, Sizes> cellErrors = new ConcurrentHashMap<>();
  private final Map<Double, SoftReference<State>> carried = new ConcurrentHashMap<>();
  private @Nullable Inputs inputs;
  private Job job;
  private Sizes ownError = Sizes.UNKNOWN;

  ComputedReference(ReferencePlan plan, List<Cell> cells, JobRunner runner) {
    this.plan = plan;
    this.runner = runner;
    job = plan.first();
    // It will need at least the work of a cell of high order, so it is planned with that.
    minSteps =
        cells.stream()
            .map(Cell::job)
            .filter(cell -> cell.integrator().provider().order() >= 4)
            .mapToDouble(cell -> cell.work() / job.with(cell.discretization()).workPerStep())
            .max()
            .orElse(0);
  }

  private Inputs inputs() {
    if (inputs == null) {
      inputs = new Inputs(job.problem(), job.discretization(), runner.environment());
    }
    return inputs;
  }

  private Witness witness(Runs runs) {
    return plan.time() == ReferencePlan.Care.REFINED
        ? new Witness(job, inputs(), runs, minSteps)
        : Witness.of(job, inputs(), runs);
  }

  @Override
  public List<Job> jobs() {
    List<Job> jobs =
        new ArrayList<>(plan.time() == ReferencePlan.Care.REFINED ? List.of() : List.of(job));
    if (plan.time() != ReferencePlan.Care.SHARED) {
      // A plugin that throws here throws again in the job, which reports it.
      jobs.addAll(
          Failures.guard(() -> witness(new Runs(runner, 0)).firstJobs(), failure -> List.of(job)));
    } else {
      jobs.addAll(GridCheck.coarser(job));
    }
    return jobs;
  }

  @Override
  public void settle(List<Cell> all, JobRunner share) {
    List<Cell> cells = all.stream().filter(cell -> runner.outcome(cell.job()).finished()).toList();
    List<Job> first = jobs();
    job = first.get(0);
    if (cells.isEmpty() || runner.outcome(job).ending() == Outcome.Ending.FAILED) {
      return;
    }
    double dearest =
        Math.max(
            Runs.cost(first),
            cells.stream().mapToDouble(cell -> Runs.cost(cell.job())).max().orElseThrow());
    Runs runs = new Runs(share, Math.max(WORK_ALWAYS_ALLOWED, WORK_PER_CELL * dearest));
    double earlier = Double.POSITIVE_INFINITY;
    while (true) {
      Sizes time = settleTime(cells, runs);
      if (!runner.outcome(job).finished()) {
        return;
      }
      Sizes grid =
          plan.grid() == ReferencePlan.Care.SHARED
              ? Sizes.ZERO
              : GridCheck.ofReference(job, inputs(), runs);
      ownError = time.plus(grid);
      Job finer = job.with(job.discretization().scaled(2));
      boolean worthwhile =
          plan.grid() == ReferencePlan.Care.REFINED
              && !isTrusted(grid, time, job, cells)
              && !(grid.energy() > 1.5 * earlier)
              && finer.discretization().size() <= MAX_POINTS_REFINED;
      // The finer reference needs as much again for its own check.
      if (!worthwhile || !runs.affords(4 * Runs.cost(finer)) || !runs.make(List.of(finer))) {
        return;
      }
      earlier = grid.energy();
      job = finer;
    }
  }

  /** Sets the job's steps where they are open, and returns its error in time, with rounding. */
  private Sizes settleTime(List<Cell> cells, Runs runs) {
    if (plan.time() != ReferencePlan.Care.REFINED && !runner.outcome(job).finished()) {
      return Sizes.UNKNOWN;
    }
    if (plan.time() == ReferencePlan.Care.SHARED) {
      return Norms.rounding(job, runner);
    }
    Witness witness = witness(runs);
    if (plan.time() == ReferencePlan.Care.REFINED) {
      witness.refine(doubt -> isTrusted(doubt, Sizes.ZERO, witness.job(), cells));
      job = witness.job();
      return witness.doubt();
    }
    witness.refine(
        doubt ->
            isTrusted(doubt, runs.distance(job, witness.job()).times(2 / TRUSTED), job, cells));
    return runs.distance(job, witness.job()).plus(witness.doubt());
  }

  /**
   * Whether one of the two parts of a reference's error is small beside every cell's, or under a
   * floor.
   */
  private boolean isTrusted(Sizes part, Sizes floor, Job reference, List<Cell> cells) {
    for (Cell cell : cells) {
      Norm norm = cell.measure().norm();
      if (!(part.in(norm) <= floor.in(norm)
          || 2 * TRUSTED * part.in(norm) <= error(cell.job(), reference).in(norm))) {
        return false;
      }
    }
    return true;
  }

  private Sizes error(Job cell, Job reference) {
    return cellErrors.computeIfAbsent(
        List.of(cell, reference), key -> Norms.distance(cell, reference, runner));
  }

  @Override
  public Optional<String> failure() {
    Outcome outcome = runner.outcome(job);
    return outcome.finished()
        ? Optional.empty()
        : Optional.of("the reference (" + job.label() + ") has no result: " + outcome.complaint());
  }

  @Override
  public Sizes error(Job cell) {
    return error(cell, job);
  }

  @Override
  public Optional<Sizes> error(Job cell, State snapshot) {

    State nearest =
        Collections.min(
            runner.snapshots(job),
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
            gap == 0 ? nearest : carried(nearest, snapshot.time()),
            runner.environment()));
  }

  /** Cells with one step ask for the same times. */
  private State carried(State from, double to) {
    SoftReference<State> known = carried.get(to);
    State state = known == null ? null : known.get();
    if (state == null) {
      state = carry(from, to);
      carried.put(to, new SoftReference<>(state));
    }
    return state;
  }

  /** Cells' steps fall between the reference's, so a short high-order run bridges the gap. */
  private State carry(State from, double to) {

    Problem gap = job.problem().between(from.time(), to);
    Clock clock =
        job.clock().between(from.time(), to, job.integrator().provider().order() < 4 ? 20 : 1);
    Job bridge =
        new Job(gap, job.discretization(), runner.environment().registry().highOrder(), clock);
    Simulation simulation =
        new Simulation(bridge, runner.environment().dynamics(bridge), from.copy());
    simulation.advance(Math.toIntExact(bridge.clock().steps()));
    return simulation.state();
  }

  @Override
  public Sizes ownError() {
    return ownError;
  }

  @Override
  public ReferenceUsed used() {
    return new ReferenceUsed(Optional.of(job), plan.kind());
  }
}
