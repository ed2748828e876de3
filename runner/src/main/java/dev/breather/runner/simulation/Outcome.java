package dev.breather.runner.simulation;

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

  public boolean finished() {
    return ending == Ending.FINISHED;
  }

  public State last() {
    return states.get(states.size() - 1);
  }

  /** |E(t) − E(start)|, relative to E(start) unless that is 0. */
  public static List<Sample> drift(List<Sample> energies) {
    return energies.stream()
        .skip(1)
        .map(
            sample -> {
              double start = energies.get(0).value();
              return new Sample(
                  sample.time(),
                  Math.abs(sample.value() - start) / (start == 0 ? 1 : Math.abs(start)));
            })
        .toList();
  }

  /** The largest drift that was seen, or NaN. */
  public double energyDrift() {
    return drift(energies).stream().mapToDouble(Sample::value).max().orElse(Double.NaN);
  }
}
