package dev.breather.runner.output;

import dev.breather.runner.observe.Ledger;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The figures of one simulation.
 *
 * @param failure why it stopped early, or an empty string
 * @param time the time of its last record
 * @param budget the energy's balances, if it is not meant to stay as it is
 */
public record RunSummary(
    Job job,
    String failure,
    double time,
    long steps,
    long evaluations,
    double energyStart,
    double energyEnd,
    Ledger budget,
    Series series,
    double steppingSeconds,
    Optional<ErrorEstimate> estimate) {
  public static RunSummary of(Simulation simulation, Recorder records, Series series) {
    Job job = simulation.job();
    return new RunSummary(
        job,
        simulation.failure(),
        job.clock().time(records.recordedStep()),
        records.recordedStep(),
        simulation.evaluations(),
        records.energyStart(),
        records.energy(),
        records.budget().ledger(),
        series,
        simulation.steppingSeconds(),
        Optional.empty());
  }

  public RunSummary with(ErrorEstimate errors) {
    return new RunSummary(
        job,
        failure,
        time,
        steps,
        evaluations,
        energyStart,
        energyEnd,
        budget,
        series,
        steppingSeconds,
        Optional.of(errors));
  }

  public String toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("status", failure.isEmpty() ? "ok" : "blew-up");
    json.put("integrator", job.integrator().name());
    json.putAll(numbers());
    estimate.ifPresent(
        errors ->
            json.put(
                "accuracy", errors.verdict().name().toLowerCase(Locale.ROOT).replace('_', '-')));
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
    numbers.put("time", time);
    numbers.put("step", job.clock().step());
    numbers.put("steps", steps);
    numbers.put("evaluations", evaluations);
    numbers.put("energy_start", energyStart);
    numbers.put("energy_end", energyEnd);
    if (hasBudget()) {
      numbers.put("work", budget.work());
      numbers.put("work_doubt", budget.last().doubt());
      numbers.put("energy_scale", budget.scale());
      numbers.put("energy_drift", budget.largestDrift());
    }
    numbers.put("stepping_seconds", steppingSeconds);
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
    lines.add(List.of("time", Numbers.brief(time)));
    lines.add(List.of("steps", Long.toString(steps)));
    lines.add(
        List.of(
            "force evaluations",
            evaluations
                + estimate
                    .filter(errors -> errors.evaluations() > 0)
                    .map(errors -> ", and " + errors.evaluations() + " in other runs")
                    .orElse("")));
    if (!Double.isNaN(energyStart)) {
      lines.add(
          List.of(
              "energy",
              Numbers.significant(energyStart, 12)
                  + " at the start, "
                  + Numbers.significant(energyEnd, 12)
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
    lines.add(List.of("stepping", Numbers.duration(steppingSeconds)));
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
    return !budget.isEmpty() && failure.isEmpty();
  }

  /** No more than the quadrature gives. */
  private int workDigits() {
    double known = Math.log10(Math.abs(budget.work()) / budget.last().doubt());
    return (int) Math.max(1, Math.min(11, known) + 1);
  }

  private static String describe(ErrorEstimate errors) {
    String time = Numbers.scientific(errors.time()) + " in time";
    return switch (errors.verdict()) {
      case VERIFIED ->
          Numbers.scientific(errors.total())
              + ": "
              + time
              + ", "
              + Numbers.scientific(errors.space())
              + " in space";
      case NOT_REACHED -> "unknown: " + errors.remark();
      case NOT_CHECKED ->
          (Double.isNaN(errors.time()) ? "not checked; " : time + ", and not checked in space; ")
              + errors.remark();
    };
  }
}
