package dev.breather.runner.plugin;

import dev.breather.runner.io.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The file that a provider came from.
 *
 * @param digest identifies the code that was loaded; empty for Breather's own modules
 */
public record Origin(Path file, String version, String digest) {
  private static final Pattern BUILT_IN =
      Pattern.compile("dev\\.breather\\.(api|spectral|integrators|models|runner)\\..*");

  /** Where a class on the module path or class path was loaded from. */
  public static Origin of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    Path file = Path.of(type.getName());
    if (source != null && source.getLocation().getProtocol().equals("file")) {
      file = Path.of(URI.create(source.getLocation().toExternalForm()));
    }
    String version =
        Optional.ofNullable(type.getModule().getDescriptor())
            .flatMap(descriptor -> descriptor.rawVersion())
            .orElse(Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), ""));
    return new Origin(
        file, version, BUILT_IN.matcher(type.getName()).matches() ? "" : fingerprint(file));
  }

  /** Of a jar, or of the class files in a folder. What cannot be read never counts as the same. */
  private static String fingerprint(Path code) {
    try (Stream<Path> files = Files.walk(code)) {
      Digest digest = new Digest();
      Predicate<Path> isCode =
          path ->
              path.equals(code) ? Files.isRegularFile(path) : path.toString().endsWith(".class");
      for (Path file : files.filter(isCode).sorted().toList()) {
        digest.add(Files.readAllBytes(file));
      }
      return digest.hex();
    } catch (IOException | UncheckedIOException e) {
      return UUID.randomUUID().toString();
    }
  }

  /** Whether it is one of Breather's own modules. */
  public boolean isBuiltIn() {
    return digest.isEmpty();
  }

  /** The file's name and version, as tables show them. */
  public String label() {
    return (file.getFileName() + " " + version).strip();
  }
}
