package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Words;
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
  private Path file;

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
  private @Nullable Integer threads;

  @Option(names = "--overwrite", description = "Replace the results in the folder.")
  private boolean overwrite;

  Breather breather(Main main) {
    return threads == null ? main.breather() : main.breather().withThreads(threads);
  }

  Config config() {
    Config config = Config.from(file);
    for (String override : overrides) {
      int equals = override.indexOf('=');
      if (equals < 1) {
        throw new InputException(
            "--set: " + Words.quote(override) + " is not KEY=VALUE; write it as in step=0.01");
      }
      config = config.with(override.substring(0, equals), override.substring(equals + 1));
    }
    return config;
  }

  Output output() {
    Output output = Output.to(out == null ? Path.of("results", Config.from(file).name()) : out);
    return overwrite ? output.overwriting() : output;
  }

  String closingLine() {
    return "\nResults are in " + output().folder() + "; open report.html\n";
  }
}
