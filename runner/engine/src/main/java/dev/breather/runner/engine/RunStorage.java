package dev.breather.runner.engine;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Recording;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.store.ResultFolder;
import java.util.Optional;

/** The place of a single run. Its checkpoints stay, so that a later end extends it. */
public record RunStorage(Optional<ResultFolder> folder) implements Storage {
  @Override
  public Solution simulate(Cell cell, JobRunner runner) {
    Job job = cell.job();
    return Recording.of(
            cell,
            Snapshots.toJudge(cell),
            runner.store().map(store -> store.runCheckpoints(job)),
            folder.map(open -> open.workFolder().resolve("run.samples")),
            folder.map(open -> open.claim(Recorder.FILE)))
        .simulate(job, runner);
  }

  @Override
  public Solution keep(Solution solution) {
    if (solution.ending() instanceof Ending.OutOfReach) {
      folder.ifPresent(open -> open.remove(Recorder.FILE));
    }
    return solution;
  }
}
