package dev.breather.runner.observe;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Samples the energy, if the equation has one, from the start onwards. */
public final class EnergyLog implements Observer.Saved {
  private final Schedule schedule;
  private List<Sample> energies = new ArrayList<>();

  public EnergyLog(Job job) {
    schedule = Schedule.uneven(Math.max(16, 2 * Snapshots.count(job)), job.clock().steps());
  }

  public List<Sample> energies() {
    return energies;
  }

  /** |E(t) − E(start)|, relative to E(start) unless that is 0. */
  public static List<Sample> drift(List<Sample> energies) {
    List<Sample> drift = new ArrayList<>();
    for (int i = 1; i < energies.size(); i++) {
      double start = energies.get(0).value();
      drift.add(
          new Sample(
              energies.get(i).time(),
              Math.abs(energies.get(i).value() - start) / (start == 0 ? 1 : Math.abs(start))));
    }
    return drift;
  }

  @Override
  public long nextStep(long from) {
    return schedule.next(from);
  }

  @Override
  public void observe(Simulation simulation) {
    if (simulation.dynamics().model().hasPotential()) {
      energies.add(new Sample(simulation.time(), simulation.energy()));
    }
  }

  @Override
  public String name() {
    return "energy";
  }

  @Override
  public void save(Encoder out) throws IOException {
    Sample.write(energies, out);
  }

  @Override
  public void restore(Decoder in, long steps) throws IOException {
    energies = Sample.read(in);
  }
}
