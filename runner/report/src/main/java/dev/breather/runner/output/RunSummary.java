package dev.breather.runner.output;

import dev.breather.runner.formula.TypedEquation;
import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.observe.Ledger;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;

/** The figures of one simulation, up to its last record. */
public final class RunSummary {
  public static final ResultWriter<Scan> WRITER =
      (run, files) -> files.write("summary.json", new RunSummary(run).toJson());

  public static final String TOO_LARGE =
      "that is over half of the solution, so the result is of no use";

  private final CellSolution run;
  private final Cell cell;
  private final Solution solution;
  private final Job job;
  private final EnergyHistory energy;
  private final Ledger budget;
  private final Series series;
  private final Sample reached;
  private final Optional<ErrorEstimate> estimate;

  /** Of a scan with one cell. */
  public RunSummary(Scan run) {
    solution = run.cells().get(0).solution();
    this.run = run.cells().get(0);
    cell = this.run.cell();
    job = solution.job();
    energy = solution.trajectory().energy();
    budget = energy.budget();
    series = run.cells().get(0).series();
    reached = solution.trajectory().reached();
    estimate =
        solution
            .accuracy()
            .or(() -> Optional.of(ErrorEstimate.UNASKED))
            .filter(any -> solution.finished());
  }

  public double time() {
    return job.clock().time(steps());
  }

  public long steps() {
    return solution.finished() ? job.clock().steps() : job.clock().stepsTo(reached.time());
  }

  /** Empty for a run that stopped early. */
  public Optional<ErrorEstimate> estimate() {
    return estimate;
  }

