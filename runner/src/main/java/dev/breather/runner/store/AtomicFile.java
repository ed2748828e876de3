package dev.breather.runner.store;

import dev.breather.runner.error.RunException;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;

/** Replaces a file in one move, so that a crash or a full disk leaves the old one whole. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, String text) {
    Path temporary = file.resolveSibling("." + file.getFileName() + ".part");
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      try {
        Files.write(temporary, text.getBytes(StandardCharsets.UTF_8));
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  public static RunException failure(Path file, IOException cause) {
    return new RunException(
        "cannot write "
            + file
            + ": "
            + Words.reason(cause)
            + "; earlier results are whole, so free some space or mend the permissions and run"
            + " again",
        cause);
  }
}
