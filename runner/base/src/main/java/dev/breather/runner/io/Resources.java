package dev.breather.runner.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text that ships inside the runner's jar. */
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
}
