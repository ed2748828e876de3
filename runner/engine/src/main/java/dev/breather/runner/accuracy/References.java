package dev.breather.runner.accuracy;

import dev.breather.api.Wall;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.ReferenceChoice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Finds the references of an experiment's cells, and settles them. */
public final class References {
  private final JobRunner runner;
  private final Map<Reference, List<Cell>> cells = new LinkedHashMap<>();
  private final Map<List<Integer>, Reference> byPosition = new HashMap<>();

  public References(Experiment experiment, JobRunner runner) {
    this.runner = runner;
    // Other boundary conditions make another problem.
    Groups.of(experiment.cells(), cell -> List.of(cell.posed(), walls(cell.job().discretization())))
        .forEach(this::plan);
    cells.forEach(
        (reference, sharing) ->
            sharing.forEach(cell -> byPosition.put(cell.position(), reference)));
  }

  private static List<List<Wall>> walls(Discretization grid) {
    return IntStream.range(0, grid.points().size()).mapToObj(grid::walls).toList();
  }

  private void plan(List<Cell> ofOneProblem) {
    ReferencePlan.Spread spread = ReferencePlan.Spread.of(ofOneProblem);
    Map<ReferencePlan, List<Cell>> byPlan = new LinkedHashMap<>();
    for (Cell cell : ofOneProblem) {
      if (cell.reference() instanceof ReferenceChoice.Computed choice) {
        byPlan
            .computeIfAbsent(
                ReferencePlan.of(cell.job(), choice, spread, runner.environment().registry()),
                key -> new ArrayList<>())
            .add(cell);
      } else {
        cells
            .computeIfAbsent(new ExactReference(cell.reference(), runner), key -> new ArrayList<>())
            .add(cell);
      }
    }
    byPlan.forEach(
        (plan, sharing) -> cells.put(new ComputedReference(plan, sharing, runner), sharing));
  }

  /** The references' first jobs. */
  public List<Job> jobs() {
    return cells.keySet().stream()
        .flatMap(reference -> reference.jobs().stream())
        .distinct()
        .toList();
  }

  /** The cells must have run. */
  public void settle() {
    List<WorkItem> items = new ArrayList<>();
    cells.forEach(
        (reference, sharing) ->
            reference
                .used()
                .job()
                .ifPresent(
                    job ->
                        items.add(
                            new WorkItem(
                                job,
                                "reference",
                                runner.memory().ofCell(job),
                                Double.NaN,
                                share -> reference.settle(sharing, share)))));
    runner.execute(items);
  }

  public Reference of(Cell cell) {
    return Objects.requireNonNull(byPosition.get(cell.position()));
  }
}
