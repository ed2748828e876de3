package dev.breather.runner.study;

import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.BlowUpException;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Outcome;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.util.ArrayList;
import java.util.List;

/** Runs one job of a study to its end, keeping a few states and energies from along the way. */
final class CellRun {

  private static final int MOST_STATES = 32;
  private static final int POINTS_KEPT = 1 << 16;

  private final Job job;
  private final List<State> states = new ArrayList<>();
  private final List<Sample> energies = new ArrayList<>();

  CellRun(Job job) {
    this.job = job;
  }

  Outcome run(Environment environment, Progress progress) {
    return Failures.guard(
        () -> follow(new Simulation(job, environment), progress),
        failure ->
            new Outcome(
                Outcome.Ending.FAILED,
                Failures.describe(job, failure),
                0,
                Double.NaN,
                List.of(),
                List.of()));
  }

  private Outcome follow(Simulation simulation, Progress progress) {
    long steps = job.stepping().steps();
    int kept =
        Integer.highestOneBit(
            (int) Math.max(1, Math.min(MOST_STATES, POINTS_KEPT / job.discretization().size())));
    int samples = Math.max(16, 2 * kept);
    noteEnergy(simulation);
    try {
      for (int sample = 1; sample <= samples; sample++) {
        long target = steps * sample / samples;
        if (target > simulation.stepsDone()) {
          simulation.advanceTo(target, progress);
          noteEnergy(simulation);
        }
        if (sample % (samples / kept) == 0
            && target > 0
            && (states.isEmpty() || states.get(states.size() - 1).time() < simulation.time())) {
          states.add(simulation.state());
        }
      }
    } catch (BlowUpException e) {
      progress.advance((steps - simulation.stepsDone()) * job.workPerStep());
      return outcome(Outcome.Ending.BLEW_UP, String.valueOf(e.getMessage()), simulation);
    }
    return outcome(Outcome.Ending.FINISHED, "", simulation);
  }

  private void noteEnergy(Simulation simulation) {
    if (simulation.dynamics().model().hasPotential()) {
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
}
