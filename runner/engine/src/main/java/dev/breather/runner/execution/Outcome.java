package dev.breather.runner.execution;

import dev.breather.runner.observe.EnergyLog;
import dev.breather.runner.observe.Ledger;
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
 * @param budget its balances, if it is not meant to stay as it is
 */
public record Outcome(
    Ending ending,
    String failure,
    long evaluations,
    double seconds,
    List<State> states,
    List<Sample> energies,
    Ledger budget) {
  /** How a job ended. */
  public enum Ending {
    FINISHED,
    BLEW_UP,
    /** The method gave up, and may do better with a smaller step. */
    STEP_TOO_LARGE,
    FAILED
  }

  /** Of a simulation that stands at its end, or where it blew up. */
  public static Outcome of(
      Simulation simulation, List<State> states, List<Sample> energies, Ledger budget) {
    Ending early = simulation.isStepTooLarge() ? Ending.STEP_TOO_LARGE : Ending.BLEW_UP;
    return new Outcome(
        simulation.failure().isEmpty() ? Ending.FINISHED : early,
        simulation.failure(),
        simulation.evaluations(),
        simulation.steppingSeconds(),
        states,
        energies,
        budget);
  }

  public boolean finished() {
    return ending == Ending.FINISHED;
  }

  /** The failure, with what to do about it where that is known. */
  public String complaint() {
    return ending == Ending.STEP_TOO_LARGE ? failure + "; take a smaller step" : failure;
  }

  /** Whether it is a result of the job, as a blow-up is, and not a failure to get one. */
  boolean isResult() {
    return ending == Ending.FINISHED || ending == Ending.BLEW_UP;
  }

  public State last() {
    return states.get(states.size() - 1);
  }

  /** The relative change of the energy over time, less any work. */
  public List<Sample> drift() {
    return budget.isEmpty() ? EnergyLog.drift(energies) : budget.drift();
  }

  /** The largest drift that was seen, or NaN. */
  public double energyDrift() {
    return drift().stream().mapToDouble(Sample::value).max().orElse(Double.NaN);
  }
}
