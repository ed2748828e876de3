package dev.breather.runner.task;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.advice.Advice;
import dev.breather.runner.advice.Preflight;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.formula.CellCondition;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warning;
import dev.breather.runner.observe.SamplePlan;
import dev.breather.runner.observe.Series;
import dev.breather.runner.output.Edges;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.output.ScanCsv;
import dev.breather.runner.output.ScanNames;
import dev.breather.runner.output.ScanSummary;
import dev.breather.runner.output.SeriesFile;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.report.ScanReport;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.scan.ScanPlan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Trajectory;
import dev.breather.runner.store.DiskRoom;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** {@code breather scan}: the observables of every cell, and their files. */
public final class ScanTask extends Task<Scan> {
  /**
   * A cluster task gets at least this work, about ten seconds, since each pays for Java's start.
   */
  private static final double WORK_PER_TASK = 4e9;

  /** Series up to this size are read once and kept. Larger ones are read anew for each use. */
  private static final double KEPT_BYTES = 32e6;

  private static final List<String> FILES =
      List.of("scan.csv", "series.nc", "summary.json", "report.html");

  private final ScanPlan cells;

  private final boolean keepsFields;
  private final Optional<String> checked;
  private final Optional<Predicate<CellSolution>> asked;

  public ScanTask(Experiment experiment, Session session, boolean keepsFields) {
    super("scan", FILES, experiment, session);

    this.keepsFields = keepsFields;
    if (!experiment.search().unswept().isEmpty()) {
      throw new InputException(String.join("\n", experiment.search().unswept()));
    }
    checked = session.checked();
    asked = checked.map(text -> asked(text, experiment));
    ScanNames.check(experiment);
    SeriesFile.check(experiment);
    cells = new ScanPlan(experiment, runner, keepsFields);
  }

  private static Predicate<CellSolution> asked(String text, Experiment experiment) {
    if (text.strip().equalsIgnoreCase("all")) {
      return cell -> true;
    }
    try {
      CellCondition where = CellCondition.parse(text, experiment.cells().get(0).numberNames());
      return cell -> where.holds(where.margins(cell::number));
    } catch (FormulaException e) {
      throw new InputException("--check takes all, or a condition: " + e.getMessage());
    }
  }

  @Override
  public Plan plan() {
    return cells.plan();
  }

  @Override
  public void check() {
    Cell first = experiment.cells().get(0);
    if (!(first.reference() instanceof ReferenceChoice.Computed computed)
        || Stream.of(computed.integrator(), computed.clock(), computed.space(), computed.points())
            .anyMatch(Optional::isPresent)) {
      Log.note(
          "a scan has no reference, so the keys under reference are not used; 'breather compare'"
              + " uses them");
    }
    ScanNames.yielded(experiment).forEach(Log::note);
    if (first.observations().isEmpty()
        && first.observations().measures().isEmpty()
        && !keepsFields) {
      Log.note(
          "the config has no observables, so each cell gives only its status and energy drift; add"
              + " some, as in --set 'observe.centre=at(u, 0)', or add --fields");
    }
    if (first.tolerance().isEmpty() && !first.observations().isEmpty()) {
      experiment.cells().stream()
          .flatMap(cell -> new SamplePlan(cell.job(), cell.observations()).rounding().stream())
          .findFirst()
          .ifPresent(Log::note);
    }
    preflight(Preflight.Purpose.OBSERVING);
  }

  /** Without a folder, all series stay in memory. */
  public void requireRoomInMemory() {
    if (cells.seriesBytes() > MemoryEstimate.available() / 2) {
      throw new InputException(
          "output.sample: the series need "
              + Numbers.bytes(cells.seriesBytes())
              + ", which is too much to keep in memory; sample less often, or give an Output");
    }
  }

  @Override
  public void requireRoom(Destination destination) {
    double needed =
        Math.max(SeriesFile.bytes(experiment), cells.seriesBytes())
            + plan().items().stream().mapToDouble(WorkItem::disk).sum();
    DiskRoom.require(
        destination.folder(),
        needed,
        (keepsFields ? "the series and fields of " : "the series of ")
            + Words.count(experiment.cells().size(), "cell"),
        "give a larger output.sample"
            + (keepsFields ? " or output.every" : "")
            + ", scan fewer values");
  }

  @Override
  public List<String> flags() {
    List<String> flags = new ArrayList<>(keepsFields ? List.of("--fields") : List.of());
    if (!assurance.equals(Assurance.WHERE_CHEAP)) {
      flags.add(assurance.equals(Assurance.NONE) ? "--no-check" : "--estimate-error");
    }
    checked.ifPresent(text -> flags.add("--check=" + text));
    return flags;
  }

  @Override
  public int worthwhileTasks(List<WorkItem> items) {
    return items.stream().anyMatch(WorkItem::isSearch)
        ? Integer.MAX_VALUE
        : (int) Math.ceil(items.stream().mapToDouble(WorkItem::work).sum() / WORK_PER_TASK);
  }

  @Override
  void enter(Workspace folder, boolean shared) {
    List<String> fields = cells.writeTo(folder.folder().root());
    if (keepsFields && !shared) {
      folder.folder().claimFields(fields);
    }
  }

  @Override
  public String forecast() {
    if (plan().items().stream().allMatch(item -> item.memory() < MemoryEstimate.available())) {
      check();
    }
    return DryRun.describe(
        experiment,
        plan(),
        runner,
        SeriesFile.bytes(experiment),
        "and more for the samples and the check"
            + (experiment.search().find().isPresent()
                ? ", and the time of some 40 cells for each edge"
                : ""));
  }

  @Override
  Scan conclude() {
    Scan scan = cells.conclude(assurance, asked);
    if (checked.isPresent()
        && scan.checked().isEmpty()
        && experiment.cells().get(0).tolerance().isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Kind.UNVERIFIED,
              "--check: "
                  + Words.quote(checked.get())
                  + " holds in no finished cell, so none was checked; change it, and add"
                  + " --resume"));
    }
    Edges.warnings(scan).forEach(warnings::add);
    Advice advice = new Advice(scan.experiment(), warnings);
    advice.ofUnfinished(scan.cells());
    advice.ofFindings(scan.cells());
    advice.remarks(scan.cells()).forEach(Log::note);
    if (cells.seriesBytes() > KEPT_BYTES) {
      return scan;
    }
    List<CellSolution> inMemory = new ArrayList<>();
    for (CellSolution cell : scan.cells()) {
      Series series = cell.series();
      inMemory.add(cell.with(cell.solution().with(Trajectory.NONE.with(() -> series))));
    }
    return new Scan(experiment, inMemory, scan.checked(), scan.edges());
  }

  @Override
  List<ResultWriter<Scan>> writers(Destination destination) {
    return List.of(
        ScanCsv.WRITER,
        Edges.WRITER,
        SeriesFile.WRITER,
        destination.report(ScanReport.WRITER),
        ScanSummary.WRITER);
  }

  @Override
  void requireSuccess(Scan scan) {
    requireSome(scan.cells().stream().map(CellSolution::status), "values");
  }

  @Override
  public String summary(Scan scan) {
    return ScanSummary.text(scan);
  }
}