  public String toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("status", solution.status().key());
    json.put("integrator", job.integrator().name());
    json.putAll(numbers());
    estimate.ifPresent(errors -> json.put("accuracy", errors.verdict().key()));
    if (!series.names().isEmpty()) {
      Map<String, Double> last = new LinkedHashMap<>();
      series.names().forEach(name -> last.put(name, series.end(name)));
      json.put("observables", last);
      Map<String, Double> errors = new LinkedHashMap<>();
      series.names().forEach(name -> errors.put(name, estimateOf(name).error()));
      json.put("observable_errors", errors);
    }
    if (!measures().isEmpty()) {
      Map<String, Object> measures = new LinkedHashMap<>();
      measures().forEach(name -> measures.put(name, toJson(estimateOf(name))));
      json.put("measures", measures);
    }
    if (stops()) {
      json.put("stop", toJson(solution.estimate(Quantity.STOP)));
    }
    if (cell.tolerance().filter(Tolerance::anyGrid).isPresent()) {
      List<Integer> points = job.discretization().points();
      json.put("chosen_points", points.size() == 1 ? points.get(0) : job.discretization().shape());
    }
    job.problem().mass().ifPresent(mass -> json.put("mass", mass));
    json.put("versions", Provenance.of(List.of(job)).toJson());
    return Json.write(json);
  }

  private static Map<String, Object> toJson(Estimate estimate) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("value", estimate.value());
    json.put("error", estimate.error());
    if (!estimate.remark().isEmpty()) {
      json.put("note", estimate.remark());
    }
    return json;
  }

  public List<String> measures() {
    return cell.observations().measures().names();
  }

  private boolean stops() {
    return cell.observations().measures().stop().isPresent() && solution.finished();
  }

  /** Of a measure, or of an observable's final value. */
  public Estimate estimateOf(String name) {
    return run.estimate(name, Quantity.Statistic.END);
  }

  /** By their names in summary.json. */
  public Map<String, Number> numbers() {
    Map<String, Number> numbers = new LinkedHashMap<>();
    numbers.put("time", time());
    numbers.put("step", job.clock().step());
    numbers.put("steps", steps());
    numbers.put("evaluations", solution.cost().evaluations());
    numbers.put("energy_start", energy.start());
    numbers.put("energy_end", reached.value());
    if (hasBudget()) {
      numbers.put("work", budget.work());
      numbers.put("work_doubt", budget.last().doubt());
      numbers.put("energy_scale", budget.scale());
    }
    if (solution.finished() && !Double.isNaN(energy.start())) {
      numbers.put("energy_drift", solution.diagnostics().drift());
    }
    numbers.put("stepping_seconds", solution.cost().seconds());
    estimate
        .filter(
            errors ->
                errors.verdict() != ErrorEstimate.Verdict.NOT_CHECKED
                    || !Double.isNaN(errors.time()))
        .ifPresent(
            errors -> {
              numbers.put("error_estimate", errors.total());
              numbers.put("error_estimate_time", errors.time());
              numbers.put("error_estimate_space", errors.space());
              numbers.put("estimate_evaluations", errors.cost().evaluations());
              numbers.put(
                  "estimate_work",
                  errors.cost().points() / (double) solution.job().discretization().size());
            });
    return numbers;
  }

  /** The mass moves a linear term from the kick to the flow. */
  private List<List<String>> flowAndKick(TypedEquation typed) {
    double mass =
        Double.parseDouble(
            Objects.requireNonNull(job.problem().definition().get("mass")).canonical());
    StringJoiner flow = new StringJoiner("; ");
    StringJoiner kick = new StringJoiner("; ");
    for (int i = 0; i < typed.fields().size(); i++) {
      String moved =
          (mass == 1 ? "" : Numbers.brief(mass * mass) + "*")
              + job.problem().fields().get(i).name();
      flow.add(typed.fields().get(i).flow() + (mass == 0 ? "" : " + " + moved));
      kick.add(typed.fields().get(i).kick() + (mass == 0 ? "" : " - " + moved));
    }
    return List.of(List.of("flow", flow.toString()), List.of("kick", kick.toString()));
  }

  /** Names and values, for the terminal and the report. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    List<String> statement = EquationLine.lines(job.problem());
    lines.add(List.of("equation", statement.get(0)));
    statement.stream().skip(1).forEach(walls -> lines.add(List.of("walls", walls)));
    job.problem().typed().ifPresent(typed -> lines.addAll(flowAndKick(typed)));
    lines.add(List.of("method", job.label()));
    boolean stopped = stops() && solution.estimate(Quantity.STOP).remark().isEmpty();
    lines.add(
        List.of(
            "time",
            stopped
                ? solution.estimate(Quantity.STOP).text() + ", where stop turned true"
                : Numbers.brief(time())));
    lines.add(List.of("steps", Long.toString(steps())));
    lines.add(
        List.of(
            "force evaluations",
            solution.cost().evaluations()
                + estimate
                    .filter(errors -> errors.cost().evaluations() > 0)
                    .map(errors -> ", and " + errors.cost().evaluations() + " in other runs")
                    .orElse("")));
    if (!Double.isNaN(energy.start())) {
      lines.add(
          List.of(
              "energy",
              Numbers.significant(energy.start(), 12)
                  + " at the start, "
                  + Numbers.significant(reached.value(), 12)
                  + " at the end"));
    }
    if (hasBudget()) {
      if (Double.isFinite(budget.work())) {
        lines.add(List.of("work put in", Numbers.significant(budget.work(), workDigits())));
      }
      lines.add(List.of("energy balance", budget.verdict()));
    }
    estimate.ifPresent(
        errors ->
            lines.add(
                List.of(
                    job.problem().errorAt() == ErrorAt.WORST
                        ? "estimated worst error"
                        : "estimated error",
                    describe(errors))));
    lines.addAll(observed());
    lines.add(List.of("stepping", Numbers.duration(solution.cost().seconds())));
    return lines;
  }

  /** The name and the value of each observable at its last sample, and of each measure. */
  public List<List<String>> observed() {
    List<List<String>> lines = new ArrayList<>();
    for (String name : series.size() == 0 ? List.<String>of() : series.names()) {
      Estimate last = new Estimate(series.end(name), estimateOf(name).error());
      lines.add(
          List.of(
              name,
              last.text()
                  + " at t = "
                  + Numbers.brief(series.times()[series.size() - 1])
                  + caveat(last)));
    }
    measures()
        .forEach(
            name -> lines.add(List.of(name, estimateOf(name).text() + caveat(estimateOf(name)))));
    return lines;
  }

  private static String caveat(Estimate estimate) {
    return !Double.isNaN(estimate.value()) && Double.isNaN(estimate.error())
        ? ", with no known error"
        : "";
  }

  /** A run that stopped early has no balance at its last record. */
  private boolean hasBudget() {
    return !budget.isEmpty() && solution.finished();
  }

  /** No more than the quadrature gives. */
  private int workDigits() {
    double known = Math.log10(Math.abs(budget.work()) / budget.last().doubt());
    return (int) Math.max(1, Math.min(11, known) + 1);
  }

  private static String describe(ErrorEstimate errors) {
    String time = Numbers.scientific(errors.time()) + " in time";
    if (errors.isMeasured()) {
      return Numbers.scientific(errors.total())
          + ": "
          + time
          + ", "
          + Numbers.scientific(errors.space())
          + " in space"
          + (errors.verdict() == ErrorEstimate.Verdict.VERIFIED ? "" : "; " + TOO_LARGE);
    }
    return errors.verdict() == ErrorEstimate.Verdict.NOT_REACHED
        ? "unknown: " + errors.remark()
        : (Double.isNaN(errors.time()) ? "not checked; " : time + ", and not checked in space; ")
            + errors.remark();
  }
}
