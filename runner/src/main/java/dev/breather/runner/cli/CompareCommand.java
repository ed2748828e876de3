package dev.breather.runner.cli;

import dev.breather.runner.cluster.Request;
import dev.breather.runner.cluster.SlurmTask;
import dev.breather.runner.cluster.Submission;
import dev.breather.runner.config.Resolver;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.WorkCounter;
import dev.breather.runner.log.Log;
import dev.breather.runner.plugin.Plugins;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.task.Session;
import dev.breather.runner.vector.VectorLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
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
  private @Nullable Integer mostTasks;

  @Option(names = "--wait", description = "Wait for the Slurm jobs, and print the table.")
  private boolean waiting;

  @Option(names = "--slurm-task", hidden = true)
  private @Nullable String task;

  @Override
  public void run() {
    if (!slurm && (waiting || mostTasks != null || !sbatch.isEmpty())) {
      throw new InputException(
          "--wait, --sbatch and --max-tasks need --slurm; add it, or leave them out");
    }
    if (options.isDryRun()) {
      main.print(options.breather(main).forecastStudy(options.config()));
    } else if (slurm || task != null) {
      onCluster();
    } else {
      Submission.requireIdle(options.destination().folder());
      main.print(
          options.breather(main).compare(options.config(), options.output())
              + options.closingLine());
    }
  }

  private void onCluster() {
    if (mostTasks != null && mostTasks < 1) {
      throw new InputException("--max-tasks: '" + mostTasks + "' must be 1 or more");
    }
    VectorLoader.load();
    Plugins plugins = Plugins.load(main.pluginPaths());
    plugins.faults().forEach(Log::warn);
    Registry registry = Registry.of(plugins.providers());
    Experiment experiment = Resolver.resolve(options.settings(), registry);
    if (task != null) {
      main.print(
          SlurmTask.run(
              task,
              experiment,
              new Session(
                  registry,
                  Math.max(1, options.threads()),
                  new WorkCounter(main.progress()::progressed),
                  false),
              options.destination()));
      return;
    }
    Request request =
        new Request(
            Installation.requireHome().resolve("bin/breather"),
            main.pluginPaths(),
            sbatch,
            mostTasks == null ? OptionalInt.empty() : OptionalInt.of(mostTasks));
    Submission submission = Submission.submit(experiment, registry, options.destination(), request);
    main.print(submission.describe());
    if (waiting) {
      main.print("\n" + submission.await() + options.closingLine());
    }
  }
}
