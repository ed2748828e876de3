package dev.breather.runner;

import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.Destination;
import java.nio.file.Path;

/** The folder that results are written to, and what happens to those already there. */
public final class Output {
  private final Destination destination;

  private Output(Destination destination) {
    this.destination = destination;
  }

  /** Writes to this folder, and refuses if it holds results. */
  public static Output to(Path folder) {
    return new Output(new Destination(folder, ResultFolder.Mode.FRESH));
  }

  /** Replaces the results in the folder. Files that Breather did not write are never touched. */
  public Output overwriting() {
    return new Output(new Destination(destination.folder(), ResultFolder.Mode.OVERWRITE));
  }

  /** The folder. */
  public Path folder() {
    return destination.folder();
  }

  Destination destination() {
    return destination;
  }
}
