package dev.breather.runner.store;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The room on the disk of a result folder, which need not exist yet. */
public final class DiskRoom {
  private DiskRoom() {}

  /** Refuses results that would not fit. {@code remedy} says how to make them smaller. */
  public static void require(Path folder, double bytes, String results, String remedy) {
    double room = of(folder, bytes);
    if (bytes > room) {
      throw new InputException(
          "output.sample: %s need %s, and the disk of %s has room for %s; %s, or choose another folder with --out"
              .formatted(results, Numbers.bytes(bytes), folder, Numbers.bytes(room), remedy));
    }
  }

  /**
   * The free bytes, or infinity if the disk does not tell. Where they are fewer than {@code
   * needed}, earlier work counts too, since it is either used again or removed.
   */
  private static double of(Path root, double needed) {
    Path existing = root.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (existing.toFile().getTotalSpace() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double free = (double) existing.toFile().getUsableSpace();
    return free >= needed
        ? free
        : free
            + bytesIn(ResultFolder.workFolder(root))
            + bytesIn(root.resolve(ResultFolder.FIELDS));
  }

  private static double bytesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.mapToDouble(file -> (double) file.toFile().length()).sum();
    } catch (IOException | UncheckedIOException absent) {
      return 0;
    }
  }
}
