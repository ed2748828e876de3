package dev.breather.runner.task;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.advice.CountAdvice;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.output.ResultFiles;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Search;
import dev.breather.runner.solution.Status;
import dev.breather.runner.store.ResultFolder;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The skeleton of every command that computes: plan, check, open, execute, conclude, write.
 *
 * @param <R> what it finds
 */
public abstract class Task<R> {
  final Experiment experiment;
  final JobRunner runner;
  final Assurance assurance;
  final Warnings warnings = new Warnings();
  Optional<Workspace> workspace = Optional.empty();
  private final String command;
  private final List<String> files;

  Task(String command, List<String> files, Experiment experiment, Session session) {
    this.command = command;
    this.files = files;
    this.experiment = experiment;
    assurance = session.assurance();
    if (!command.equals("compare")
        && experiment.cells().stream().anyMatch(cell -> Outside.of(cell.job()).isPresent())) {
      throw new InputException(
          "integrator: a method from outside has only its final states, which 'breather compare'"
              + " measures; use that, or choose another method");
    }
    if (!command.equals("scan") && !experiment.search().equals(Search.NONE)) {
      if (experiment.search().chain().isPresent()) {
        throw new InputException(
            "continuation: only 'breather scan' starts a cell from another; use that, or remove the"
                + " key");
      }
      Log.note("find and continuation are for 'breather scan', and are not used here");
    }
    if (!command.equals("run") && !experiment.cells().get(0).observations().shown().isEmpty()) {
      Log.note("only 'breather run' draws the formulas under show, so they are not used here");
    }
    WarmUp.stopUnlessFor(experiment);
    runner = new JobRunner(session.registry(), session.threads(), session.progress());
  }

  /** The work that is known before any of it has run. */
  public abstract Plan plan();

  /** Finds the faults that only show on the grid. */
  public abstract void check();

  final void preflight(Preflight.Purpose purpose) {
    new Preflight(experiment, runner.environment(), purpose)
        .check(runner.concurrency(plan().items()))
        .forEach(warnings::add);
  }

  /** Throws for a folder in which every cell has failed. */
  final void requireSome(Stream<Status> statuses, String results) {
    if (workspace.isPresent() && statuses.allMatch(status -> status == Status.FAILED)) {
      throw new RunException(
          "every cell failed, so "
              + workspace.get().folder().root()
              + " holds no "
              + results
              + "; the warnings above say why");
    }
  }

  /** Refuses results that would not fit on the disk. */
  public void requireRoom(Destination destination) {}

  /** The options that another process needs to set up the same task. */
  public List<String> flags() {
    return List.of();
  }

  /** The most cluster tasks that these items are worth. */
  public int worthwhileTasks(List<WorkItem> items) {
    return Integer.MAX_VALUE;
  }

  /** Readies a folder that has just been opened. */
  void enter(Workspace folder, boolean shared) {}

  /** Makes sure that what the open folder holds may be continued. */
  void requireResumable(Workspace folder) {}

  /** Draws the result from the plan's outcomes, with further runs where it needs them. */
  abstract R conclude();

  /** Those of its files, in order. */
  abstract List<ResultWriter<R>> writers(Destination destination);

  /** Whether its work goes into the store of this folder, and not into memory. */
  boolean stores(Destination destination) {
    return true;
  }

  /**
   * Throws a {@link RunException} for a result that is a failure. Its files are written by then.
   */
  abstract void requireSuccess(R result);

  /** What the terminal shows. */
  public abstract String summary(R result);

  /** Does everything. Without a destination, nothing is written. */
  public final R run(Optional<Destination> destination) {
    List<WorkItem> items = plan().items();
    items.forEach(item -> MemoryEstimate.require(item.job(), item.memory()));
    check();
    destination.ifPresent(this::requireRoom);
    try (Workspace open = destination.map(this::open).orElse(null)) {
      if (open != null) {
        requireResumable(open);
        open.begin(experiment);
      }
      runner.execute(items);
      R result = conclude();
      if (open != null) {
        open.finish(experiment);
        ResultFolder folder = open.folder();
        folder.files().stream().filter(ResultFolder::isExtra).forEach(folder::remove);
        writers(destination.orElseThrow())
            .forEach(writer -> writer.write(result, new ResultFiles(folder, warnings)));
      }
      requireSuccess(result);
      return result;
    }
  }

  /** Takes the folder, and keeps all further work there. */
  public final Workspace open(Destination destination) {
    Workspace open = Workspace.open(destination, command, files, runner.environment());
    if (stores(destination)) {
      runner.storeIn(open.store());
    }
    boolean shared = destination.mode() == ResultFolder.Mode.SHARED;
    try {
      if (!shared) {
        open.store().noteOtherChoices();
      }
      enter(open, shared);
    } catch (RuntimeException e) {
      open.close();
      throw e;
    }
    workspace = Optional.of(open);
    return open;
  }

  /** What {@code --dry-run} prints. */
  public String forecast() {
    CountAdvice.give(experiment);
    return DryRun.describe(experiment, plan(), runner, 0, "and more if a reference needs refining");
  }

  public final String command() {
    return command;
  }

  public final Experiment experiment() {
    return experiment;
  }

  public final JobRunner runner() {
    return runner;
  }
}
