package dev.breather.runner;

import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.Destination;
import java.nio.file.Path;
import java.time.Duration;

/** The folder that results are written to, and what happens to those already there. */
public final class Output {
  private final Destination destination;

  private final boolean keepsFields;

  private Output(Destination destination, boolean keepsFields) {
    this.destination = destination;
    this.keepsFields = keepsFields;
  }

  /** Writes to this folder, and refuses if it holds results. */
  public static Output to(Path folder) {
    return new Output(
        new Destination(folder, ResultFolder.Mode.FRESH, Destination.USUAL_INTERVAL), false);
  }

  /** Replaces the results in the folder. Files that Breather did not write are never touched. */
  public Output overwriting() {
    return new Output(destination.with(ResultFolder.Mode.OVERWRITE), keepsFields);
  }

  /** Goes on from the checkpoints and the finished cells in the folder. */
  public Output resuming() {
    return new Output(destination.with(ResultFolder.Mode.RESUME), keepsFields);
  }

  /** Saves running work this often, in place of once a minute. */
  public Output withCheckpointsEvery(Duration interval) {
    return new Output(destination.with(interval), keepsFields);
  }

  /** Makes a scan keep each cell's fields.nc too, as {@code --fields} does. */
  public Output withFields() {
    return new Output(destination, true);
  }

  /** Leaves out report.html and the figures. */
  public Output withoutReport() {
    return new Output(destination.withoutReport(), keepsFields);
  }

  /**
   * For a folder that is read at once and then dropped. A run writes no checkpoints and no movies
   * there.
   */
  public Output temporary() {
    return new Output(destination.temporary(), keepsFields);
  }

  boolean keepsFields() {
    return keepsFields;
  }

  /** The folder. */
  public Path folder() {
    return destination.folder();
  }

  Destination destination() {
    return destination;
  }
}
