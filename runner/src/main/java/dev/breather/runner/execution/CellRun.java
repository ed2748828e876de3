package dev.breather.runner.execution;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.BlowUpException;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Outcome;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.JobStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs one job of a study to its end, keeping a few states and energies from along the way. */
final class CellRun implements Checkpoints.Extra {
  private static final int MAX_STATES = 32;
  private static final int POINTS_KEPT = 1 << 16;

  private final Job job;
  private final Optional<JobStore> store;
  private final List<State> states = new ArrayList<>();
  private final List<Sample> energies = new ArrayList<>();

  CellRun(Job job, Optional<JobStore> store) {
    this.job = job;
    this.store = store;
  }

  static int statesKept(Job job) {
    return Integer.highestOneBit(
        (int) Math.max(1, Math.min(MAX_STATES, POINTS_KEPT / job.discretization().size())));
  }

  Outcome run(Environment environment, Progress progress) {
    return Failures.guard(
        () -> start(environment, progress),
        failure ->
            new Outcome(
                Outcome.Ending.FAILED,
                Failures.describe(job, failure),
                0,
                Double.NaN,
                List.of(),
                List.of()));
  }

  private Outcome start(Environment environment, Progress progress) {
    if (store.isEmpty()) {
      return follow(new Simulation(job, environment), progress, () -> {});
    }
    store.get().requireRunning();
    Checkpoints checkpoints = store.get().checkpoints(job);
    Identity identity = store.get().identity(job);
    Simulation simulation =
        checkpoints.resume(() -> new Simulation(job, environment), identity, this);
    progress.expect(-job.workPerStep() * (double) simulation.stepsDone());
    return follow(simulation, progress, () -> checkpoints.tick(simulation, identity, this));
  }

  /**
   * A checkpoint comes before the sample at its own step, so a resumed job takes that one again.
   */
  private Outcome follow(Simulation simulation, Progress progress, Runnable betweenBursts) {
    long steps = job.clock().steps();
    int kept = statesKept(job);
    int samples = Math.max(16, 2 * kept);
    if (simulation.stepsDone() == 0) {
      states.clear();
      energies.clear();
      noteEnergy(simulation);
    }
    try {
      for (int sample = 1; sample <= samples; sample++) {
        long target = steps * sample / samples;
        if (target > 0 && target >= simulation.stepsDone()) {
          simulation.advanceTo(target, progress, betweenBursts);
          noteEnergy(simulation);
          if (sample % (samples / kept) == 0
              && (states.isEmpty() || states.get(states.size() - 1).time() < simulation.time())) {
            states.add(simulation.state());
          }
        }
      }
    } catch (BlowUpException e) {
      progress.advance((double) (steps - simulation.stepsDone()) * job.workPerStep());
      return outcome(Outcome.Ending.BLEW_UP, String.valueOf(e.getMessage()), simulation);
    }
    return outcome(Outcome.Ending.FINISHED, "", simulation);
  }

  private void noteEnergy(Simulation simulation) {
    if (simulation.dynamics().model().hasPotential()
        && (energies.isEmpty() || energies.get(energies.size() - 1).time() < simulation.time())) {
      energies.add(new Sample(simulation.time(), simulation.energy()));
    }
  }

  private Outcome outcome(Outcome.Ending ending, String problem, Simulation simulation) {
    return new Outcome(
        ending,
        problem,
        simulation.evaluations(),
        simulation.steppingSeconds(),
        List.copyOf(states),
        List.copyOf(energies));
  }

  @Override
  public void write(Encoder out) throws IOException {
    State.write(states, out);
    Sample.write(energies, out);
  }

  @Override
  public void read(Decoder in, long steps) throws IOException {
    states.clear();
    energies.clear();
    states.addAll(State.read(job.problem().fields(), in));
    energies.addAll(Sample.read(in));
  }
}
