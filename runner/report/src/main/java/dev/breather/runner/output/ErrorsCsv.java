package dev.breather.runner.output;

import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** errors.csv: a row for each cell, in full precision. */
public final class ErrorsCsv {
  public static final ResultWriter<Comparison> WRITER =
      (comparison, files) -> files.write("errors.csv", write(comparison));

  private record Column(String name, Function<CellResult, String> text) {}

  private ErrorsCsv() {}

  public static String write(Comparison comparison) {
    return Csv.ofRows(rows(comparison));
  }

  /** The entries of each row, by the names of the columns. */
  public static List<Map<String, String>> rows(Comparison comparison) {
    List<Column> columns = columns(comparison);
    return comparison.results().stream()
        .map(
            result -> {
              Map<String, String> row = new LinkedHashMap<>();
              columns.forEach(column -> row.put(column.name, column.text.apply(result)));
              return row;
            })
        .toList();
  }

  private static List<Column> columns(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column("equation", result -> job(result).problem().equation().name()),
                new Column("space", result -> job(result).discretization().space().name()),
                new Column("integrator", result -> job(result).integrator().name())));
    int parametersAt = columns.size();
    columns.addAll(findings());
    if (experiment.cells().get(0).tolerance().isPresent()) {
      columns.add(number("tolerance", result -> result.cell().tolerance().orElseThrow().limit()));
      columns.add(
          number("error_estimate", result -> result.solution().estimate(Quantity.FIELDS).error()));
    }
    if (comparison.mixesHardware()) {
      columns.add(new Column("hardware", result -> Csv.inert(result.hardware())));
    }
    Set<String> taken = columns.stream().map(Column::name).collect(Collectors.toSet());
    for (int i = 0; i < experiment.sweeps().size(); i++) {
      int sweep = i;
      String key = experiment.sweeps().get(i).key();
      if (!key.startsWith("parameters.") && taken.add(key)) {
        columns.add(
            new Column(key, result -> Csv.inert(experiment.exactValue(result.cell(), sweep))));
      }
    }
    for (Norm.Kind kind :
        List.of(Norm.Kind.SOBOLEV, Norm.Kind.RELATIVE, Norm.Kind.H1, Norm.Kind.HS)) {
      if (experiment.cells().stream().anyMatch(cell -> cell.measure().norm().kind() == kind)) {
        String name = "error_" + kind.name().toLowerCase(Locale.ROOT);
        taken.add(name);
        columns.add(
            number(
                name,
                result ->
                    result.cell().measure().norm().kind() == kind ? result.error() : Double.NaN));
      }
    }
    columns.addAll(
        parametersAt,
        experiment.cells().stream()
            .flatMap(cell -> cell.parameters().keySet().stream())
            .distinct()
            .map(
                name ->
                    number(
                        taken.contains(name) ? "parameters." + name : name,
                        result -> result.cell().parameters().getOrDefault(name, Double.NaN)))
            .toList());
    columns.forEach(column -> taken.add(column.name));
    comparison.results().stream()
        .flatMap(result -> result.solution().reported().keySet().stream())
        .distinct()
        .forEach(
            name ->
                columns.add(
                    number(
                        Csv.inert(taken.contains(name) ? "method." + name : name),
                        result -> result.solution().reported().getOrDefault(name, Double.NaN))));
    return columns;
  }

  private static List<Column> findings() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column("points", result -> job(result).discretization().shape()),
                number("step", result -> job(result).clock().step()),
                new Column("steps", result -> Long.toString(job(result).clock().steps())),
                number("end", result -> job(result).problem().end()),
                new Column("status", result -> result.status().key())));
    for (Norm norm : Norm.USUAL) {
      columns.add(
          number("error_" + norm.key().replace('-', '_'), result -> result.errors().in(norm)));
    }
    columns.addAll(
        List.of(
            number("order", CellResult::order),
            number("energy_drift", CellResult::energyDrift),
            new Column(
                "evaluations",
                result ->
                    result.evaluations() == 0 && Outside.of(job(result)).isPresent()
                        ? ""
                        : Long.toString(result.evaluations())),
            number("seconds", CellResult::seconds),
            number("reference_error", CellResult::referenceError)));
    return columns;
  }

  private static Job job(CellResult result) {
    return result.cell().job();
  }

  private static Column number(String name, ToDoubleFunction<CellResult> value) {
    return new Column(name, result -> Numbers.full(value.applyAsDouble(result)));
  }
}
