package dev.breather.runner.output;

import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Laws;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The summary.json of a study: what errors.csv has no column for. */
public final class StudySummary {
  private StudySummary() {}

  public static String write(Comparison comparison) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put(
        "laws",
        Laws.fit(comparison).stream()
            .map(
                law ->
                    new TreeMap<>(
                        Map.of(
                            "method",
                            law.method(),
                            "exponents",
                            law.exponents(),
                            "cells",
                            law.cells(),
                            "asymptotic",
                            law.checked())))
            .toList());
    json.put(
        "cells",
        comparison.results().stream()
            .map(
                result ->
                    new TreeMap<>(
                        Map.of(
                            "reference",
                            result.reference().label(),
                            "measures",
                            result.reference().kind().name().toLowerCase(Locale.ROOT),
                            "note",
                            result.note(),
                            "hardware",
                            result.hardware())))
            .toList());
    json.put("versions", Provenance.of(comparison).toJson());
    return Json.write(json);
  }
}
