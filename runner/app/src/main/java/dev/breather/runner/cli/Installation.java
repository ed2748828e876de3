package dev.breather.runner.cli;

import dev.breather.runner.error.InputException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that the launcher started Breather from. */
final class Installation {
  private Installation() {}

  static Optional<Path> home() {
    return Optional.ofNullable(System.getProperty("breather.home")).map(Path::of);
  }

  static Path requireHome() {
    return home()
        .orElseThrow(
            () ->
                new InputException(
                    "this command needs an installation; start it through bin/breather"));
  }

  /** The installation's plugins folder, and the paths in BREATHER_PLUGINS. */
  static List<Path> standingPlugins() {
    Stream<Path> installed =
        home().map(home -> home.resolve("plugins")).filter(Files::isDirectory).stream();
    String variable = Objects.requireNonNullElse(System.getenv("BREATHER_PLUGINS"), "");
    return Stream.concat(
            installed,
            Arrays.stream(variable.split(File.pathSeparator))
                .filter(path -> !path.isBlank())
                .map(Path::of))
        .toList();
  }
}
