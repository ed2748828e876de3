package dev.breather.runner.scan;

import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.problem.Experiment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs every cell for its observables, with no reference. */
public final class Survey {
  private final Experiment given;
  private final JobRunner runner;

  /** For each cell. Cells that differ in nothing that is computed share their work. */
  private final List<CellWork> work = new ArrayList<>();

  private final Map<String, CellWork> distinct = new LinkedHashMap<>();
  private final Plan plan;

  public Survey(Experiment experiment, JobRunner runner, boolean keepsFields) {
    given = experiment;
    this.runner = runner;
    for (CellWork own :
        Parallel.map(
            experiment.cells(),
            runner.threads(),
            cell -> new CellWork(cell, runner, keepsFields))) {
      CellWork shared = distinct.computeIfAbsent(own.key(), key -> own);
      if (!shared.fields().equals(own.fields())) {
        throw new InputException(
            "output.every: a scan with --fields takes one value, not a list; choose one");
      }
      work.add(shared);
    }
    plan =
        Plan.of(new Plan.Stage("cells", distinct.values().stream().map(CellWork::item).toList()));
  }

  public Plan plan() {
    return plan;
  }

  /** The size of all series together. */
  public double seriesBytes() {
    return distinct.values().stream().mapToDouble(CellWork::seriesBytes).sum();
  }

  /** The cells' fields.nc in the result folder. */
  public List<String> fieldFiles() {
    return distinct.values().stream()
        .map(CellWork::fields)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Gives the result folder. */
  public void writeTo(Path folder) {
    distinct.values().forEach(cell -> cell.writeTo(folder));
  }

  /**
   * Once the plan has run. Unless {@code checked}, no fixed step is checked; if {@code asked},
   * whatever it costs.
   */
  public Scan conclude(boolean checked, boolean asked, Warnings warnings) {
    List<ScanCell> cells = new ArrayList<>();
    for (int i = 0; i < work.size(); i++) {
      cells.add(work.get(i).result(given.cells().get(i)));
    }
    Experiment experiment = given.with(cells.stream().map(ScanCell::cell).toList());
    List<Signs> signs = work.stream().map(cell -> cell.record().signs()).toList();
    ScanAdvice advice = new ScanAdvice(experiment, warnings);
    advice.ofUnfinished(cells);
    Statements statements = new Statements(experiment);
    if (given.cells().get(0).tolerance().isPresent()) {
      return new Scan(experiment, List.copyOf(cells), statements.ofTolerances(cells));
    }
    Map<Integer, String> chosen = checked ? Selection.of(cells, signs) : Map.of();
    Map<Integer, ScanAccuracy.Check> checks = new Checks(runner, asked, warnings).of(cells, chosen);
    checks.forEach((index, check) -> cells.set(index, cells.get(index).with(check.estimate())));
    advice.ofFixedSteps(cells, signs);
    return new Scan(
        experiment,
        List.copyOf(cells),
        checks.isEmpty()
            ? Statements.unchecked(checked ? "no cell finished" : "--no-check was given")
            : statements.ofChecks(List.copyOf(checks.values())));
  }
}
