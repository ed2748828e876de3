package dev.breather.runner.output;

import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Law;
import dev.breather.runner.study.Laws;
import dev.breather.runner.study.MethodLaws;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The summary.json of a study: what errors.csv has no column for. */
public final class StudySummary {
  public static final ResultWriter<Comparison> WRITER =
      (comparison, files) -> files.write("summary.json", write(comparison));

  private StudySummary() {}

  public static String write(Comparison comparison) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    List<MethodLaws> methods = Laws.byMethod(comparison);
    json.put(
        "laws",
        methods.stream().flatMap(method -> method.laws().stream()).map(StudySummary::law).toList());
    json.put("methods", methods.stream().map(StudySummary::method).toList());
    json.put("cells", comparison.results().stream().map(StudySummary::cell).toList());
    json.put("versions", Provenance.of(comparison).toJson());
    return Json.write(json);
  }

  private static Map<String, Object> law(Law law) {
    Map<String, Object> json = new TreeMap<>(Map.of("method", law.method(), "cells", law.cells()));
    json.putAll(Map.of("exponents", law.exponents(), "asymptotic", law.checked()));
    Map<String, Object> ranges = new LinkedHashMap<>();
    law.ranges().forEach((name, range) -> ranges.put(name, List.of(range.lower(), range.upper())));
    json.putAll(Map.of("ranges", ranges, "misfit", law.misfit()));
    return json;
  }

  private static Map<String, Object> method(MethodLaws method) {
    return new TreeMap<>(
        Map.of(
            "method", method.method(),
            "laws", method.laws().size(),
            "cells", method.cells(),
            "resolved", method.resolved(),
            "overall_slope", method.slope()));
  }

  private static Map<String, Object> cell(CellResult result) {
    Map<String, Object> json = new TreeMap<>(Map.of("note", result.note()));
    json.put("reference", result.reference().label());
    json.put("measures", result.reference().kind().name().toLowerCase(Locale.ROOT));
    json.put("hardware", result.hardware());
    return json;
  }
}
