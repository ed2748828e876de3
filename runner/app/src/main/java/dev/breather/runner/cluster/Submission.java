package dev.breather.runner.cluster;

import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobStore;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.Destination;
import dev.breather.runner.task.Task;
import dev.breather.runner.task.Workspace;
import dev.breather.runner.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Submits what is missing of a plan: a job array for each stage, then the job that writes the
 * report.
 */
public final class Submission {
  /** The command as it was given may hold --overwrite, which would delete the finished runs. */
  static final String HOW_TO_GO_ON =
      "To compute only what is missing, submit again with --resume and without --overwrite";

  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final long MAX_PAUSE_MILLIS = 30_000;
  private static final int MAX_SILENCES = 20;

  private final Task<?> task;
  private final Destination destination;
  private final Request request;
  private final SlurmFiles files;
  private final SbatchOptions options;
  private final Slurm slurm;
  private final StringBuilder summary = new StringBuilder();
  private JobIds jobs = JobIds.NONE;

  private Submission(Task<?> task, Destination destination, Request request, Slurm slurm) {
    this.slurm = slurm;
    this.task = task;
    this.destination = destination;
    this.request = request;
    files = SlurmFiles.of(destination.folder());
    options = new SbatchOptions(SbatchOptions.split(request.sbatch()), slurm.environment());
  }

  public static Submission submit(Task<?> task, Destination destination, Request request) {
    return submit(task, destination, request, Slurm.installed());
  }

  static Submission submit(Task<?> task, Destination destination, Request request, Slurm slurm) {
    Submission submission = new Submission(task, destination, request, slurm);
    int arrayLimit = slurm.arrayLimit(submission.options.clusters());
    Plan plan = task.plan();
    // The nodes may have more memory than this one, and then they check the data themselves.
    if (plan.items().stream().allMatch(item -> item.memory() < MemoryEstimate.available())) {
      task.check();
    }
    task.requireRoom(destination);
    QueueGuard.requireIdle(destination, slurm);
    Experiment experiment = task.experiment();
    boolean again =
        destination.mode() == ResultFolder.Mode.FRESH
            && SlurmFiles.read(submission.files.config(experiment))
                .equals(Optional.of(experiment.yaml()));
    try (Workspace workspace =
        task.open(again ? destination.with(ResultFolder.Mode.RESUME) : destination)) {
      workspace.begin(experiment);
      submission.queue(plan, workspace.store(), arrayLimit);
    }
    return submission;
  }

  private List<WorkItem> missing(Plan.Stage stage, JobStore store) {
    Map<String, WorkItem> missing = new LinkedHashMap<>();
    for (WorkItem item : stage.items()) {
      Path receipt = files.receipt(item.key(store));
      boolean leavesOnlyReceipt = item.isSearch() && item.product().isEmpty();
      if (!(leavesOnlyReceipt ? Files.exists(receipt) : item.isDone(task.runner()))) {
        AtomicFile.delete(receipt);
        missing.put(item.key(store), item);
      }
    }
    return List.copyOf(missing.values());
  }

  /** Deals items out, longest first, each to the task with the least work so far. */
  static List<List<WorkItem>> deal(List<WorkItem> items, int maxTasks) {
    DoubleSummaryStatistics work = items.stream().mapToDouble(WorkItem::work).summaryStatistics();
    // More tasks would end no sooner than the longest item does.
    int count =
        (int) Math.min(Math.min(maxTasks, items.size()), Math.ceil(work.getSum() / work.getMax()));
    List<List<WorkItem>> tasks =
        Stream.<List<WorkItem>>generate(ArrayList::new).limit(count).toList();
    double[] loads = new double[count];
    for (WorkItem item :
        items.stream().sorted(Comparator.comparingDouble(WorkItem::work).reversed()).toList()) {
      int lightest = 0;
      for (int i = 1; i < count; i++) {
        lightest = loads[i] < loads[lightest] ? i : lightest;
      }
      tasks.get(lightest).add(item);
      loads[lightest] += item.work();
    }
    return tasks;
  }

  /** The tasks of one job array, and what they are for. */
  private record Batch(String stage, String purpose, List<List<WorkItem>> tasks) {}

  private List<List<WorkItem>> share(List<WorkItem> items, int limit) {
    return deal(items, Math.max(1, Math.min(limit, task.worthwhileTasks(items))));
  }

