package dev.breather.runner.store;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.log.Log;
import dev.breather.runner.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Saves one simulation now and then, and keeps the last two checkpoints.
 *
 * <p>The order of coefficients depends on the machine. So each array is saved twice: as it is,
 * which resumes to the bit, and as values on the grid, which resume anywhere.
 */
public final class Checkpoints {
  /** Writing takes at most about one part in this many of the time. */
  private static final int WORK_PER_WRITE = 10;

  private final StoredFile latest;
  private final StoredFile previous;
  private final long intervalNanos;
  private final StopSignal stop;
  private long due;
  private long savedStep = -1;

  /** The owner's own part of a checkpoint, such as its records so far. */
  public interface Extra {
    void write(Encoder out) throws IOException;

    /** Takes it over, or throws if it no longer fits. */
    void read(Decoder in, long steps) throws IOException;
  }

  Checkpoints(Path file, Duration interval, StopSignal stop) {
    latest = new StoredFile(file, "checkpoint");
    previous = new StoredFile(file.resolveSibling(file.getFileName() + ".previous"), "checkpoint");
    intervalNanos = interval.toNanos();
    this.stop = stop;
    due = System.nanoTime() + intervalNanos;
  }

  /** To be called between bursts of steps. Throws after saving if the process is to stop. */
  public void tick(Simulation simulation, Identity identity, Extra extra) {
    boolean stopping = stop.isRequested();
    if (stopping || System.nanoTime() - due >= 0) {
      save(simulation, identity, extra);
    }
    if (stopping) {
      throw StopSignal.stopped();
    }
  }

  public void save(Simulation simulation, Identity identity, Extra extra) {
    if (simulation.stepsDone() == savedStep) {
      return;
    }
    long before = System.nanoTime();
    latest.writeDurably(
        out -> {
          out.map(identity.entries());
          out.whole(simulation.stepsDone());
          out.whole(simulation.evaluations());
          out.number(simulation.steppingSeconds());
          extra.write(out);
          writeMemory(out, simulation);
        },
        previous);
    savedStep = simulation.stepsDone();
    long now = System.nanoTime();
    due = now + Math.max(intervalNanos, WORK_PER_WRITE * (now - before));
  }

  private static void writeMemory(Encoder out, Simulation simulation) throws IOException {
    out.whole(simulation.layout());
    List<double[]> memory = simulation.memory();
    out.whole(memory.size());
    for (double[] array : memory) {
      out.array(array);
      out.array(array.length == memory.get(0).length ? simulation.values(array, 1) : new double[0]);
    }
  }

  /** The identity in the latest checkpoint that is whole. */
  public Optional<Identity> identity() {
    return latest.read(Decoder::map).or(() -> previous.read(Decoder::map)).map(Identity::new);
  }

  /** A simulation from the latest good checkpoint of this identity, or else a fresh one. */
  public Simulation resume(Supplier<Simulation> fresh, Identity identity, Extra extra) {
    for (StoredFile file : List.of(latest, previous)) {
      Optional<Simulation> resumed =
          file.read(
                  in ->
                      new Identity(in.map()).differences(identity).isEmpty()
                          ? Optional.of(restore(in, fresh.get(), extra))
                          : Optional.<Simulation>empty())
              .flatMap(found -> found);
      if (resumed.isPresent()) {
        savedStep = file.equals(latest) ? resumed.get().stepsDone() : -1;
        return resumed.get();
      }
      // A bad one must not push out the good one before it, and may still be worth mending.
      file.setAside();
    }
    return fresh.get();
  }

  private static Simulation restore(Decoder in, Simulation simulation, Extra extra)
      throws IOException {
    simulation.resumeAt(in.whole(), in.whole(), in.number());
    extra.read(in, simulation.stepsDone());
    boolean sameLayout = in.whole() == simulation.layout();
    List<double[]> memory = simulation.memory();
    if (in.whole() != memory.size()) {
      throw new IOException("it holds other arrays than the integrator's");
    }
    for (double[] array : memory) {
      in.array(array);
      if (sameLayout || array.length != memory.get(0).length) {
        in.skipArray();
      } else {
        in.array(array);
        simulation.dynamics().mesh().toCoefficients(array);
      }
    }
    if (!sameLayout) {
      Log.note(
          "the checkpoint was written with another transform, so the result will match an unbroken"
              + " run to rounding, not to the bit");
    }
    return simulation;
  }

  public void delete() {
    latest.delete();
    previous.delete();
  }
}
