package dev.breather.runner.store;

import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.log.Log;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Saves one simulation now and then, and keeps the last two checkpoints.
 *
 * <p>The order of coefficients depends on the machine. So each array is saved twice: as it is,
 * which resumes to the bit, and as values on the grid, which resume anywhere.
 */
public final class Checkpoints implements Observer {
  /** Format 2 names the observers' parts. */
  private static final int FORMAT = 2;

  /** Writing takes at most about one part in this many of the time. */
  private static final int WORK_PER_WRITE = 10;

  private final StoredFile latest;
  private final StoredFile previous;
  private final Identity identity;
  private final long intervalNanos;
  private final StopSignal stop;
  private final boolean savesEnd;
  private List<Observer.Saved> parts = List.of();
  private long due;

  /** With {@code savesEnd}, the last step is saved too, so that the run can be extended. */
  public Checkpoints(
      Path file, Identity identity, Duration interval, StopSignal stop, boolean savesEnd) {
    latest = new StoredFile(file, "checkpoint", FORMAT);
    previous =
        new StoredFile(file.resolveSibling(file.getFileName() + ".previous"), "checkpoint", FORMAT);
    this.identity = identity;
    intervalNanos = interval.toNanos();
    this.stop = stop;
    this.savesEnd = savesEnd;
    due = System.nanoTime() + intervalNanos;
  }

  /** Throws after saving if the process is to stop. */
  @Override
  public void afterBurst(Simulation simulation) {
    boolean stopping = stop.isRequested();
    if (stopping
        || System.nanoTime() - due >= 0
        || (savesEnd && simulation.stepsDone() == simulation.job().clock().steps())) {
      save(simulation);
    }
    if (stopping) {
      throw StopSignal.stopped();
    }
  }

  private void save(Simulation simulation) {
    long before = System.nanoTime();
    latest.writeDurably(
        out -> {
          out.map(identity.entries());
          out.whole(simulation.stepsDone());
          out.whole(simulation.evaluations());
          out.number(simulation.steppingSeconds());
          out.whole(parts.size());
          for (Observer.Saved part : parts) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            part.save(new Encoder(bytes));
            out.text(part.name());
            out.bytes(bytes.toByteArray());
          }
          writeMemory(out, simulation);
        },
        previous);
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
  public Optional<Identity> storedIdentity() {
    return latest.read(Decoder::map).or(() -> previous.read(Decoder::map)).map(Identity::new);
  }

  /**
   * A simulation from the latest good checkpoint, with its observers restored, or else a fresh one.
   */
  public Simulation resume(Supplier<Simulation> fresh, List<Observer> observers) {
    parts =
        observers.stream()
            .filter(Observer.Saved.class::isInstance)
            .map(Observer.Saved.class::cast)
            .toList();
    for (StoredFile file : List.of(latest, previous)) {
      if (file.read(Decoder::map)
          .filter(entries -> new Identity(entries).differences(identity).isEmpty())
          .isPresent()) {
        Optional<Simulation> resumed = file.read(in -> restore(in, fresh.get()));
        if (resumed.isPresent()) {
          return resumed.get();
        }
      }
      // A bad one must not push out the good one before it, and may still be worth mending.
      file.setAside();
    }
    return fresh.get();
  }

  /** The observers come last, so that a checkpoint that does not fit leaves them as they were. */
  private Simulation restore(Decoder in, Simulation simulation) throws IOException {
    in.map();
    simulation.resumeAt(in.whole(), in.whole(), in.number());
    Map<String, byte[]> saved = new LinkedHashMap<>();
    for (int i = in.version() == 1 ? 0 : in.count(); i > 0; i--) {
      saved.put(in.text(), in.bytes());
    }
    for (Observer.Saved part : parts) {
      if (saved.containsKey(part.name())) {
        part.readFormat(decoder(saved.get(part.name())));
      }
    }
    if (in.version() == 1) {
      // It has these parts alone, with neither names nor lengths.
      for (String name : savesEnd ? List.of("records") : List.of("snapshots", "energy")) {
        for (Observer.Saved part : parts) {
          offer(part, name, in, simulation);
        }
      }
    }
    readMemory(in, simulation);
    for (Observer.Saved part : parts) {
      for (Map.Entry<String, byte[]> content : saved.entrySet()) {
        offer(part, content.getKey(), decoder(content.getValue()), simulation);
      }
    }
    return simulation;
  }

  private static Decoder decoder(byte[] bytes) {
    return new Decoder(new ByteArrayInputStream(bytes), bytes.length);
  }

  private static void offer(Observer.Saved part, String name, Decoder in, Simulation simulation)
      throws IOException {
    if (name.equals(part.name())) {
      part.readFormat(in);
      part.restore(in, simulation.stepsDone());
    } else {
      part.migrate(name, in);
    }
  }

  private static void readMemory(Decoder in, Simulation simulation) throws IOException {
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
  }

  public boolean exist() {
    return latest.exists() || previous.exists();
  }

  /**
   * First puts safely on disk what takes their place: the files beside them with the same key. A
   * job too short for a checkpoint has nothing to lose, and does not wait for the disk.
   */
  public void delete() {
    if (!exist()) {
      return;
    }
    Path folder = Objects.requireNonNull(latest.path().toAbsolutePath().getParent());
    String name = String.valueOf(latest.path().getFileName());
    String key = name.substring(0, name.lastIndexOf('.') + 1);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, key + "*")) {
      for (Path file : files) {
        if (!String.valueOf(file.getFileName()).startsWith(name)) {
          AtomicFile.sync(file);
        }
      }
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
    latest.delete();
    previous.delete();
  }
}
