package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.SlurmMemory;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.Destination;
import dev.breather.runner.task.Task;
import dev.breather.runner.task.Workspace;
import dev.breather.runner.text.Words;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The work of one Slurm job or array task. Started again, it goes on from its checkpoints. */
public final class SlurmTask {
  private static final Pattern NAME = Pattern.compile("([a-z]+):([0-9]{1,9})");
  private static final int LOCK_ATTEMPTS = 60;

  private SlurmTask() {}

  /** {@code name} is a stage and an index, as in cells:3. Returns what to print. */
  public static <R> String run(String name, Task<R> task, Destination destination) {
    Matcher place = NAME.matcher(name);
    Plan plan = task.plan();
    boolean report = name.startsWith(SlurmFiles.REPORT + ":");
    if (!place.matches()
        || !(report
            || plan.stages().stream().anyMatch(stage -> stage.name().equals(place.group(1))))) {
      throw new InputException(
          "--slurm-task: "
              + Words.quote(name)
              + " is no task; use --slurm, which sets this option itself");
    }
    SlurmFiles files = SlurmFiles.of(destination.folder());
    try (Workspace workspace = open(task, destination.with(ResultFolder.Mode.SHARED))) {
      Map<String, WorkItem> byKey = new HashMap<>();
      plan.items().forEach(item -> byKey.put(item.key(workspace.store()), item));
      Optional<String> tasks = SlurmFiles.read(files.tasks(place.group(1)));
      if (!report || tasks.isPresent()) {
        String line =
            tasks.orElse("").lines().skip(Integer.parseInt(place.group(2))).findFirst().orElse("");
        String done = work(List.of(line.split(" ")), byKey, task.runner(), files);
        if (!report) {
          return done;
        }
      }
      byKey.keySet().removeIf(key -> Files.exists(files.receipt(key)));
      byKey.values().removeIf(item -> item.isDone(task.runner()));
      if (!byKey.isEmpty()) {
        throw new RunException(
            Words.count(byKey.size(), "run")
                + " did not finish, so there is no report yet. "
                + Submission.HOW_TO_GO_ON);
      }
    }
    String table = task.summary(task.run(Optional.of(destination.with(ResultFolder.Mode.RESUME))));
    AtomicFile.write(files.table(), table);
    return table;
  }

  /** A task can start before the process that submitted it has let go of the folder. */
  private static Workspace open(Task<?> task, Destination destination) {
    for (int attempt = 1; ; attempt++) {
      try {
        return task.open(destination);
      } catch (InputException busy) {
        if (attempt == LOCK_ATTEMPTS) {
          throw busy;
        }
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
      }
    }
  }

  private static String work(
      List<String> keys, Map<String, WorkItem> byKey, JobRunner runner, SlurmFiles files) {
    if (!byKey.keySet().containsAll(keys)) {
      throw new RunException(
          "a plugin or a data file has changed since the study was submitted. "
              + Submission.HOW_TO_GO_ON);
    }
    List<WorkItem> items = keys.stream().map(byKey::get).toList();
    double largest = items.stream().mapToDouble(WorkItem::memory).max().orElse(0);
    if (largest > MemoryEstimate.available()) {
      throw new RunException(
          "this task has too little memory; give --sbatch="
              + SlurmMemory.option(largest)
              + ", and no -Xmx in JAVA_OPTS. "
              + Submission.HOW_TO_GO_ON);
    }
    runner.execute(items);
    keys.forEach(key -> AtomicFile.write(files.receipt(key), ""));
    return Words.count(keys.size(), "run") + " done\n";
  }
}
