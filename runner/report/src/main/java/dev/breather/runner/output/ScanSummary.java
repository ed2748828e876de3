package dev.breather.runner.output;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity.Statistic;
import dev.breather.runner.solution.Status;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a scan found, for the terminal, the report and summary.json. */
public final class ScanSummary {
  public static final ResultWriter<Scan> WRITER =
      (scan, files) -> files.write("summary.json", json(scan, files.warnings().texts()));

  private static final int MAX_ROWS = 12;
  private static final int MAX_EDGES = 30;

  private ScanSummary() {}

  public static String text(Scan scan) {
    List<Table> tables =
        scan.cells().size() <= MAX_ROWS
            ? List.of(cells(scan, MAX_ROWS))
            : List.of(ranges(scan), measures(scan));
    return outcome(scan)
        + "\n\n"
        + tables.stream()
            .filter(table -> !table.isEmpty())
            .map(table -> table.plainText() + "\n")
            .collect(Collectors.joining())
        + new ScanAccuracy(scan).statement()
        + "\n"
        + (scan.edges().isEmpty() ? "" : "\n" + Edges.table(scan, MAX_EDGES).plainText());
  }

  /** How many cells finished, and how well they kept the energy. */
  public static String outcome(Scan scan) {
    long finished = count(scan, Status.OK);
    StringBuilder text =
        new StringBuilder(
            finished + " of " + Words.count(scan.cells().size(), "cell") + " finished");
    if (count(scan, Status.BLEW_UP) > 0) {
      text.append("; " + count(scan, Status.BLEW_UP) + " blew up");
    }
    if (count(scan, Status.FAILED) > 0) {
      text.append("; " + count(scan, Status.FAILED) + " failed");
    }
    DoubleSummaryStatistics drift = finished(scan, CellSolution::energyDrift);
    if (drift.getCount() > 0) {
      text.append(
          ". The largest energy drift of a finished cell is " + Numbers.scientific(drift.getMax()));
    }
    return text + ".";
  }

  private static long count(Scan scan, Status status) {
    return scan.cells().stream().filter(cell -> cell.status() == status).count();
  }

