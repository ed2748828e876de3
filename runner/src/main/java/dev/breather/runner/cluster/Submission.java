package dev.breather.runner.cluster;

import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.store.AtomicFile;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.CompareTask;
import dev.breather.runner.task.Destination;
import dev.breather.runner.task.Workspace;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * Submits what is missing of a study: references, then cells, then the job that writes the report.
 */
public final class Submission {
  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final long MAX_PAUSE_MILLIS = 30_000;
  private static final int MAX_SILENCES = 20;

  private final Experiment experiment;
  private final Destination destination;
  private final Request request;
  private final SlurmFiles files;
  private final List<String> options;
  private final List<String> ids = new ArrayList<>();
  private final StringBuilder summary = new StringBuilder();

  private Submission(Experiment experiment, Destination destination, Request request) {
    this.experiment = experiment;
    this.destination = destination;
    this.request = request;
    files = SlurmFiles.of(destination.folder());
    options = SbatchOptions.split(request.sbatch());
  }

  public static Submission submit(
      Experiment experiment, Registry registry, Destination destination, Request request) {
    Submission submission = new Submission(experiment, destination, request);
    int arrayLimit = Slurm.arrayLimit();
    requireIdle(destination.folder());
    MemoryEstimate memoryEstimate = new MemoryEstimate();
    // The nodes may have more memory than this one, and then they check the data themselves.
    if (experiment.cells().stream()
        .allMatch(cell -> memoryEstimate.ofCell(cell.job()) < MemoryEstimate.available())) {
      Preflight.check(experiment, registry, true).forEach(new Warnings()::add);
    }
    boolean again =
        destination.mode() == ResultFolder.Mode.FRESH
            && SlurmFiles.read(submission.files.config(experiment))
                .equals(Optional.of(experiment.yaml()));

    try (Workspace workspace =
        CompareTask.open(
            again ? destination.with(ResultFolder.Mode.RESUME) : destination, registry)) {
      workspace.begin(experiment);
      JobRunner runner = new JobRunner(registry, 1, Progress.NONE, Optional.of(workspace.store()));
      int most = Math.max(1, Math.min(arrayLimit, request.mostTasks().orElse(arrayLimit)));
      Set<String> planned = new HashSet<>();
      List<List<WorkItem>> references =
          WorkItem.group(
              submission.missing(
                  WorkItem.references(experiment, runner, workspace.store()), runner, planned),
              most);
      List<List<WorkItem>> cells =
          WorkItem.group(
              submission.missing(WorkItem.cells(experiment, workspace.store()), runner, planned),
              most);
      submission.queue(references, cells, arrayLimit > 0);
    }
    return submission;
  }

  /** Refuses a folder whose jobs are still in the queue, where no lock shows them. */
  public static void requireIdle(Path results) {
    List<String> earlier =
        SlurmFiles.read(SlurmFiles.of(results).jobIds())
            .map(text -> text.lines().toList())
            .orElse(List.of());
    long active;
    try {
      active = earlier.isEmpty() ? 0 : Slurm.active(earlier).orElse(0);
    } catch (InputException noSlurmHere) {
      active = 0;
    }
    if (active > 0) {
      throw new InputException(
          results
              + " still has Slurm jobs; wait for them, or run: scancel "
              + Slurm.numbers(earlier, " "));
    }
  }

  private List<WorkItem> missing(List<WorkItem> units, JobRunner runner, Set<String> planned) {
    List<WorkItem> missing =
        units.stream()
            .filter(
                unit ->
                    planned.add(unit.key())
                        && !(unit.search().isPresent()
                            ? Files.exists(files.receipt(unit))
                            : runner.has(unit.job())))
            .toList();
    missing.forEach(unit -> AtomicFile.delete(files.receipt(unit)));
    return missing;
  }

  private void queue(List<List<WorkItem>> references, List<List<WorkItem>> cells, boolean arrays) {
    AtomicFile.delete(files.table());
    AtomicFile.write(files.config(experiment), experiment.yaml());
    try {
      queueStage(SlurmFiles.REFERENCES, references, arrays);
      queueStage(SlurmFiles.CELLS, cells, arrays);
      summary
          .append("job ")
          .append(Slurm.number(queueJob(SlurmFiles.REPORT, List.of())))
          .append(": the report\n");
    } catch (RunException e) {
      Slurm.cancel(ids);
      throw e;
    }
    AtomicFile.write(files.jobIds(), String.join("\n", ids) + "\n");
  }

