package dev.breather.runner.output;

import dev.breather.runner.problem.Job;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures of one simulation. {@code problem} is empty if it reached its end. */
public record RunSummary(
    Job job,
    String problem,
    double time,
    long steps,
    long evaluations,
    double energyStart,
    double energyEnd,
    double steppingSeconds) {
  public String toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("status", problem.isEmpty() ? "ok" : "blew-up");
    json.put("integrator", job.integrator().name());
    json.putAll(numbers());
    json.put("versions", Provenance.of(List.of(job)).toJson());
    return Json.write(json);
  }

  /** By their names in summary.json. */
  public Map<String, Number> numbers() {
    Map<String, Number> numbers = new LinkedHashMap<>();
    numbers.put("time", time);
    numbers.put("step", job.stepping().step());
    numbers.put("steps", steps);
    numbers.put("evaluations", evaluations);
    numbers.put("energy_start", energyStart);
    numbers.put("energy_end", energyEnd);
    numbers.put("stepping_seconds", steppingSeconds);
    return numbers;
  }

  /** Names and values, for the terminal and the report. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("method", job.label()));
    lines.add(List.of("time", Numbers.brief(time)));
    lines.add(List.of("steps", Long.toString(steps)));
    lines.add(List.of("force evaluations", Long.toString(evaluations)));
    if (!Double.isNaN(energyStart)) {
      lines.add(
          List.of(
              "energy",
              Numbers.significant(energyStart, 12)
                  + " at the start, "
                  + Numbers.significant(energyEnd, 12)
                  + " at the end"));
    }
    lines.add(List.of("stepping", Numbers.duration(steppingSeconds)));
    return lines;
  }
}