  private static DoubleSummaryStatistics finished(Scan scan, ToDoubleFunction<CellSolution> value) {
    return scan.cells().stream()
        .filter(cell -> cell.status() == Status.OK)
        .mapToDouble(value)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private static List<String> numbers(Scan scan) {
    return Stream.concat(
            ScanNames.observables(scan.experiment()).stream(),
            ScanNames.measures(scan.experiment()).stream())
        .toList();
  }

  /** The first cells, each with its values at the end. */
  public static Table cells(Scan scan, int most) {
    Experiment experiment = scan.experiment();
    List<String> names = numbers(scan);
    List<String> heading = new ArrayList<>(experiment.sweeps().stream().map(Sweep::name).toList());
    heading.addAll(List.of("status", "energy_drift"));
    heading.addAll(names);
    List<List<String>> lines = new ArrayList<>(List.of(heading));
    for (CellSolution cell : scan.cells().subList(0, Math.min(most, scan.cells().size()))) {
      List<String> line = new ArrayList<>();
      for (int i = 0; i < experiment.sweeps().size(); i++) {
        line.add(experiment.value(cell.cell(), i));
      }
      line.addAll(List.of(cell.status().key(), small(cell.energyDrift())));
      names.forEach(
          name ->
              line.add(
                  Double.isNaN(cell.value(name, Statistic.END))
                      ? "-"
                      : cell.estimate(name, Statistic.END).text()));
      lines.add(line);
    }
    return new Table("The cells at their end", lines, experiment.sweeps().size() + 1);
  }

  public static Table ranges(Scan scan) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of("observable", "lowest at end", "highest at end", "lowest ever", "highest ever"));
    for (String name : ScanNames.observables(scan.experiment())) {
      DoubleSummaryStatistics ends = finished(scan, cell -> cell.value(name, Statistic.END));
      lines.add(
          List.of(
              name,
              brief(ends.getMin()),
              brief(ends.getMax()),
              brief(finished(scan, cell -> cell.value(name, Statistic.MIN)).getMin()),
              brief(finished(scan, cell -> cell.value(name, Statistic.MAX)).getMax())));
    }
    return new Table("The observables over the finished cells", lines, 1);
  }

  public static Table measures(Scan scan) {
    List<List<String>> lines =
        new ArrayList<>(
            List.of(
                List.of("measure", "lowest", "highest", "cells with a value", "with an error")));
    for (String name : ScanNames.measures(scan.experiment())) {
      List<Estimate> all =
          scan.cells().stream()
              .map(cell -> cell.estimate(name, Statistic.END))
              .filter(one -> !Double.isNaN(one.value()))
              .sorted(Comparator.comparingDouble(Estimate::value))
              .toList();
      lines.add(
          List.of(
              name,
              all.isEmpty() ? "-" : all.get(0).text(),
              all.isEmpty() ? "-" : all.get(all.size() - 1).text(),
              Integer.toString(all.size()),
              Long.toString(all.stream().filter(one -> !Double.isNaN(one.error())).count())));
    }
    return new Table("The measures", lines, 1);
  }

  public static Table checks(Scan scan) {
    List<String> names = numbers(scan);
    List<String> heading =
        new ArrayList<>(
            List.of("cell", "chosen for", "verdict", "error from step", "error from grid"));
    names.forEach(name -> heading.add("error of " + name));
    List<List<String>> lines = new ArrayList<>(List.of(heading));
    scan.checked()
        .forEach(
            (index, reason) -> {
              CellSolution cell = scan.cells().get(index);
              ErrorEstimate estimate = ScanAccuracy.estimate(cell);
              List<String> line =
                  new ArrayList<>(
                      List.of(
                          describe(scan, cell.cell()),
                          reason,
                          estimate.verdict().key(),
                          small(estimate.time()),
                          small(estimate.space())));
              Map<String, Double> errors = ScanAccuracy.largestErrors(List.of(cell));
              for (String name : names) {
                line.add(small(errors.getOrDefault(name, Double.NaN)));
              }
              lines.add(line);
            });
    return new Table("The checked cells", lines, 3);
  }

  /** The first cells that did not finish, with the reasons. */
  public static Table unfinished(Scan scan, int most) {
    return Table.of(
        "The cells that did not finish",
        List.of("cell", "status", "reason"),
        scan.cells().stream()
            .filter(cell -> cell.status() != Status.OK)
            .limit(most)
            .map(
                cell ->
                    List.of(
                        describe(scan, cell.cell()),
                        cell.status().key(),
                        cell.solution().ending().complaint())));
  }

  private static String describe(Scan scan, Cell cell) {
    return scan.experiment().describe(cell, sweep -> true);
  }

  private static String brief(double value) {
    return Double.isFinite(value) ? Numbers.brief(value) : "-";
  }

  private static String small(double value) {
    return Double.isFinite(value) ? Numbers.scientific(value) : "-";
  }

  public static Provenance provenance(Scan scan) {
    return Provenance.of(scan.cells().stream().map(cell -> cell.cell().job()).toList());
  }

  /** summary.json: what scan.csv has no column for. Its rows count from 0. */
  public static String json(Scan scan, List<String> warnings) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", 1);
    json.put("command", "scan");
    json.put("sweeps", SweptKey.of(scan.experiment()).stream().map(SweptKey::name).toList());
    json.put("observables", ScanNames.observables(scan.experiment()));
    if (!ScanNames.measures(scan.experiment()).isEmpty()) {
      json.put("measures", ScanNames.measures(scan.experiment()));
    }
    json.put("cells", scan.cells().size());
    List<Object> unfinished = new ArrayList<>();
    for (int row = 0; row < scan.cells().size(); row++) {
      CellSolution cell = scan.cells().get(row);
      if (cell.status() != Status.OK) {
        unfinished.add(
            new TreeMap<>(
                Map.of(
                    "row",
                    row,
                    "cell",
                    describe(scan, cell.cell()),
                    "status",
                    cell.status().key(),
                    "note",
                    cell.solution().ending().complaint())));
      }
    }
    json.put("unfinished", unfinished);
    ScanAccuracy accuracy = new ScanAccuracy(scan);
    json.put(
        "accuracy",
        new TreeMap<>(
            Map.of(
                "verdict",
                accuracy.verdict().key(),
                "statement",
                accuracy.statement(),
                "checks",
                scan.checked().keySet().stream().map(row -> check(scan, row)).toList())));
    json.put("warnings", warnings);
    json.put("versions", provenance(scan).toJson());
    return Json.write(json);
  }

  private static Map<String, Object> check(Scan scan, int row) {
    CellSolution cell = scan.cells().get(row);
    ErrorEstimate estimate = ScanAccuracy.estimate(cell);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("row", row);
    json.put("cell", describe(scan, cell.cell()));
    json.put("reason", scan.checked().getOrDefault(row, ""));
    json.put("verdict", estimate.verdict().key());
    json.put("time", estimate.time());
    json.put("space", estimate.space());
    json.put("remark", estimate.remark());
    Map<String, Map<String, Double>> errors = new TreeMap<>();
    if (!ScanAccuracy.largestErrors(List.of(cell)).isEmpty()) {
      cell.solution()
          .observed()
          .forEach(
              (one, known) ->
                  errors
                      .computeIfAbsent(one.name(), name -> new LinkedHashMap<>())
                      .put(one.statistic().key(), known.error()));
    }
    json.put("observables", errors);
    return json;
  }
}
