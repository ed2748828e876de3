package dev.breather.runner.execution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The fair time of one step, and what it was measured on. */
public record Timing(double secondsPerStep, String hardware) {
  /** The processor and the Java of this process. */
  static String thisHardware() {
    String processor = System.getProperty("os.arch");
    try (Stream<String> lines =
        Files.lines(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1)) {
      processor =
          lines
              .filter(line -> line.startsWith("model name"))
              .findFirst()
              .map(line -> line.substring(line.indexOf(':') + 1).strip())
              .orElse(processor);
    } catch (IOException | UncheckedIOException notLinux) {
      processor += " " + System.getProperty("os.name");
    }
    return processor + ", Java " + Runtime.version().feature();
  }
}
