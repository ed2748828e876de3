package dev.breather.runner.observe;

import dev.breather.api.Damping;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.RunningIntegral.Estimate;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Power;
import dev.breather.runner.simulation.Simulation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Holds the energy against what damping, drives and walls put in or take out. For a problem with
 * none of them it does nothing. It must come before the observers that read it.
 */
public final class EnergyBudget implements Observer.Saved {
  private static final long FORMAT = 1;

  /** Up to here, a balance at each of the first steps takes no time to speak of. */
  private static final long SMALL_SIZE = 1 << 12;

  private final Job job;

  private boolean restored;
  private boolean unknown;
  private boolean kept;
  private boolean driven;
  private @Nullable Power power;
  private @Nullable WorkIntegral work;
  private double energyStart;
  private double heldStart;
  private long nextEntry;
  private final List<Balance> entries = new ArrayList<>();

  public EnergyBudget(Job job) {
    this.job = job;
  }

  @Override
  public void start(Simulation simulation) {
    if (!restored || simulation.stepsDone() == 0) {
      ProblemAnalysis.EnergyLaw law =
          ProblemAnalysis.of(job, simulation.dynamics().environment()).energyLaw();
      driven = law == ProblemAnalysis.EnergyLaw.DRIVEN;
      boolean needed = law != ProblemAnalysis.EnergyLaw.CONSERVED;
      kept = needed && simulation.stepsDone() == 0;
      unknown = needed && !kept;
      work = newWork();
      entries.clear();
    }
    power = kept ? new Power(simulation, driven) : null;
    nextEntry = entryFrom(simulation.stepsDone());
  }

  /** Walls and jumps that stand still need no quadrature. */
  private @Nullable WorkIntegral newWork() {
    return kept && (driven || job.problem().damping() != Damping.NONE)
        ? new WorkIntegral(job)
        : null;
  }

  /** Whether this run has balances to {@link #read}. It is known once the run has started. */
  public boolean isKept() {
    return kept;
  }

  public Ledger ledger() {
    return unknown ? Ledger.UNKNOWN : new Ledger(List.copyOf(entries));
  }

  /**
   * The last step, and up to 16 uneven ones in each doubling, so that a later end only adds some.
   */
  private long entryFrom(long from) {
    long last = job.clock().steps();
    if (from <= 4 || from > last) {
      return from > last ? Long.MAX_VALUE : from;
    }
    long step = -1;
    for (long place = from; step < from; ) {
      long octave = Long.highestOneBit(place);
      long part = Math.max(octave / 16, Math.min(octave / 2, job.size() <= SMALL_SIZE ? 1 : 16));
      place -= place % part;
      step = place + new SplittableRandom(place).nextLong(part);
      place += part;
    }
    return Math.min(step, last);
  }

  @Override
  public long nextStep(long from) {
    return !kept
        ? Long.MAX_VALUE
        : work == null ? nextEntry : Math.min(nextEntry, work.nextStep(from));
  }

  @Override
  public void observe(Simulation simulation) {
    long step = simulation.stepsDone();
    Power law = Objects.requireNonNull(power);
    if (step == 0) {
      energyStart = simulation.energy();
      heldStart = law.heldEnergy();
    }
    if (work != null && work.nextStep(step) == step) {
      work.observe(step, law);
    }
    if (step == nextEntry) {
      entries.add(read(simulation));
      nextEntry = entryFrom(step + 1);
    }
  }

  /** The balance where the simulation stands. Reading it changes no later one. */
  public Balance read(Simulation simulation) {
    Power law = Objects.requireNonNull(power);
    Estimate integral = work == null ? Estimate.ZERO : work.upTo(simulation.stepsDone(), law);
    double energy = simulation.energy();
    double held = driven || job.problem().isLifted() ? law.heldEnergy() : energy;
    double done = integral.value() + ((energy - held) - (energyStart - heldStart));
    return new Balance(
        simulation.time(),
        energy,
        done,
        held - heldStart - integral.value(),
        integral.doubt(),
        Math.max(
            Math.max(Math.abs(energyStart), Math.abs(done) - integral.doubt()),
            work == null ? 0 : work.turnover()),
        simulation.energyOfMotion());
  }

  /** Lets go of the simulation's arrays. */
  @Override
  public void finish(Simulation simulation) {
    power = null;
  }

  @Override
  public String name() {
    return "budget";
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.whole(FORMAT);
    out.whole(kept ? 1 : 0);
    out.whole(unknown ? 1 : 0);
    out.whole(driven ? 1 : 0);
    out.number(energyStart);
    out.number(heldStart);
    new Ledger(entries).write(out);
    if (work != null) {
      work.save(out);
    }
  }

  @Override
  public void readFormat(Decoder in) throws IOException {
    in.requireFormat(FORMAT, "the checkpoint's energy budget");
  }

  @Override
  public void restore(Decoder in, long steps) throws IOException {
    kept = in.whole() == 1;
    unknown = in.whole() == 1;
    driven = in.whole() == 1;
    energyStart = in.number();
    heldStart = in.number();
    entries.clear();
    entries.addAll(Ledger.read(in).entries());
    work = newWork();
    if (work != null) {
      work.restore(in, steps);
    }
    restored = true;
  }
}
