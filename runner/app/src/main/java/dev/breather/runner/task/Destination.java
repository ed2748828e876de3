package dev.breather.runner.task;

import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.store.ResultFolder;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Where a task writes, and how often it saves its work.
 *
 * @param isTemporary whether the folder is read at once and then dropped
 */
public record Destination(
    Path folder,
    ResultFolder.Mode mode,
    Duration checkpointInterval,
    boolean hasReport,
    boolean isTemporary) {
  public static final Duration USUAL_INTERVAL = Duration.ofMinutes(1);

  /** One that stays, with all its files. */
  public Destination(Path folder, ResultFolder.Mode mode, Duration checkpointInterval) {
    this(folder, mode, checkpointInterval, true, false);
  }

  public Destination with(ResultFolder.Mode other) {
    return new Destination(folder, other, checkpointInterval, hasReport, isTemporary);
  }

  public Destination with(Duration interval) {
    return new Destination(folder, mode, interval, hasReport, isTemporary);
  }

  public Destination withoutReport() {
    return new Destination(folder, mode, checkpointInterval, false, isTemporary);
  }

  public Destination temporary() {
    return new Destination(folder, mode, checkpointInterval, hasReport, true);
  }

  /** The writer of a report, or one that writes nothing. */
  <R> ResultWriter<R> report(ResultWriter<R> writer) {
    return hasReport ? writer : (result, files) -> {};
  }
}
