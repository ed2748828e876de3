package dev.breather.runner.scan;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.engine.CellStorage;
import dev.breather.runner.engine.Engine;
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
import dev.breather.runner.problem.Heritage;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.solution.CellSolution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Solves every cell for its observables, and checks a few. */
public final class ScanPlan {
  /** A stored cell, and the block that a file takes at least. */
  private static final double FILE_BYTES = 4096;

  private final Experiment experiment;
  private final JobRunner runner;

  /** For each cell. Cells that differ in nothing that is computed share their place. */
  private final Map<Integer, CellStorage> places = new HashMap<>();

  private final Map<String, CellStorage> distinct = new LinkedHashMap<>();
  private final Plan plan;

  public ScanPlan(Experiment experiment, JobRunner runner, boolean keepsFields) {
    this.experiment = experiment;
    this.runner = runner;
    OptionalInt along = experiment.search().chain();
    List<List<Integer>> lines =
        along.isPresent()
            ? experiment.lines(along.getAsInt())
            : IntStream.range(0, experiment.cells().size()).mapToObj(List::of).toList();
    List<List<CellStorage>> made =
        Parallel.map(lines, runner.threads(), line -> places(line, keepsFields));
    Set<Chain> chains = new LinkedHashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      List<CellStorage> chain = made.get(i).stream().map(this::shared).toList();
      for (int j = 0; j < chain.size(); j++) {
        places.put(lines.get(i).get(j), chain.get(j));
      }
      chain.subList(0, chain.size() - 1).forEach(CellStorage::handOn);
      chains.add(new Chain(chain));
    }
    plan = Plan.of(new Plan.Stage("cells", chains.stream().map(this::item).toList()));
  }

  private List<CellStorage> places(List<Integer> line, boolean keepsFields) {
    List<CellStorage> own = new ArrayList<>();
    for (int index : line) {
      own.add(
          new CellStorage(
              experiment.cells().get(index),
              runner,
              keepsFields,
              own.isEmpty() ? "" : own.get(own.size() - 1).key()));
    }
    return own;
  }

  private CellStorage shared(CellStorage own) {
    CellStorage shared = distinct.computeIfAbsent(own.key(), key -> own);
    if (!shared.fields().equals(own.fields())) {
      throw new InputException(
          "output.every: a scan with --fields takes one value, not a list; choose one");
    }
    return shared;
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

  /** A chain is priced as the job of its first cell, with the steps of all. */
  private WorkItem item(Chain chain) {
    Cell first = chain.places().get(0).cell();
    double memory = 0;
    double disk = 0;
    for (CellStorage place : chain.places()) {
      Cell cell = place.cell();
      Job job = cell.job();
      double inherited = chain.places().size() == 1 ? 0 : 2.0 * Double.BYTES * (double) job.size();
      memory =
          Math.max(
              memory,
              (cell.tolerance().isPresent()
                      ? RunCheck.memory(job, runner)
                      : runner.memory().ofRun(job))
                  + (double) Sampler.bytes(sized(cell).job(), cell.observations())
                  + inherited * (double) experiment.cells().size());
      disk +=
          FILE_BYTES
              + inherited
              + seriesBytes(cell)
              + (place.fields().isEmpty() ? 0 : FILE_BYTES + RecordPlan.bytes(sized(cell)));
    }
    long steps =
        chain.places().stream().mapToLong(place -> place.cell().job().clock().steps()).sum();
    return WorkItem.of(
            chain.places().size() == 1 ? first : first.with(first.job().withSteps(steps)),
            memory,
            0,
            chain::solve)
        .making(chain, disk);
  }

  /** Gives the result folder, and returns the names that the cells' fields will have there. */
  public List<String> writeTo(Path folder) {
    distinct.values().forEach(place -> place.writeTo(folder));
    return distinct.values().stream()
        .map(CellStorage::fields)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Once the plan has run. {@code asked} names the cells to check, if the user has. */
  public Scan conclude(Assurance assurance, Optional<Predicate<CellSolution>> asked) {
    List<CellSolution> cells = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      cells.add(solve(i, Assurance.NONE));
    }
    boolean checks =
        !assurance.equals(Assurance.NONE) && experiment.cells().get(0).tolerance().isEmpty();
    Map<Integer, String> chosen =
        !checks
            ? Map.of()
            : asked.isPresent() ? Selection.where(cells, asked.get()) : Selection.of(cells);
    if (!chosen.isEmpty()) {
      List<Job> jobs = experiment.cells().stream().map(Cell::job).toList();
      Cell hardest = cell(chosen.keySet().iterator().next());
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
    List<Edge> edges =
        experiment
            .search()
            .find()
            .map(
                find ->
                    EdgeSearch.all(
                        experiment,
                        find,
                        cells,
                        !assurance.equals(Assurance.NONE),
                        runner.unwatched()))
            .orElse(List.of());
    return new Scan(experiment, List.copyOf(cells), chosen, edges);
  }

  /** With what it inherits. */
  private Cell cell(int index) {
    Cell listed = experiment.cells().get(index);
    Problem solved = Objects.requireNonNull(places.get(index)).cell().job().problem();
    return Heritage.of(solved).isPresent() ? listed.startingFrom(solved.initial()) : listed;
  }

  private CellSolution solve(int index, Assurance assurance) {
    Cell cell = cell(index);
    CellStorage place = Objects.requireNonNull(places.get(index));

    return new CellSolution(
        cell, new Engine(runner).solve(Chain.request(cell, assurance, place)), place.keptFields());
  }
}