  private void queueStage(String stage, List<List<WorkItem>> tasks, boolean arrays) {
    if (!tasks.isEmpty()) {
      AtomicFile.write(
          files.tasks(stage),
          tasks.stream()
              .map(
                  task ->
                      task.stream().map(WorkItem::key).collect(Collectors.joining(" ", "", "\n")))
              .collect(Collectors.joining()));
      String id =
          queueJob(
              stage,
              arrays
                  ? List.of("--array=0-" + (tasks.size() - 1), output(stage, "-%A_%a"))
                  : List.of());
      summary
          .append("job ")
          .append(Slurm.number(id))
          .append(": ")
          .append(Words.count(tasks.stream().mapToInt(List::size).sum(), "run"))
          .append(" for ")
          .append(stage)
          .append(" in ")
          .append(Words.count(tasks.size(), "task"))
          .append('\n');
    }
  }

  /** After "afterok", a failed task would leave the later jobs pending for ever. */
  private String queueJob(String stage, List<String> array) {
    AtomicFile.write(files.script(stage), script(stage));
    List<String> all =
        new ArrayList<>(
            List.of(
                "--job-name=breather-" + stage,
                "--chdir=" + files.folder(),
                "--open-mode=append",
                "--requeue",
                "--ntasks=1"));
    all.addAll(array.isEmpty() ? List.of(output(stage, "-%j")) : array);
    if (!ids.isEmpty()) {
      all.add("--dependency=afterany:" + Slurm.numbers(ids, ":"));
    }
    all.addAll(options);
    String id = Slurm.submit(all, files.script(stage));
    ids.add(id);
    return id;
  }

  /** Slurm reads % as a pattern anywhere in the path, unless the path has a backslash. */
  private String output(String stage, String pattern) {
    String path = files.folder().resolve(stage).toString();
    return "--output="
        + (path.contains("\\") ? path.replace("\\", "\\\\") : path.replace("%", "%%") + pattern)
        + ".log";
  }

  /** With exec, Slurm's SIGTERM reaches Java, which then writes its checkpoints. */
  private String script(String stage) {
    List<String> words =
        new ArrayList<>(
            List.of(
                request.launcher().toString(),
                "compare",
                files.config(experiment).toString(),
                "--out",
                destination.folder().toAbsolutePath().toString(),
                "--checkpoint-every",
                Numbers.full(destination.checkpointInterval().toMillis() / 1e3)));
    request
        .plugins()
        .forEach(plugin -> words.addAll(List.of("--plugins", plugin.toAbsolutePath().toString())));
    return "#!/bin/sh\nunset BREATHER_PLUGINS\nexec "
        + words.stream().map(Submission::quote).collect(Collectors.joining(" "))
        + " \\\n  --threads \"${SLURM_CPUS_PER_TASK:-1}\" --slurm-task \""
        + stage
        + ":${SLURM_ARRAY_TASK_ID:-0}\"\n";
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** What was submitted, and how to follow it. */
  public String describe() {
    return summary
        + "\nFollow them:  squeue --jobs="
        + Slurm.numbers(ids, ",")
        + "\nTheir logs:   "
        + files.folder()
        + "\nCancel them:  scancel "
        + Slurm.numbers(ids, " ")
        + "\nIf a task is lost, the same command submits only what is missing.\n";
  }

  /** Waits until the jobs have left the queue, and returns the study's table. */
  public String await() {
    long pause = FIRST_PAUSE_MILLIS;
    int silences = 0;
    for (OptionalLong active = Slurm.active(ids);
        active.orElse(1) > 0;
        active = Slurm.active(ids)) {
      silences = active.isPresent() ? 0 : silences + 1;
      if (silences > MAX_SILENCES) {
        throw new RunException(
            "squeue does not answer; the jobs go on, so look at "
                + destination.folder()
                + " later");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      pause = Math.min(MAX_PAUSE_MILLIS, pause * 9 / 8);
    }
    return SlurmFiles.read(files.table())
        .orElseThrow(
            () ->
                new RunException(
                    "the jobs ended without a report; their logs in "
                        + files.folder()
                        + " say why. The same command submits only what is missing"));
  }
}
