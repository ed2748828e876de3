package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.OutsideResults;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.State;
import java.util.List;
import java.util.Optional;

/**
 * Formulas or a file, taken on each cell's own grid. Neither has an error that Breather could know.
 */
record ExactReference(ReferenceChoice given, JobRunner runner) implements Reference {
  @Override
  public List<Job> jobs() {
    return List.of();
  }

  @Override
  public void settle(List<Cell> cells, JobRunner share) {}

  @Override
  public Optional<String> failure() {
    return Optional.empty();
  }

  @Override
  public NormValues error(Job job) {
    return DenseOutput.measuredStates(job, runner).stream()
        .map(state -> error(job, state).orElseThrow())
        .reduce(NormValues::atLeast)
        .orElseThrow();
  }

  @Override
  public Optional<NormValues> error(Job job, State snapshot) {
    Dynamics dynamics = runner.environment().dynamics(job);
    Norms norms = new Norms(dynamics);
    if (given instanceof ReferenceChoice.Exact exact) {
      return Optional.of(
          norms
              .distance(snapshot, dynamics.mesh().sample(exact.fields(), snapshot.time()))
              .known(exact.hasVelocity()));
    }
    Outside.Result stored = ((ReferenceChoice.Stored) given).result();
    return Optional.of(snapshot)
        .filter(state -> state.time() == job.problem().end())
        .map(
            last ->
                norms
                    .distance(
                        last,
                        OutsideResults.state("reference.file", stored, job, runner.environment()))
                    .known(stored.hasRates()));
  }

  @Override
  public NormValues ownError() {
    return NormValues.ZERO;
  }

  @Override
  public ReferenceUsed used() {
    return new ReferenceUsed(
        Optional.empty(), ErrorKind.TOTAL, given instanceof ReferenceChoice.Stored);
  }
}
