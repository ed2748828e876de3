package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import dev.breather.runner.task.Destination;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** What run, compare and scan share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
abstract class TaskCommand implements Runnable {
  private static final double MAX_INTERVAL = 1e8;

  @ParentCommand Main main;

  @Parameters(paramLabel = "CONFIG", description = "A YAML or .properties file.")
  Path file;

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

  @Option(names = "--resume", description = "Go on with the results in the folder.")
  private boolean resume;

  @Option(names = "--overwrite", description = "Replace the results in the folder.")
  private boolean overwrite;

  @Option(names = "--checkpoint-every", paramLabel = "SECONDS", description = "Default: 60.")
  private double interval = (double) Destination.USUAL_INTERVAL.toSeconds();

  @Option(
      names = "--dry-run",
      description = "Print the cells, steps, memory, disk and time, and run nothing.")
  boolean dryRun;

  /** Takes an option from a {@link PlainCall}, if it is one of these. */
  boolean take(String option, PlainCall call) {
    switch (option) {
      case "--out" -> out = Path.of(call.value());
      case "--set" -> overrides.add(call.value());
      case "--threads" -> threads = Integer.parseInt(call.value());
      case "--resume" -> resume = true;
      case "--overwrite" -> overwrite = true;
      case "--dry-run" -> dryRun = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  Breather breather() {
    return main.breather().withThreads(threads);
  }

  Config config() {
    String typed = System.getenv(LostCarets.VARIABLE);
    if (typed != null) {
      LostCarets.warning(overrides, typed).ifPresent(Log::warn);
    }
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
    if (resume && overwrite) {
      throw new InputException("--resume and --overwrite contradict each other; give one");
    }
    if (!(interval > 0 && interval < MAX_INTERVAL)) {
      throw new InputException(
          "--checkpoint-every: '"
              + Numbers.brief(interval)
              + "' must be a number of seconds above 0, and below 1e8");
    }
    Output output =
        Output.to(out == null ? Path.of("results", Config.from(file).name()) : out)
            .withCheckpointsEvery(Duration.ofMillis((long) Math.ceil(1e3 * interval)));
    return resume ? output.resuming() : overwrite ? output.overwriting() : output;
  }

  String closingLine() {
    return "\nResults are in " + output().folder() + "; open report.html\n";
  }
}
