package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.CellStart;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.text.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * One call of the Java API from a {@link Pipe}: a command, and then pairs of an option or a key and
 * its value.
 */
final class PipeRequest {
  /** Between two reports of progress. */
  private static final long PAUSE_NANOS = 100_000_000;

  private final Pipe pipe;
  private final String command;
  private Breather breather;
  private Config config;
  private Output output = Output.to(Path.of(""));
  private volatile long reported = System.nanoTime();

  PipeRequest(List<String> words, Breather breather, Pipe pipe) {
    this.pipe = pipe;
    this.breather = breather.withProgress(this::progressed);
    command = words.get(0);
    config = Config.named("Breather " + command);
    for (int i = 1; i + 1 < words.size(); i += 2) {
      take(words.get(i), words.get(i + 1));
    }
  }

  private void take(String option, String value) {
    switch (option) {
      case "--config" -> config = Config.from(Path.of(value));
      case "--out" -> output = Output.to(Path.of(value));
      case "--overwrite" -> output = output.overwriting();
      case "--resume" -> output = output.resuming();
      case "--fields" -> output = output.withFields();
      case "--temporary" -> output = output.temporary();
      case "--no-report" -> output = output.withoutReport();
      case "--plugins" -> breather = breather.withPlugins(Path.of(value));
      case "--threads" -> breather = breather.withThreads(Integer.parseInt(value));
      case "--estimate-error" -> breather = breather.withErrorEstimates();
      case "--no-check" -> breather = breather.withoutErrorEstimates();
      case "--check" -> breather = breather.withCheckedCells(value);
      default -> config = config.with(option, value);
    }
  }

  private void progressed(double fraction) {
    if (System.nanoTime() - reported >= PAUSE_NANOS) {
      reported = System.nanoTime();
      pipe.send("progress", fraction);
    }
  }

  /** The results go into the output folder, or through the pipe. */
  void answer() {
    switch (command) {
      case "run" -> breather.run(config, output);
      case "scan" -> breather.scan(config, output);
      case "compare" -> breather.compare(config, output);
      case "grid" -> describeGrid(breather.cells(config).get(0));
      case "outside" -> describeOutside(breather.cells(config));
      default -> throw new IllegalArgumentException("there is no command " + Words.quote(command));
    }
  }

  private void describeGrid(CellStart cell) {
    for (double[] axis : cell.coordinates()) {
      pipe.send("axis", write(axis));
    }
  }

  /** Cells that differ only in how they are measured are computed once. */
  private void describeOutside(List<CellStart> cells) {
    Set<List<Object>> seen = new HashSet<>();
    for (CellStart cell : cells) {
      if (cell.outside().isPresent() && seen.add(List.of(cell.outside(), cell.keys()))) {
        describeGrid(cell);
        cell.keys().forEach((key, value) -> pipe.send("key", key, value));
        cell.parameters().forEach((name, value) -> pipe.send("parameter", name, value));
        pipe.send(
            "cell",
            cell.outside().get(),
            cell.start(),
            cell.end(),
            cell.steps(),
            String.join(" ", cell.fields()),
            write(cell.initial()));
      }
    }
  }

  /** As little-endian doubles, in a new file of the output folder. */
  private Path write(double[] values) {
    Path file = output.folder().resolve(UUID.randomUUID().toString());
    ByteBuffer bytes =
        ByteBuffer.allocate(Math.multiplyExact(Double.BYTES, values.length))
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(values);
    AtomicFile.write(file, channel -> Channels.newOutputStream(channel).write(bytes.array()));
    return file;
  }
}
