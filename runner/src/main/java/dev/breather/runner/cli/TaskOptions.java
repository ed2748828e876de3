package dev.breather.runner.cli;

import dev.breather.runner.config.Resolver;
import dev.breather.runner.config.Settings;
import dev.breather.runner.error.InputException;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that run and compare share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class TaskOptions {
  @Parameters(paramLabel = "CONFIG", description = "A YAML or .properties file.")
  private Path config;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. Default: results/ plus the config's name.")
  private @Nullable Path out;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key; an empty value removes it. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--overwrite", description = "Replace the results in the folder.")
  private boolean overwrite;

  Session session(Main main) {
    if (threads < 1) {
      throw new InputException("--threads: '" + threads + "' must be 1 or more");
    }
    return new Session(Registry.installed(), threads, main.progress());
  }

  Experiment experiment(Session session) {
    Settings settings = Settings.read(config);
    overrides.forEach(settings::override);
    return Resolver.resolve(settings, session.registry());
  }

  Path out(Experiment experiment) {
    return out == null ? Path.of("results", experiment.name()) : out;
  }

  ResultFolder.Mode mode() {
    return overwrite ? ResultFolder.Mode.OVERWRITE : ResultFolder.Mode.FRESH;
  }
}
