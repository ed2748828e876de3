package dev.breather.runner.plugin;

import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * The file that a provider came from.
 *
 * @param digest identifies the code that was loaded; empty for Breather's own modules
 */
public record Origin(Path file, String version, String digest) {
  /** Where a class on the module path or class path was loaded from. */
  public static Origin of(Class<?> type) {
    java.security.CodeSource source = type.getProtectionDomain().getCodeSource();
    Path file = Path.of(type.getName());
    if (source != null && source.getLocation().getProtocol().equals("file")) {
      file = Path.of(URI.create(source.getLocation().toExternalForm()));
    }
    String version =
        Optional.ofNullable(type.getModule().getDescriptor())
            .flatMap(descriptor -> descriptor.rawVersion())
            .orElse(Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), ""));
    return new Origin(file, version, "");
  }

  /** The file's name and version, as tables show them. */
  public String label() {
    return (file.getFileName() + " " + version).strip();
  }
}
