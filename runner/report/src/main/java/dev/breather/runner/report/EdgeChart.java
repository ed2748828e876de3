package dev.breather.runner.report;

import dev.breather.runner.output.Edges;
import dev.breather.runner.output.Notation;
import dev.breather.runner.output.SweptKey;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.scan.Edge;
import dev.breather.runner.scan.Scan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The phase diagram of a scan: its edges against a second sweep. */
final class EdgeChart {
  static final String NAME = "edges";

  /** An edge that is known this well, relative to its value, is drawn as a line. */
  private static final double THIN = 2e-3;

  private EdgeChart() {}

  /** An edge on a chart along its own sweep. */
  static Chart.Span span(Edge edge) {
    double half = edge.error() > THIN * Math.abs(edge.value()) ? edge.error() : 0;
    return new Chart.Span(edge.value() - half, edge.value() + half, "");
  }

  /** A curve joins the first edges of one kind in each line, another the second ones, and so on. */
  static Optional<Chart> of(ScanLayout layout, Notation notation) {
    Scan scan = layout.scan();
    List<SweptKey> others = layout.others(Edges.key(scan).stream().toList());
    Optional<SweptKey> along =
        others.stream().filter(SweptKey::isNumeric).max(Comparator.comparingInt(SweptKey::size));
    if (scan.edges().isEmpty() || along.isEmpty()) {
      return Optional.empty();
    }
    SweptKey x = along.get();
    SweptKey y = Edges.key(scan).orElseThrow();
    Map<String, List<Curve.Dot>> curves = new LinkedHashMap<>();
    for (List<Edge> alike :
        Groups.of(
            scan.edges(),
            edge ->
                List.of(
                    edge.holdsAbove(),
                    others.stream().map(key -> key.position(edge.cell())).toList()))) {
      for (int i = 0; i < alike.size(); i++) {
        Edge edge = alike.get(i);
        String fixed =
            notation.describe(edge.cell(), sweep -> sweep != x.index() && sweep != y.index());
        curves
            .computeIfAbsent(
                "holds "
                    + Edges.side(edge)
                    + (i == 0 ? "" : " " + (i + 1))
                    + (fixed.isEmpty() ? "" : ", " + fixed),
                label -> new ArrayList<>())
            .add(
                new Curve.Dot(
                    x.numbers().get(x.position(edge.cell())),
                    edge.value(),
                    edge.verdict().key(),
                    edge.error()));
      }
    }
    List<Curve> all =
        curves.entrySet().stream()
            .map(
                curve ->
                    new Curve(
                        curve.getKey(),
                        curve.getValue().stream()
                            .sorted(Comparator.comparingDouble(Curve.Dot::x))
                            .toList()))
            .toList();
    return Optional.of(
        Chart.single(
            "Where "
                + notation.text(scan.experiment().search().find().orElseThrow().where().text())
                + " changes. Bars show the errors that are known."
                + (all.size() > Chart.MAX_CURVES
                    ? " This is a selection; edges.csv has all the edges."
                    : ""),
            new Chart.Dimension(ScanLayout.label(notation, x), ScanLayout.isLogarithmic(x)),
            new Chart.Dimension(
                ScanLayout.label(notation, y), y.isNumeric() && ScanLayout.isLogarithmic(y)),
            ScanLayout.some(all, Chart.MAX_CURVES)));
  }
}
