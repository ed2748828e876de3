package dev.breather.runner;

import dev.breather.runner.config.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A problem and its methods, in the keys of a config file. It is immutable, and is checked when it
 * is run.
 */
public final class Config {
  private final String name;
  private final Supplier<Settings> base;
  private final List<String> assignments;

  private Config(String name, Supplier<Settings> base, List<String> assignments) {
    this.name = name;
    this.base = base;
    this.assignments = assignments;
  }

  /** A config with no keys yet. The name heads its report. */
  public static Config named(String name) {
    return new Config(name, () -> Settings.empty(name), List.of());
  }

  /** The config in a YAML or .properties file, which is read when it is run. */
  public static Config from(Path file) {
    return new Config(Settings.nameOf(file), () -> Settings.read(file), List.of());
  }

  /**
   * This config with a key set, as {@code --set} does it: a formula, a name, a list such as {@code
   * [lei, strang]}, or an empty string to remove the key.
   */
  public Config with(String key, String value) {
    return new Config(
        name, base, Stream.concat(assignments.stream(), Stream.of(key + "=" + value)).toList());
  }

  /** This config with a key set to a number, or swept over several. */
  public Config with(String key, double first, double... more) {
    return with(
        key,
        DoubleStream.concat(DoubleStream.of(first), Arrays.stream(more))
            .mapToObj(Double::toString)
            .collect(Collectors.joining(", ", "[", "]")));
  }

  /** The name of the config, which for a file is its name without the ending. */
  public String name() {
    return name;
  }

  Settings settings() {
    Settings settings = base.get();
    assignments.forEach(settings::override);
    return settings;
  }
}
