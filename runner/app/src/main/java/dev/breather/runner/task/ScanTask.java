package dev.breather.runner.task;

import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.log.Log;
import dev.breather.runner.observe.SamplePlan;
import dev.breather.runner.output.ScanSummary;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.scan.Survey;
import dev.breather.runner.solution.Status;
import dev.breather.runner.store.DiskRoom;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code breather scan}: the observables of every cell, and their files. */
public final class ScanTask extends Task<Scan> {
  /**
   * A cluster task gets at least this work, about ten seconds, since each pays for Java's start.
   */
  private static final double WORK_PER_TASK = 4e9;

  private final Survey survey;
  private final Checking checking;
  private final boolean keepsFields;

  public ScanTask(Experiment experiment, Session session, boolean keepsFields) {
    super("scan", ScanFiles.NAMES, experiment, session);
    checking = session.checking();
    this.keepsFields = keepsFields;
    ScanFiles.check(experiment);
    survey = new Survey(experiment, runner, keepsFields);
  }

  @Override
  public Plan plan() {
    return survey.plan();
  }

  @Override
  public void check() {
    Cell first = experiment.cells().get(0);
    if (!(first.reference() instanceof ReferenceChoice.Computed computed)
        || Stream.of(computed.integrator(), computed.clock(), computed.space(), computed.points())
            .anyMatch(Optional::isPresent)) {
      Log.note(
          "a scan has no reference, so the keys under reference are not used; 'breather compare'"
              + " uses them");
    }
    if (first.observations().isEmpty() && !keepsFields) {
      Log.note(
          "the config has no observables, so each cell gives only its status and energy drift; add"
              + " some, as in --set 'observe.centre=at(u, 0)', or add --fields");
    }
    if (first.tolerance().isEmpty() && !first.observations().isEmpty()) {
      experiment.cells().stream()
          .flatMap(cell -> new SamplePlan(cell.job(), cell.observations()).rounding().stream())
          .findFirst()
          .ifPresent(Log::note);
    }
    int threads = runner.concurrency(plan().items());
    Preflight.checkMany(experiment, runner.environment(), threads).forEach(warnings::add);
  }

  /** Without a folder, all series stay in memory. */
  public void requireRoomInMemory() {
    if (survey.seriesBytes() > MemoryEstimate.available() / 2) {
      throw new InputException(
          "output.sample: the series need "
              + Numbers.bytes(survey.seriesBytes())
              + ", which is too much to keep in memory; sample less often, or give an Output");
    }
  }

  @Override
  public void requireRoom(Destination destination) {
    double needed =
        Math.max(ScanFiles.bytes(experiment), survey.seriesBytes())
            + plan().items().stream().mapToDouble(WorkItem::disk).sum();
    double room = DiskRoom.of(destination.folder(), needed);
    if (needed > room) {
      throw new InputException(
          "output.sample: the series"
              + (keepsFields ? " and fields" : "")
              + " of "
              + Words.count(experiment.cells().size(), "cell")
              + " need "
              + Numbers.bytes(needed)
              + ", and the disk of "
              + destination.folder()
              + " has room for "
              + Numbers.bytes(room)
              + "; give a larger output.sample"
              + (keepsFields ? " or output.every" : "")
              + ", scan fewer values, or choose another folder with --out");
    }
  }

  @Override
  public List<String> flags() {
    List<String> flags = new ArrayList<>(keepsFields ? List.of("--fields") : List.of());
    if (checking != Checking.WHERE_CHEAP) {
      flags.add(checking == Checking.NEVER ? "--no-check" : "--estimate-error");
    }
    return flags;
  }

  @Override
  public int worthwhileTasks(List<WorkItem> items) {
    return items.stream().anyMatch(WorkItem::isSearch)
        ? Integer.MAX_VALUE
        : (int) Math.ceil(items.stream().mapToDouble(WorkItem::work).sum() / WORK_PER_TASK);
  }

  @Override
  void enter(Workspace folder, boolean shared) {
    survey.writeTo(folder.folder().root());
    if (keepsFields && !shared) {
      folder.folder().claimFields(survey.fieldFiles());
    }
  }

  @Override
  public String forecast() {
    if (plan().items().stream().allMatch(item -> item.memory() < MemoryEstimate.available())) {
      check();
    }
    return DryRun.describe(
        experiment,
        plan(),
        runner,
        ScanFiles.bytes(experiment),
        "and more for the samples and the check");
  }

  @Override
  Scan conclude() {
    return survey.conclude(checking != Checking.NEVER, checking == Checking.ALWAYS, warnings);
  }

  @Override
  void write(Scan scan, ResultFolder folder) {
    ScanFiles.write(scan, folder, warnings);
  }

  @Override
  void requireSuccess(Scan scan) {
    if (workspace.isPresent()
        && scan.cells().stream().allMatch(cell -> cell.status() == Status.FAILED)) {
      throw new RunException(
          "every cell failed, so "
              + workspace.get().folder().root()
              + " holds no values; the warnings above say why");
    }
  }

  @Override
  public String summary(Scan scan) {
    return ScanSummary.text(scan);
  }
}
