package dev.breather.runner.solution;

import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.observe.Series;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.State;
import java.util.List;
import java.util.function.Supplier;

/**
 * What is kept of a solution's course in time.
 *
 * @param states snapshots along the way; of a finished job, the last is the final state
 * @param reached the time and the energy of the last record, or else of the last look
 * @param series gives the observables' samples, and may read them anew at each call
 */
public record Trajectory(
    List<State> states, EnergyHistory energy, Sample reached, Supplier<Series> series) {
  public static final Trajectory NONE = of(List.of(), EnergyHistory.NONE);

  /** Of a run without records or observables. */
  public static Trajectory of(List<State> states, EnergyHistory energy) {
    List<Sample> looks = energy.samples();
    Sample reached =
        looks.isEmpty() ? new Sample(Double.NaN, Double.NaN) : looks.get(looks.size() - 1);
    return new Trajectory(states, energy, reached, () -> Series.EMPTY);
  }

  public Trajectory with(Supplier<Series> other) {
    return new Trajectory(states, energy, reached, other);
  }
}
