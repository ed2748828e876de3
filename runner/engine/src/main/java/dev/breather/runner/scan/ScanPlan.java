package dev.breather.runner.scan;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.engine.CellStorage;
import dev.breather.runner.engine.Engine;
import dev.breather.runner.engine.Request;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.observe.RecordPlan;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Solves every cell for its observables, and checks a few. */
public final class ScanPlan {
  /** A stored cell, and the block that a file takes at least. */
  private static final double FILE_BYTES = 4096;

  private final Experiment experiment;
  private final JobRunner runner;

  /** For each cell. Cells that differ in nothing that is computed share their place. */
  private final List<CellStorage> places = new ArrayList<>();

  private final Map<String, CellStorage> distinct = new LinkedHashMap<>();
  private final Plan plan;

  public ScanPlan(Experiment experiment, JobRunner runner, boolean keepsFields) {
    this.experiment = experiment;
    this.runner = runner;
    for (CellStorage own :
        Parallel.map(
            experiment.cells(),
            runner.threads(),
            cell -> new CellStorage(cell, runner, keepsFields))) {
      CellStorage shared = distinct.computeIfAbsent(own.key(), key -> own);
      if (!shared.fields().equals(own.fields())) {
        throw new InputException(
            "output.every: a scan with --fields takes one value, not a list; choose one");
      }
      places.add(shared);
    }
    plan = Plan.of(new Plan.Stage("cells", distinct.values().stream().map(this::item).toList()));
  }

  public Plan plan() {
    return plan;
  }

  /** For a tolerance, the steps are not known yet, so the sizes follow from the intervals. */
  private static Cell sized(Cell cell) {
    return cell.tolerance().isEmpty() ? cell : cell.with(cell.job().withSteps(1L << 40));
  }

  private static double seriesBytes(Cell cell) {
    return Double.BYTES
        * (cell.observations().names().size() + 1.0)
        * (double) Sampler.count(sized(cell).job(), cell.observations());
  }

  /** The size of all series together. */
  public double seriesBytes() {
    return distinct.values().stream().mapToDouble(place -> seriesBytes(place.cell())).sum();
  }

  private WorkItem item(CellStorage place) {
    Cell cell = place.cell();
    Job job = cell.job();
    double memory =
        cell.tolerance().isPresent() ? RunCheck.memory(job, runner) : runner.memory().ofRun(job);
    Consumer<JobRunner> action =
        share -> {
          try {
            new Engine(share).solve(request(cell, Assurance.NONE, place));
          } catch (InputException fault) {
            // The other cells may still be of use.
            place.keep(Solution.failed(job, new Ending.Threw(String.valueOf(fault.getMessage()))));
          }
        };
    return WorkItem.of(
            cell,
            memory + (double) Sampler.bytes(sized(cell).job(), cell.observations()),
            0,
            action)
        .making(
            place,
            FILE_BYTES
                + seriesBytes(cell)
                + (place.fields().isEmpty() ? 0 : FILE_BYTES + RecordPlan.bytes(sized(cell))));
  }

  /** Gives the result folder, and returns the names that the cells' fields will have there. */
  public List<String> writeTo(Path folder) {
    distinct.values().forEach(place -> place.writeTo(folder));
    return distinct.values().stream()
        .map(CellStorage::fields)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Once the plan has run. */
  public Scan conclude(Assurance assurance) {
    List<CellSolution> cells = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      cells.add(solve(i, Assurance.NONE));
    }
    boolean checks =
        !assurance.equals(Assurance.NONE) && experiment.cells().get(0).tolerance().isEmpty();
    Map<Integer, String> chosen = checks ? Selection.of(cells) : Map.of();
    if (!chosen.isEmpty()) {
      List<Job> jobs = experiment.cells().stream().map(Cell::job).toList();
      Cell hardest = experiment.cells().get(chosen.keySet().iterator().next());
      List<Integer> taken =
          chosen.keySet().stream().limit(assurance.affordable(hardest, jobs, runner)).toList();
      chosen.keySet().retainAll(taken);
      double memory =
          taken.stream().mapToDouble(i -> RunCheck.memory(jobs.get(i), runner)).max().orElseThrow();
      int threads =
          (int) Math.max(1, Math.min(runner.threads(), MemoryEstimate.available() / (4 * memory)));
      Parallel.forEach(
          taken,
          threads,
          i -> cells.set(i, solve(i, assurance.shared(jobs.get(i), taken.size(), jobs))));
    }
    return new Scan(experiment, List.copyOf(cells), chosen);
  }

  private CellSolution solve(int index, Assurance assurance) {
    Cell cell = experiment.cells().get(index);
    CellStorage place = places.get(index);

    return new CellSolution(
        cell, new Engine(runner).solve(request(cell, assurance, place)), place.keptFields());
  }

  private static Request request(Cell cell, Assurance assurance, CellStorage place) {
    return new Request(
        cell, Request.all(cell, EnumSet.allOf(Quantity.Statistic.class)), assurance, place);
  }
}
