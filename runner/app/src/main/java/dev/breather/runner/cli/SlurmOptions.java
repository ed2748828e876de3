package dev.breather.runner.cli;

import dev.breather.runner.Cluster;
import dev.breather.runner.error.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of compare and scan for a cluster. */
final class SlurmOptions {
  @Option(names = "--slurm", description = "Submit the work as Slurm jobs.")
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

  void requireConsistent() {
    if (!slurm && (waiting || maxTasks != null || !sbatch.isEmpty())) {
      throw new InputException(
          "--wait, --sbatch and --max-tasks need --slurm; add it, or leave them out");
    }
  }

  /** Does the work here, submits it, or does the part of it that a job script names. */
  void dispatch(
      TaskCommand command,
      Supplier<Object> local,
      Function<Cluster, Cluster.Jobs> submit,
      UnaryOperator<String> part) {
    Main main = command.main;
    if (task != null) {
      main.print(part.apply(task));
    } else if (slurm) {
      Cluster cluster =
          Cluster.slurm(
              Installation.requireHome().resolve("bin/breather"), main.pluginPaths(), sbatch);
      Cluster.Jobs jobs = submit.apply(maxTasks == null ? cluster : cluster.withMaxTasks(maxTasks));
      main.print(jobs.toString());
      if (waiting) {
        main.print("\n" + jobs.await() + command.closingLine());
      }
    } else {
      main.print(local.get() + command.closingLine());
    }
  }
}
