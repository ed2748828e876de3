package dev.breather.runner.records;

import dev.breather.runner.observe.Ledger;
import dev.breather.runner.observe.Watch;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;

/** Keeps the energy that strays furthest from its start, of those that stray far. */
public final class EnergyWatch extends Watch {
  public static final double MAX_DRIFT = Ledger.MAX_DRIFT;

  private final Recorder records;

  /** The records give the energy at step 0. Where they have a budget, that watches in its place. */
  public EnergyWatch(Job job, Recorder records) {
    super("drift", job);
    this.records = records;
  }

  @Override
  public void observe(Simulation simulation) {
    if (records.budget().isKept()) {
      return;
    }
    double first = records.energyStart();
    double energy = simulation.energy();
    double change = Math.abs(energy - first);
    double furthest = finding().map(known -> Math.abs(known.value() - first)).orElse(0.0);
    if (change > Math.max(furthest, MAX_DRIFT * Math.abs(first))
        && change > MAX_DRIFT * simulation.energyOfMotion()) {
      note(new Sample(simulation.time(), energy));
    }
  }
}
