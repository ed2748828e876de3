package dev.breather.runner.execution;

import dev.breather.runner.observe.EnergyLog;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.util.List;

/**
 * What a job came to.
 *
 * @param failure why it did not finish, or an empty string
 * @param states snapshots along the way; of a finished job, the last is the final state
 * @param energies the energy from the start onwards, if the equation has one
 */
public record Outcome(
    Ending ending,
    String failure,
    long evaluations,
    double seconds,
    List<State> states,
    List<Sample> energies) {
  /** How a job ended. */
  public enum Ending {
    FINISHED,
    BLEW_UP,
    FAILED
  }

  /** Of a simulation that stands at its end, or where it blew up. */
  public static Outcome of(Simulation simulation, List<State> states, List<Sample> energies) {
    return new Outcome(
        simulation.failure().isEmpty() ? Ending.FINISHED : Ending.BLEW_UP,
        simulation.failure(),
        simulation.evaluations(),
        simulation.steppingSeconds(),
        states,
        energies);
  }

  public boolean finished() {
    return ending == Ending.FINISHED;
  }

  public State last() {
    return states.get(states.size() - 1);
  }

  /** The largest drift that was seen, or NaN. */
  public double energyDrift() {
    return EnergyLog.drift(energies).stream().mapToDouble(Sample::value).max().orElse(Double.NaN);
  }
}
