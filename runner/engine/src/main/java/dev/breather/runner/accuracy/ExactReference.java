package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.State;
import java.util.List;
import java.util.Optional;

/** Formulas, sampled on each cell's own grid. */
record ExactReference(ReferenceChoice.Exact exact, JobRunner runner) implements Reference {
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
    NormValues error =
        new Norms(dynamics)
            .distance(snapshot, dynamics.mesh().sample(exact.fields(), snapshot.time()));
    return Optional.of(
        NormValues.of(
            job.problem().norms(),
            norm -> norm.needsVelocity() && !exact.hasVelocity() ? Double.NaN : error.in(norm)));
  }

  @Override
  public NormValues ownError() {
    return NormValues.ZERO;
  }

  @Override
  public ReferenceUsed used() {
    return new ReferenceUsed(Optional.empty(), ErrorKind.TOTAL);
  }
}
