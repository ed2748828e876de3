package dev.breather.runner.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/** Text that ships inside Breather's jars. */
public final class Resources {
  private Resources() {}

  /** Reads a file that lies in the package of a class. */
  public static String read(Class<?> neighbour, String name) {
    try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String breatherVersion() {
    return read(Resources.class, "version.txt").strip();
  }

  /** The commit that was built, with "-dirty" if files differed from it. Git may not have known. */
  public static Optional<String> breatherCommit() {
    return Optional.of(read(Resources.class, "commit.txt").strip()).filter(text -> !text.isEmpty());
  }
}
