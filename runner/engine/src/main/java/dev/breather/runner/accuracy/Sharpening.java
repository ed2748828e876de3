package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.StepLadder;
import dev.breather.runner.problem.Job;
import java.util.List;
import java.util.Optional;

/** Makes the ever more accurate jobs of a witness, for a check that reads them in its own way. */
public record Sharpening(JobRunner runner) {
  /** It does not matter if a grid misses this share of an input. */
  private static final double NEGLIGIBLE = 1e-6;

  /** By another method, with steps that resolve the inputs, and with no less work. */
  public Job first(Job job) {
    Job other = job.with(Witness.otherMethod(job, runner.environment().registry()));
    return new Witness(
            other, analysis(job), new WitnessRuns(runner, 0), job.work() / other.workPerStep())
        .job();
  }

  public Job withSmallerSteps(Job job) {
    int rung = StepLadder.rungFor((double) job.clock().steps()) + 1;
    Job shorter = job.with(analysis(job).timeline().clock(StepLadder.steps(rung)));
    return TwoScales.isUsedBy(job)
        ? shorter.with(TwoScales.withMorePhases(job, runner.environment()))
        : shorter;
  }

  /**
   * On a grid that holds the inputs, with the same steps if they are stable there. Empty if it is
   * beyond a limit.
   */
  public Optional<Job> onFinerGrid(Job job) {
    WitnessRuns runs = new WitnessRuns(runner, Double.POSITIVE_INFINITY);
    return Optional.of(
            new GridCheck(analysis(job).spectrum(job.discretization()), NEGLIGIBLE, runs)
                .nextTry(job))
        .filter(fine -> runs.canMake(List.of(fine)));
  }

  /** Whether the error of each run is a matter of chance, so that two of them may agree by luck. */
  public boolean isErratic(Job job) {
    return analysis(job).isRoughInTime();
  }

  private ProblemAnalysis analysis(Job job) {
    return ProblemAnalysis.of(job, runner.environment());
  }
}