  /** An array for each stage. Where --max-tasks leaves no room for that, the stages share one. */
  private List<Batch> batches(Plan plan, JobStore store, int arrayLimit) {
    List<Batch> batches = new ArrayList<>();
    List<WorkItem> all = new ArrayList<>();
    for (Plan.Stage stage : plan.stages()) {
      List<WorkItem> items = missing(stage, store);
      if (!items.isEmpty()) {
        batches.add(new Batch(stage.name(), stage.name(), share(items, arrayLimit)));
        all.addAll(items);
      }
    }
    int besideReport = request.maxTasks() - 1;
    if (batches.stream().mapToInt(batch -> batch.tasks.size()).sum() <= besideReport) {
      return batches;
    }
    return List.of(
        new Batch(
            besideReport == 0 ? SlurmFiles.REPORT : batches.get(batches.size() - 1).stage,
            batches.stream().map(Batch::stage).collect(Collectors.joining(" and ")),
            share(all, Math.min(arrayLimit, besideReport))));
  }

  private void queue(Plan plan, JobStore store, int arrayLimit) {
    AtomicFile.delete(files.jobIds());
    AtomicFile.delete(files.table());
    AtomicFile.delete(files.tasks(SlurmFiles.REPORT));
    AtomicFile.write(files.config(task.experiment()), task.experiment().yaml());
    JobScript script =
        new JobScript(
            task, destination, InstallationCopy.of(request, files.installation()), options);
    try {
      String last = "the report";
      for (Batch batch : batches(plan, store, arrayLimit)) {
        writeTasks(batch, store);
        int runs = batch.tasks.stream().mapToInt(List::size).sum();
        String work = Words.count(runs, "run") + " for " + batch.purpose;
        if (batch.stage.equals(SlurmFiles.REPORT)) {
          last = work + ", then " + last;
        } else {
          int count = batch.tasks.size();
          List<String> array = List.of("--array=0-" + (count - 1), output(batch.stage, "-%A_%a"));
          queueJob(
              batch.stage,
              script,
              arrayLimit > 0 ? array : List.of(),
              work + " in " + Words.count(count, "task"));
        }
      }
      queueJob(SlurmFiles.REPORT, script, List.of(), last);
    } catch (RunException e) {
      slurm.cancel(jobs);
      throw e;
    }
  }

  private void writeTasks(Batch batch, JobStore store) {
    StringBuilder lines = new StringBuilder();
    for (List<WorkItem> items : batch.tasks) {
      lines.append(
          items.stream().map(item -> item.key(store)).collect(Collectors.joining(" ", "", "\n")));
    }
    AtomicFile.write(files.tasks(batch.stage), lines.toString());
  }

  private void queueJob(String stage, JobScript script, List<String> array, String what) {
    AtomicFile.write(files.script(stage), script.text(stage));
    List<String> all = new ArrayList<>();
    Collections.addAll(all, "--job-name=breather-" + stage, "--chdir=" + files.folder());
    Collections.addAll(all, "--open-mode=append", "--requeue", "--ntasks=1");
    all.addAll(array.isEmpty() ? List.of(output(stage, "-%j")) : array);
    all.addAll(options.words());
    all.addAll(jobs.asDependency());
    String id = slurm.submit(all, files.script(stage));
    jobs = jobs.and(id);
    // At once, so that a submission that is cut short leaves no job unknown.
    AtomicFile.write(files.jobIds(), jobs.text());
    summary.append("job " + JobIds.number(id) + ": " + what + "\n");
  }

  /** Slurm reads % as a pattern anywhere in the path, unless the path has a backslash. */
  private String output(String stage, String pattern) {
    String path = files.folder().resolve(stage).toString();
    return "--output="
        + (path.contains("\\") ? path.replace("\\", "\\\\") : path.replace("%", "%%") + pattern)
        + ".log";
  }

  /** What was submitted, and how to follow it. */
  public String describe() {
    return """
    %s
    Follow them:  %s
    Their logs:   %s
    Cancel them:  %s
    A task may be lost or run out of time.
    %s.
    """
        .formatted(
            summary,
            JobIds.asTyped(jobs.squeue()),
            files.folder(),
            JobIds.asTyped(jobs.scancel()),
            HOW_TO_GO_ON);
  }

  /** Waits until the jobs have left the queue, and returns the study's table. */
  public String await() {
    long pause = FIRST_PAUSE_MILLIS;
    int silences = 0;
    for (Slurm.State state = slurm.status(jobs).state();
        state != Slurm.State.ENDED;
        state = slurm.status(jobs).state()) {
      silences = state == Slurm.State.QUEUED ? 0 : silences + 1;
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
                        + " say why. "
                        + HOW_TO_GO_ON));
  }
}
