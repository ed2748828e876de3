package dev.breather.runner.cluster;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.store.JobStore;
import dev.breather.runner.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The smallest piece of a study that a task takes on: one job, or one search for a tolerance.
 *
 * @param work what it costs, in the units of {@link Job#work()}
 */
record WorkItem(String key, double work, Job job, Optional<Cell> search) {
  /** The steps of a search are unknown, so any guess that is the same for all will do. */
  private static final double SEARCH_STEPS = 1000;

  static List<WorkItem> references(Experiment experiment, JobRunner runner, JobStore store) {
    return experiment.cells().get(0).tolerance().isPresent()
        ? List.of()
        : Study.referenceJobs(experiment, runner).stream().map(job -> of(job, store)).toList();
  }

  static List<WorkItem> cells(Experiment experiment, JobStore store) {
    return experiment.cells().stream()
        .map(
            cell ->
                cell.tolerance()
                    .map(
                        goal ->
                            new WorkItem(
                                store
                                    .identity(cell.job())
                                    .with(
                                        "tolerance",
                                        Double.toHexString(goal.limit())
                                            + " "
                                            + cell.measure().norm().key()
                                            + " "
                                            + cell.measure().integral())
                                    .key(),
                                SEARCH_STEPS * cell.job().work(),
                                cell.job(),
                                Optional.of(cell)))
                    .orElseGet(() -> of(cell.job(), store)))
        .toList();
  }

  private static WorkItem of(Job job, JobStore store) {
    return new WorkItem(store.key(job), job.work(), job, Optional.empty());
  }

  /** Deals units out, longest first, each to the task with the least work so far. */
  static List<List<WorkItem>> group(List<WorkItem> units, int mostTasks) {
    double total = units.stream().mapToDouble(WorkItem::work).sum();
    double largest = units.stream().mapToDouble(WorkItem::work).max().orElse(1);
    // More tasks would end no sooner than the longest unit does.
    int count = (int) Math.min(Math.min(mostTasks, units.size()), Math.ceil(total / largest));
    List<List<WorkItem>> tasks =
        Stream.<List<WorkItem>>generate(ArrayList::new).limit(count).toList();
    double[] loads = new double[count];
    for (WorkItem unit :
        units.stream().sorted(Comparator.comparingDouble(WorkItem::work).reversed()).toList()) {
      int lightest =
          IntStream.range(0, count).reduce((a, b) -> loads[b] < loads[a] ? b : a).orElseThrow();
      tasks.get(lightest).add(unit);
      loads[lightest] += unit.work;
    }
    return tasks;
  }
}
