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
import org.jspecify.annotations.Nullable;

/** Looks at every run at uneven times, whatever that records, and gives its {@link Diagnostics}. */
public final class Monitor implements Observer.Saved {
  private static final long FORMAT = 1;
  private static final int MIN_LOOKS = 16;

  /** The spectrum is cheap to read, and a collision can outgrow a grid for a short while. */
  private static final int MAX_LOOKS_AT_SPECTRUM = 256;

  /** So many force evaluations lie between those, unless all of them read only this many points. */
  private static final double EVALUATIONS_PER_LOOK = 100;

  private static final double NEGLIGIBLE_POINTS = 1e6;

  /** What is looked at. */
  public enum Depth {
    /** For a run that only judges others. It has no monitor. */
    NONE,
    ENERGY,
    ENERGY_AND_SPECTRUM
  }

  private final Depth depth;
  private final Schedule ofEnergy;
  private final Schedule ofSpectrum;
  private List<Sample> energies = new ArrayList<>();
  private Sample tail = new Sample(Double.NaN, 0);
  private double size;
  private @Nullable Spectrum spectrum;

  public Monitor(Job job, Depth depth) {
    this.depth = depth;
    ofEnergy = Schedule.uneven(Math.max(MIN_LOOKS, 2 * Snapshots.count(job)), job.clock().steps());
    double affordable =
        Math.max(job.work() / EVALUATIONS_PER_LOOK, NEGLIGIBLE_POINTS)
            / (double) job.discretization().size();
    ofSpectrum =
        depth != Depth.ENERGY_AND_SPECTRUM
            ? from -> Long.MAX_VALUE
            : Schedule.uneven(
                (int) Math.max(MIN_LOOKS, Math.min(MAX_LOOKS_AT_SPECTRUM, affordable)),
                job.clock().steps());
  }

  @Override
  public void start(Simulation simulation) {
    spectrum = depth != Depth.ENERGY_AND_SPECTRUM ? null : new Spectrum(simulation.dynamics());
    double start = simulation.job().clock().time(0);
    if (simulation.stepsDone() == 0) {
      energies.clear();
      tail = new Sample(Double.NaN, 0);
      size = 0;
    } else if (simulation.dynamics().model().hasPotential()
        && (energies.isEmpty() || energies.get(0).time() != start)) {
      energies.add(0, new Sample(start, simulation.initialEnergy()));
    }
  }

  @Override
  public long nextStep(long from) {
    return Math.min(ofEnergy.next(from), ofSpectrum.next(Math.max(1, from)));
  }

  @Override
  public void observe(Simulation simulation) {
    long step = simulation.stepsDone();
    if (ofEnergy.next(step) == step) {
      if (simulation.dynamics().model().hasPotential()) {
        energies.add(new Sample(simulation.time(), simulation.energy()));
      }
      size = spectrum == null ? 0 : Math.max(size, simulation.energyOfMotion());
    }
    if (spectrum != null && step > 0 && ofSpectrum.next(step) == step) {
      double share = spectrum.tail(simulation.q(), simulation.p());
      tail = share > tail.value() ? new Sample(simulation.time(), share) : tail;
    }
  }

  public List<Sample> energies() {
    return energies;
  }

  public Diagnostics diagnostics(Simulation simulation, EnergyHistory energy) {
    if (depth != Depth.ENERGY_AND_SPECTRUM) {
      return Diagnostics.of(energy);
    }
    double angle = simulation.job().clock().step() * simulation.dynamics().highestFrequency();
    return new Diagnostics(energy.largestDrift(), energy.strayed(size), tail, size, angle);
  }

  @Override
  public String name() {
    return "monitor";
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.whole(FORMAT);
    Sample.write(energies, out);
    Sample.write(List.of(tail), out);
    out.number(size);
  }

  @Override
  public void readFormat(Decoder in) throws IOException {
    in.requireFormat(FORMAT, "the checkpoint's monitor");
  }

  @Override
  public void restore(Decoder in, long steps) throws IOException {
    energies = Sample.read(in);
    tail = Sample.read(in).get(0);
    size = in.number();
  }

  /** Version 0.1 had observers of its own for each command. */
  @Override
  public void migrate(String part, Decoder in) throws IOException {
    if (part.equals("signs")) {
      tail = new Sample(Double.NaN, in.number());
      size = in.number();
    }
    if (List.of("signs", "energy", "drift").contains(part)) {
      energies = Sample.read(in);
    } else if (part.equals("resolution")) {
      Sample.read(in).forEach(found -> tail = found);
    }
  }
}
