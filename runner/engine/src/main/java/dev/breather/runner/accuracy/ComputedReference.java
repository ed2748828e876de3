package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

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
  private final Map<List<Job>, NormValues> cellErrors = new ConcurrentHashMap<>();
  private final Map<Job, DenseOutput> courses = new ConcurrentHashMap<>();

  private Job job;
  private NormValues ownError = NormValues.UNKNOWN;

  ComputedReference(ReferencePlan plan, List<Cell> cells, JobRunner runner) {
    this.plan = plan;
    this.runner = runner;
    job = plan.first();
    // It will need at least the work of a cell of high order, so it is planned with that.
    minSteps =
        cells.stream()
            .map(Cell::job)
            .filter(cell -> Members.order(cell.integrator(), cell.problem().damping()) >= 4)
            .mapToDouble(cell -> cell.work() / job.with(cell.discretization()).workPerStep())
            .max()
            .orElse(0);
  }

  private ProblemAnalysis analysis() {
    return ProblemAnalysis.of(plan.first(), runner.environment());
  }

  private Witness witness(WitnessRuns runs) {
    return plan.time() == ReferencePlan.Care.REFINED
        ? new Witness(job, analysis(), runs, minSteps)
        : Witness.of(job, analysis(), runs);
  }

  @Override
  public List<Job> jobs() {
    List<Job> jobs =
        new ArrayList<>(plan.time() == ReferencePlan.Care.REFINED ? List.of() : List.of(job));
    if (plan.time() != ReferencePlan.Care.SHARED) {
      // A plugin that throws here throws again in the job, which reports it.
      jobs.addAll(
          Failures.guard(
              () -> witness(new WitnessRuns(runner, 0)).firstJobs(), failure -> List.of(job)));
    } else {
      jobs.addAll(GridCheck.coarser(job));
    }
    return jobs;
  }

  @Override
  public void settle(List<Cell> all, JobRunner share) {
    List<Cell> cells = all.stream().filter(cell -> runner.solution(cell.job()).finished()).toList();
    List<Job> first = jobs();
    job = first.get(0);
    if (cells.isEmpty() || runner.solution(job).ending() instanceof Ending.Threw) {
      return;
    }
    double dearest =
        Math.max(
            WitnessRuns.cost(first),
            cells.stream().mapToDouble(cell -> WitnessRuns.cost(cell.job())).max().orElseThrow());
    WitnessRuns runs =
        new WitnessRuns(share, Math.max(WORK_ALWAYS_ALLOWED, WORK_PER_CELL * dearest));
    runs.measureFrom(
        cells.stream().mapToDouble(cell -> cell.job().problem().end()).min().orElseThrow());
    double earlier = Double.POSITIVE_INFINITY;
    while (true) {
      NormValues time = settleTime(cells, runs);
      if (!runner.solution(job).finished()) {
        return;
      }
      NormValues grid =
          plan.grid() == ReferencePlan.Care.SHARED
              ? NormValues.ZERO
              : GridCheck.ofReference(job, analysis(), runs);
      ownError = time.plus(grid);
      Job finer = job.with(job.discretization().scaled(2));
      boolean worthwhile =
          plan.grid() == ReferencePlan.Care.REFINED
              && !isTrusted(grid, time, job, cells)
              && !isFineEnoughForNoise(grid, cells)
              && !(grid.natural() > 1.5 * earlier)
              && finer.discretization().size() <= MAX_POINTS_REFINED;
      // The finer reference needs as much again for its own check.
      if (!worthwhile || !runs.affords(4 * WitnessRuns.cost(finer)) || !runs.make(List.of(finer))) {
        return;
      }
      earlier = grid.natural();
      job = finer;
    }
  }

  /**
   * Random data gains so little from more points that {@link #TRUSTED} is seldom within reach. What
   * the reference leaves out of it adds to an error in squares, so a smaller multiple does.
   */
  private boolean isFineEnoughForNoise(NormValues grid, List<Cell> cells) {
    NormValues tail = NoiseTail.of(job, runner.environment());
    List<Cell> bounded =
        cells.stream().filter(cell -> NoiseTail.unbounded(cell).isEmpty()).toList();
    return tail.l2() > 0
        && isTrusted(grid.times(RESOLVED / TRUSTED), NormValues.ZERO, job, bounded);
  }

  /** Sets the job's steps where they are open, and returns its error in time, with rounding. */
  private NormValues settleTime(List<Cell> cells, WitnessRuns runs) {
    if (plan.time() != ReferencePlan.Care.REFINED && !runner.solution(job).finished()) {
      return NormValues.UNKNOWN;
    }
    if (plan.time() == ReferencePlan.Care.SHARED) {
      return Norms.rounding(job, runner);
    }
    Witness witness = witness(runs);
    if (plan.time() == ReferencePlan.Care.REFINED) {
      witness.refine(doubt -> isTrusted(doubt, NormValues.ZERO, witness.job(), cells));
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
  private boolean isTrusted(NormValues part, NormValues floor, Job reference, List<Cell> cells) {
    for (Cell cell : cells) {
      Norm norm = cell.measure().norm();
      if (!(part.in(norm) <= floor.in(norm)
          || 2 * TRUSTED * part.in(norm) <= error(cell.job(), reference).in(norm))) {
        return false;
      }
    }
    return true;
  }

  private NormValues error(Job cell, Job reference) {
    return cellErrors.computeIfAbsent(
        List.of(cell, reference), key -> course(reference).distance(cell));
  }

  private DenseOutput course(Job reference) {
    return courses.computeIfAbsent(reference, same -> new DenseOutput(same, runner));
  }

  @Override
  public Optional<String> failure() {
    Solution solution = runner.solution(job);
    return solution.finished()
        ? Optional.empty()
        : Optional.of(
            "the reference (" + job.label() + ") has no result: " + solution.ending().complaint());
  }

  @Override
  public NormValues error(Job cell) {
    return error(cell, job);
  }

  @Override
  public Optional<NormValues> error(Job cell, State snapshot) {

    // For a figure alone, a long way to that time is not worth it.
    boolean near =
        cell.problem().errorAt() == ErrorAt.WORST
            || snapshot.time() == cell.problem().end()
            || course(job).gap(snapshot.time()) <= cell.clock().step() + job.clock().step();
    return near ? Optional.of(course(job).distance(cell, snapshot)) : Optional.empty();
  }

  @Override
  public NormValues ownError() {
    return ownError;
  }

  @Override
  public ReferenceUsed used() {
    return new ReferenceUsed(Optional.of(job), plan.kind());
  }
}
