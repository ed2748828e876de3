package dev.breather.runner.study;

import dev.breather.runner.accuracy.ErrorKind;
import dev.breather.runner.accuracy.NormValues;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.accuracy.Reference;
import dev.breather.runner.accuracy.References;
import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.engine.Engine;
import dev.breather.runner.engine.Request;
import dev.breather.runner.engine.Storage;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.Timing;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.observe.Monitor;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.CheckCost;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Finding;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import dev.breather.runner.solution.Trajectory;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Runs every cell and its reference, and measures the errors. */
public final class Study {
  /** More curves than this would fit in no figure. */
  private static final int MAX_HISTORIES = 400;

  /** An instability that had too few steps to overflow still shows as an error this large. */
  private static final double DWARFS = 100;

  private final JobRunner runner;

  private final Experiment given;
  private final Map<Job, List<Finding>> tails = new ConcurrentHashMap<>();
  private final Map<List<Integer>, Solution> found = new ConcurrentHashMap<>();

  /** Where a problem is solved in several ways, the faults of each are the study's very subject. */
  private final boolean diagnoses;

  private References references;

  public Study(Experiment experiment, JobRunner runner) {
    given = experiment;
    this.runner = runner;
    diagnoses = Groups.of(experiment.cells(), Cell::posed).size() == experiment.cells().size();
    // The references of cells with a tolerance depend on the steps that their searches find.
    references = new References(experiment.with(seeks() ? List.of() : experiment.cells()), runner);
  }

  private boolean seeks() {
    return given.cells().get(0).tolerance().isPresent();
  }

  /** The cells, and the runs that their references begin with. */
  public Plan plan() {
    List<Job> first = references.jobs();

    Set<Job> planned = new HashSet<>(first);
    List<WorkItem> cells =
        given.cells().stream()
            .filter(cell -> seeks() || planned.add(cell.job()))
            .map(this::item)
            .toList();
    return Plan.of(
        new Plan.Stage("references", runner.items(first)), new Plan.Stage("cells", cells));
  }

  private WorkItem item(Cell cell) {
    Job job = cell.job();
    return seeks()
        ? WorkItem.of(
            cell,
            runner.memory().ofCell(job),
            0,
            share -> found.put(cell.position(), solve(cell, share).with(Trajectory.NONE)))
        : runner.item(job, JobRunner.fewStates(job), share -> solve(cell, share));
  }

  private Solution solve(Cell cell, JobRunner share) {
    Monitor.Depth depth = diagnoses ? Monitor.Depth.ENERGY_AND_SPECTRUM : Monitor.Depth.ENERGY;
    return new Engine(share).solve(new Request(cell, Storage.shared(depth)));
  }

  /** Once the plan has run: refines the references, times the cells and measures their errors. */
  public Comparison conclude() {
    Experiment experiment =
        given.with(
            given.cells().stream()
                .map(cell -> seeks() ? cell.with(solution(cell).job()) : cell)
                .toList());
    if (seeks()) {
      references = new References(experiment, runner);
    }
    references.settle();
    // Measuring a cell takes as much memory as its reference does.
    int threads =
        runner.concurrency(
            runner.items(
                experiment.cells().stream()
                    .flatMap(
                        cell ->
                            Stream.concat(
                                Stream.of(cell.job()), references.of(cell).used().job().stream()))
                    .toList()));
    Map<Job, Timing> timings = runner.timings(experiment.cells());
    Refinement refinement = Refinement.of(experiment);
    List<CellResult> results =
        refinement.withOrders(
            Parallel.map(
                experiment.cells(),
                threads,
                cell -> assess(cell, Optional.ofNullable(timings.get(cell.job())))));
    return new Comparison(
        experiment, refinement, results, histories(refinement.rows(results), threads));
  }

  private Solution solution(Cell cell) {
    if (seeks()) {
      return Objects.requireNonNull(found.get(cell.position()));
    }
    // A stored cell may have findings from a study in which it stood alone.
    Solution whole = solve(cell, runner);
    return new Solution(
            whole.job(), whole.ending(), whole.cost(), Trajectory.NONE, whole.diagnostics())
        .with(whole.numbers())
        .plus(diagnoses ? whole.findings() : List.of());
  }

