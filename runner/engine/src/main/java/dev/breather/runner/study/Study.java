package dev.breather.runner.study;

import dev.breather.runner.accuracy.NormValues;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.accuracy.Reference;
import dev.breather.runner.accuracy.References;
import dev.breather.runner.accuracy.StepSearch;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Outcome;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.Timing;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Status;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
  private final Map<List<Integer>, Cell> found = new ConcurrentHashMap<>();
  private References references;

  public Study(Experiment experiment, JobRunner runner) {
    given = experiment;
    this.runner = runner;
    // The references of cells with a tolerance depend on the steps that their searches find.
    references = new References(experiment.with(seeks() ? List.of() : experiment.cells()), runner);
  }

  private boolean seeks() {
    return given.cells().get(0).tolerance().isPresent();
  }

  /** The cells, and the runs that their references begin with. */
  public Plan plan() {
    List<Job> first = references.jobs();
    Set<Job> planned = Set.copyOf(first);
    List<WorkItem> cells =
        seeks()
            ? given.cells().stream().map(this::search).toList()
            : runner.briefItems(
                given.cells().stream()
                    .map(Cell::job)
                    .filter(job -> !planned.contains(job))
                    .toList());
    return Plan.of(
        new Plan.Stage("references", runner.items(first)), new Plan.Stage("cells", cells));
  }

  private WorkItem search(Cell cell) {
    return WorkItem.search(
        cell,
        runner.memory().ofCell(cell.job()),
        share ->
            found.put(
                cell.position(),
                Failures.guard(
                    () -> StepSearch.run(cell, share, share::compute).cell(),
                    failure -> cell.sought(cell.job(), Double.NaN, cell.job().describe(failure)))));
  }

  /** Once the plan has run: refines the references, times the cells and measures their errors. */
  public Comparison conclude() {
    Experiment experiment =
        given.with(
            given.cells().stream().map(cell -> found.getOrDefault(cell.position(), cell)).toList());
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

  private CellResult assess(Cell cell, Optional<Timing> timing) {
    Job job = cell.job();
    Outcome outcome = runner.outcome(job);
    Reference reference = references.of(cell);
    Optional<String> obstacle =
        cell.tolerance().map(Tolerance::obstacle).filter(text -> !text.isEmpty());
    if (obstacle.isPresent()) {
      return withoutError(cell, Status.FAILED, obstacle.get());
    }
    Optional<String> failure =
        outcome.finished() ? reference.failure() : Optional.of(outcome.complaint());
    if (failure.isPresent()) {
      return withoutError(
          cell,
          outcome.ending() == Outcome.Ending.BLEW_UP ? Status.BLEW_UP : Status.FAILED,
          failure.get());
    }
    Norm norm = cell.measure().norm();
    NormValues errors = reference.error(job);
    if (errors.max() > DWARFS && errors.max() > DWARFS * largestValue(reference, job)) {
      return withoutError(
          cell,
          Status.BLEW_UP,
          "the solution blew up to "
              + Numbers.scientific(errors.max())
              + ", far beyond the reference");
    }
    double ownError = reference.ownError().in(norm);
    boolean resolved =
        errors.in(norm) > Reference.RESOLVED * (ownError + Norms.rounding(job, runner).in(norm));
    return new CellResult(
        cell,
        resolved ? Status.OK : Status.FLOOR,
        Double.isNaN(ownError)
            ? "the reference could not be checked, since a coarser run of it has no result"
            : "",
        errors.normalized(cell.measure(), job.problem()),
        Double.isFinite(ownError)
            ? ownError * cell.measure().scale(norm, job.problem())
            : Double.NaN,
        Double.NaN,
        outcome.energyDrift(),
        outcome.evaluations(),
        timing,
        reference.used());
  }

  private CellResult withoutError(Cell cell, Status status, String note) {
    return new CellResult(
        cell,
        status,
        note,
        NormValues.UNKNOWN,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        runner.outcome(cell.job()).evaluations(),
        Optional.empty(),
        references.of(cell).used());
  }

  /** The reference's largest |u| at the end, which is its distance from 0. */
  private static double largestValue(Reference reference, Job job) {
    double[] zero = new double[(int) job.discretization().size()];
    return reference
        .error(job, new State(job.problem().end(), job.problem().fields(), zero, zero))
        .orElseThrow()
        .max();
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
    Outcome outcome = runner.outcome(cell.job());
    Reference reference = references.of(cell);
    List<Sample> errors = new ArrayList<>();
    for (State state : runner.snapshots(cell.job())) {
      reference
          .error(cell.job(), state)
          .ifPresent(error -> errors.add(new Sample(state.time(), cell.measured(error::in))));
    }
    return new History(cell, errors, runningMaximum(outcome.drift()));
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
