package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.output.Findings;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.store.AtomicFile;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.study.Study;
import dev.breather.runner.task.CompareTask;
import dev.breather.runner.task.Destination;
import dev.breather.runner.task.Session;
import dev.breather.runner.task.Workspace;
import dev.breather.runner.text.Words;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The work of one Slurm job or array task. Started again, it goes on from its checkpoints. */
public final class SlurmTask {
  private static final Pattern NAME =
      Pattern.compile(
          "("
              + String.join("|", SlurmFiles.REFERENCES, SlurmFiles.CELLS, SlurmFiles.REPORT)
              + "):([0-9]{1,9})");
  private static final int LOCK_ATTEMPTS = 60;

  private SlurmTask() {}

  /** {@code name} is a stage and an index, as in cells:3. Returns what to print. */
  public static String run(
      String name, Experiment experiment, Session session, Destination destination) {
    Matcher task = NAME.matcher(name);
    if (!task.matches()) {
      throw new InputException(
          "--slurm-task: "
              + Words.quote(name)
              + " is no task; use --slurm, which sets this option itself");
    }
    SlurmFiles files = SlurmFiles.of(destination.folder());
    boolean report = task.group(1).equals(SlurmFiles.REPORT);
    try (Workspace workspace = open(destination.with(ResultFolder.Mode.SHARED), session)) {
      JobRunner runner =
          new JobRunner(
              session.registry(),
              session.threads(),
              session.progress(),
              Optional.of(workspace.store()));
      List<WorkItem> units =
          Stream.concat(
                  WorkItem.references(experiment, runner, workspace.store()).stream(),
                  WorkItem.cells(experiment, workspace.store()).stream())
              .toList();
      if (!report) {
        return work(
            units,
            SlurmFiles.read(files.tasks(task.group(1)))
                .orElse("")
                .lines()
                .skip(Integer.parseInt(task.group(2)))
                .findFirst()
                .orElse(""),
            runner,
            files);
      }
      long missing =
          units.stream()
              .filter(
                  unit ->
                      !Files.exists(files.receipt(unit))
                          && (unit.search().isPresent() || !runner.has(unit.job())))
              .map(WorkItem::key)
              .distinct()
              .count();
      if (missing > 0) {
        throw new RunException(
            Words.count(missing, "run")
                + " did not finish, so there is no report yet; submit the same command again, which"
                + " fills only what is missing");
      }
    }
    String table =
        Findings.of(
                CompareTask.run(
                    experiment, session, Optional.of(destination.with(ResultFolder.Mode.RESUME))))
            .plainText();
    AtomicFile.write(files.table(), table);
    return table;
  }

  /** A task can start before the process that submitted it has let go of the folder. */
  private static Workspace open(Destination destination, Session session) {
    for (int attempt = 1; ; attempt++) {
      try {
        return CompareTask.open(destination, session.registry());
      } catch (InputException busy) {
        if (attempt == LOCK_ATTEMPTS) {
          throw busy;
        }
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
      }
    }
  }

  private static String work(
      List<WorkItem> units, String line, JobRunner runner, SlurmFiles files) {
    Set<String> keys = new HashSet<>(List.of(line.split(" ")));
    List<WorkItem> own = units.stream().filter(unit -> keys.remove(unit.key())).toList();
    if (!keys.isEmpty()) {
      throw new RunException(
          "a plugin or a data file has changed since the study was submitted; submit it again");
    }
    runner.runAll(own.stream().filter(unit -> unit.search().isEmpty()).map(WorkItem::job).toList());
    for (WorkItem unit : own) {
      unit.search().ifPresent(cell -> Study.seek(cell, runner));
      AtomicFile.write(files.receipt(unit), "");
    }
    return Words.count(own.size(), "run") + " done\n";
  }
}
