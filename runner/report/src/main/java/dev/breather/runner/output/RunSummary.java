package dev.breather.runner.output;

import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.observe.Ledger;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The figures of one simulation, up to its last record. */
public final class RunSummary {
  public static final ResultWriter<Scan> WRITER =
      (run, files) -> files.write("summary.json", new RunSummary(run).toJson());

  public static final String TOO_LARGE =
      "that is over half of the solution, so the result is of no use";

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
    }
    job.problem().mass().ifPresent(mass -> json.put("mass", mass));
    json.put("versions", Provenance.of(List.of(job)).toJson());
    return Json.write(json);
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
              numbers.put("estimate_evaluations", errors.evaluations());
            });
    return numbers;
  }

  /** Names and values, for the terminal and the report. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("equation", EquationLine.of(job.problem())));
    lines.add(List.of("method", job.label()));
    lines.add(List.of("time", Numbers.brief(time())));
    lines.add(List.of("steps", Long.toString(steps())));
    lines.add(
        List.of(
            "force evaluations",
            solution.cost().evaluations()
                + estimate
                    .filter(errors -> errors.evaluations() > 0)
                    .map(errors -> ", and " + errors.evaluations() + " in other runs")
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

  private List<List<String>> observed() {
    List<List<String>> lines = new ArrayList<>();
    if (series.size() == 0) {
      return lines;
    }
    if (estimate.filter(errors -> !Double.isNaN(errors.time())).isPresent()) {
      lines.add(List.of("the estimate is", estimateScope()));
    }
    String when = " at t = " + Numbers.brief(series.times()[series.size() - 1]);
    for (String name : series.names()) {
      double value = series.end(name);
      lines.add(
          List.of(
              name, (Double.isNaN(value) ? "no value" : Numbers.significant(value, 12)) + when));
    }
    return lines;
  }

  /** What the error estimate covers, for a run with observables. */
  public String estimateScope() {
    return (job.problem().errorAt() == ErrorAt.WORST ? "for the fields" : "for the final fields")
        + ", and not for the observables";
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
