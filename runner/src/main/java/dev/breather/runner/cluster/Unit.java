package dev.breather.runner.cluster;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.store.JobStore;
import dev.breather.runner.study.Solver;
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
record Unit(String key, double work, Job job, Optional<Cell> search) {
  /** The steps of a search are unknown, so any guess that is the same for all will do. */
  private static final double SEARCH_STEPS = 1000;

  static List<Unit> references(Experiment experiment, Solver solver, JobStore store) {
    return experiment.cells().get(0).goal().isPresent()
        ? List.of()
        : Study.referenceJobs(experiment, solver).stream().map(job -> of(job, store)).toList();
  }

  static List<Unit> cells(Experiment experiment, JobStore store) {
    return experiment.cells().stream()
        .map(
            cell ->
                cell.goal()
                    .map(
                        goal ->
                            new Unit(
                                store
                                    .identity(cell.job())
                                    .with(
                                        "tolerance",
                                        Double.toHexString(goal.tolerance())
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

  private static Unit of(Job job, JobStore store) {
    return new Unit(store.key(job), job.work(), job, Optional.empty());
  }

  /** Deals units out, longest first, each to the task with the least work so far. */
  static List<List<Unit>> group(List<Unit> units, int mostTasks) {
    double total = units.stream().mapToDouble(Unit::work).sum();
    double largest = units.stream().mapToDouble(Unit::work).max().orElse(1);
    // More tasks would end no sooner than the longest unit does.
    int count = (int) Math.min(Math.min(mostTasks, units.size()), Math.ceil(total / largest));
    List<List<Unit>> tasks = Stream.<List<Unit>>generate(ArrayList::new).limit(count).toList();
    double[] loads = new double[count];
    for (Unit unit :
        units.stream().sorted(Comparator.comparingDouble(Unit::work).reversed()).toList()) {
      int lightest =
          IntStream.range(0, count).reduce((a, b) -> loads[b] < loads[a] ? b : a).orElseThrow();
      tasks.get(lightest).add(unit);
      loads[lightest] += unit.work;
    }
    return tasks;
  }
}
