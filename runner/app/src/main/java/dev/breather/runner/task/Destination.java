package dev.breather.runner.task;

import dev.breather.runner.store.ResultFolder;
import java.nio.file.Path;
import java.time.Duration;

/** Where a task writes, and how often it saves its work. */
public record Destination(Path folder, ResultFolder.Mode mode, Duration checkpointInterval) {
  public static final Duration USUAL_INTERVAL = Duration.ofMinutes(1);

  public Destination with(ResultFolder.Mode other) {
    return new Destination(folder, other, checkpointInterval);
  }
}