  private CellResult assess(Cell given, Optional<Timing> timing) {
    Cell cell = relative(given);
    Job job = cell.job();
    Solution solution = solution(cell);
    Reference reference = references.of(cell);
    if (!solution.finished()) {
      return withoutError(cell, solution, solution.status(), solution.ending().complaint());
    }
    if (reference.failure().isPresent()) {
      return withoutError(cell, solution, Status.FAILED, reference.failure().get());
    }
    Norm norm = cell.measure().norm();
    NormValues errors = reference.error(job);
    if (errors.max() > DWARFS * size(reference, job).max()
        && errors.max() > DWARFS * ProblemAnalysis.of(job, runner.environment()).reach()) {
      return withoutError(
          cell,
          solution,
          Status.BLEW_UP,
          "the solution blew up to "
              + Numbers.scientific(errors.max())
              + ", far beyond the reference");
    }
    double ownError = reference.ownError().in(norm);
    boolean resolved =
        errors.in(norm) > Reference.RESOLVED * (ownError + Norms.rounding(job, runner).in(norm));
    if (reference.used().kind() == ErrorKind.TIME) {
      solution = solution.plus(findings(cell, solution, errors, resolved));
    }
    return new CellResult(
        cell,
        solution,
        resolved ? Status.OK : Status.FLOOR,
        Double.isNaN(ownError)
            ? "the reference could not be checked, since a coarser run of it has no result"
            : "",
        errors
            .known(
                Outside.of(job).flatMap(Outside::result).map(Outside.Result::hasRates).orElse(true))
            .normalized(cell.measure(), job.problem()),
        Double.isFinite(ownError)
            ? ownError * cell.measure().scale(norm, job.problem())
            : Double.NaN,
        Double.NaN,
        timing,
        reference.used());
  }

  /**
   * The relative norm divides by the reference's motion, or by the cell's own beside an exact
   * solution.
   */
  private Cell relative(Cell cell) {
    Job job = references.of(cell).used().job().orElse(cell.job());
    return cell.measure().norm().equals(Norm.RELATIVE) && runner.solution(job).finished()
        ? cell.relativeTo(Norms.largestMotion(job, runner).natural())
        : cell;
  }

  /** Errors in time alone cannot show a coarse grid, so the reference's spectrum must. */
  private List<Finding> findings(
      Cell cell, Solution solution, NormValues errors, boolean resolved) {
    Job reference = references.of(cell).used().job().orElseThrow();
    List<Finding> findings = new ArrayList<>();
    if (diagnoses && !seeks() && Outside.of(cell.job()).isEmpty()) {
      double size = cell.measured(Norms.largestMotion(reference, runner)::in);
      findings.addAll(
          Finding.of(
              solution.diagnostics(),
              ErrorEstimate.measured(cell.measured(errors::in), 0, size, CheckCost.NONE)));
    }
    if (resolved) {
      findings.addAll(tails.computeIfAbsent(reference, job -> RunCheck.tailOf(job, runner)));
    }
    return findings;
  }

  private CellResult withoutError(Cell cell, Solution solution, Status status, String note) {
    return new CellResult(
        cell,
        solution,
        status,
        note,
        NormValues.UNKNOWN,
        Double.NaN,
        Double.NaN,
        Optional.empty(),
        references.of(cell).used());
  }

  /** The reference's size at the end, which is its distance from 0. */
  private static NormValues size(Reference reference, Job job) {
    double[] zero = new double[(int) job.size()];
    return reference
        .error(job, new State(job.problem().end(), job.problem().fields(), zero, zero))
        .orElseThrow();
  }

  /**
   * Follows the column where most cells have an error and most are resolved; the finest on a tie.
   */
  private List<History> histories(List<List<CellResult>> rows, int threads) {
    List<List<CellResult>> columns = new ArrayList<>();
    for (int index = 0; index < rows.get(0).size(); index++) {
      List<CellResult> column = new ArrayList<>();
      for (List<CellResult> row : rows) {
        column.add(row.get(index));
      }
      column.removeIf(result -> Double.isNaN(result.error()));
      columns.add(column);
    }
    Comparator<List<CellResult>> merit =
        Comparator.<List<CellResult>>comparingInt(List::size)
            .thenComparingLong(column -> column.stream().filter(CellResult::isResolved).count())
            .thenComparingDouble(
                column -> column.isEmpty() ? 0 : column.get(0).cell().job().work());
    List<CellResult> chosen = Collections.max(columns, merit);
    return Parallel.map(
        chosen.subList(0, Math.min(MAX_HISTORIES, chosen.size())),
        threads,
        result -> history(result.cell()));
  }

  private History history(Cell cell) {
    Solution solution = runner.solution(cell.job());
    Reference reference = references.of(cell);
    List<Sample> errors = new ArrayList<>();
    for (State state : runner.snapshots(cell.job())) {
      reference
          .error(cell.job(), state)
          .ifPresent(error -> errors.add(new Sample(state.time(), cell.measured(error::in))));
    }
    return new History(cell, errors, runningMaximum(solution.trajectory().energy().drift()));
  }

  private static List<Sample> runningMaximum(List<Sample> samples) {
    List<Sample> maxima = new ArrayList<>();
    double largest = 0;
    for (Sample sample : samples) {
      largest = Math.max(largest, sample.value());
      maxima.add(new Sample(sample.time(), largest));
    }
    return maxima;
  }
}
