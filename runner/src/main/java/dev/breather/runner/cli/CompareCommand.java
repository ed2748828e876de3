package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.Cluster;
import dev.breather.runner.Config;
import dev.breather.runner.error.InputException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "compare",
    description = "Run every combination of the listed values, each against a reference.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompareCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private TaskOptions options;

  @Option(names = "--slurm", description = "Submit the study as Slurm jobs.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Pass an option on, as in --sbatch=--time=8:00:00. Repeatable.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--max-tasks",
      paramLabel = "N",
      description = "The most tasks in a job array. Default: the site's limit.")
  private @Nullable Integer maxTasks;

  @Option(names = "--wait", description = "Wait for the Slurm jobs, and print the table.")
  private boolean waiting;

  @Option(names = "--slurm-task", hidden = true)
  private @Nullable String task;

  @Override
  public void run() {
    if (!slurm && (waiting || maxTasks != null || !sbatch.isEmpty())) {
      throw new InputException(
          "--wait, --sbatch and --max-tasks need --slurm; add it, or leave them out");
    }
    Config config = options.config();
    Breather breather = options.breather(main);
    if (options.isDryRun()) {
      main.print(breather.forecastStudy(config));
    } else if (task != null) {
      main.print(breather.runPartOfStudy(config, options.output(), task));
    } else if (slurm) {
      Cluster cluster =
          Cluster.slurm(
              Installation.requireHome().resolve("bin/breather"), main.pluginPaths(), sbatch);
      Cluster.Jobs jobs =
          breather.submitStudy(
              config,
              options.output(),
              maxTasks == null ? cluster : cluster.withMaxTasks(maxTasks));
      main.print(jobs.toString());
      if (waiting) {
        main.print("\n" + jobs.await() + options.closingLine());
      }
    } else {
      main.print(breather.compare(config, options.output()) + options.closingLine());
    }
  }
}
