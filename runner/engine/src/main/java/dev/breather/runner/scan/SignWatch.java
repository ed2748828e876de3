package dev.breather.runner.scan;

import dev.breather.runner.execution.Outcome;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.Schedule;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.problem.Job;
import dev.breather.runner.records.EnergyWatch;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks for a cell's {@link Signs} at a few uneven times. */
final class SignWatch implements Observer.Saved {
  private static final int MIN_LOOKS = 8;
  private static final int MAX_LOOKS = 64;

  /** A look costs as much as a dozen force evaluations, so many lie between two. */
  private static final double EVALUATIONS_PER_LOOK = 700;

  private final Schedule schedule;
  private @Nullable Spectrum spectrum;
  private double tail;
  private double size;
  private List<Sample> energies = new ArrayList<>();

  SignWatch(Job job) {
    // On a small grid, looks take no time to speak of.
    double affordable = Math.max(job.work() / EVALUATIONS_PER_LOOK, 2000) / (double) job.size();
    schedule =
        Schedule.uneven(
            (int) Math.max(MIN_LOOKS, Math.min(MAX_LOOKS, affordable)), job.clock().steps());
  }

  @Override
  public void start(Simulation simulation) {
    spectrum = new Spectrum(simulation.dynamics());
  }

  @Override
  public long nextStep(long from) {
    return schedule.next(from);
  }

  @Override
  public void observe(Simulation simulation) {
    List<double[]> memory = simulation.memory();
    double now = Objects.requireNonNull(spectrum).tail(memory.get(0), memory.get(1));
    tail = now > tail ? now : tail;
    size = Math.max(size, simulation.energyOfMotion());
    if (simulation.dynamics().model().hasPotential()) {
      energies.add(new Sample(simulation.time(), simulation.energy()));
    }
  }

  List<Sample> energies() {
    return energies;
  }

  Signs signs(Simulation simulation, Outcome outcome) {
    double angle = simulation.job().clock().step() * simulation.dynamics().highestFrequency();
    return new Signs(outcome.energyDrift(), tail, size, angle, hasStrayed(outcome));
  }

  private boolean hasStrayed(Outcome outcome) {
    if (!outcome.budget().isEmpty()) {
      return outcome.budget().strayed().isPresent();
    }
    for (Sample energy : outcome.energies()) {
      double first = outcome.energies().get(0).value();
      if (Math.abs(energy.value() - first)
          > EnergyWatch.MAX_DRIFT * Math.max(Math.abs(first), size)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String name() {
    return "signs";
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.number(tail);
    out.number(size);
    Sample.write(energies, out);
  }

  @Override
  public void restore(Decoder in, long steps) throws IOException {
    tail = in.number();
    size = in.number();
    energies = Sample.read(in);
  }
}
