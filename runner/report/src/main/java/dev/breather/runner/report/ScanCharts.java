package dev.breather.runner.report;

import dev.breather.runner.observe.Series;
import dev.breather.runner.output.Notation;
import dev.breather.runner.output.ScanNames;
import dev.breather.runner.output.SweptKey;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.plot.Gap;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Quantity.Statistic;
import dev.breather.runner.solution.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The line charts of a scan, by the names of their files. */
final class ScanCharts {
  private static final int MAX_CURVES = 8;
  private static final int MAX_PANELS = 6;

  /** For all the curves of a panel; TeX cannot hold many more. */
  private static final int MAX_DOTS = 6000;

  private static final int MAX_NAMED_DOTS = 600;

  /** A longer sweep is drawn over time as a map. */
  static final int MAX_CELLS_OVER_TIME = 8;

  private final ScanLayout layout;
  private final Notation notation;
  private final Map<String, Chart> charts = new LinkedHashMap<>();

  /** One number of each cell. */
  private record Plotted(String label, Function<CellSolution, Estimate> estimate) {
    static Plotted bare(String label, ToDoubleFunction<CellSolution> value) {
      return new Plotted(label, cell -> new Estimate(value.applyAsDouble(cell), Double.NaN));
    }
  }

  private ScanCharts(ScanLayout layout, Notation notation) {
    this.layout = layout;
    this.notation = notation;
  }

  static Map<String, Chart> of(
      ScanLayout layout, List<String> names, List<String> measures, Notation notation) {
    ScanCharts made = new ScanCharts(layout, notation);
    EdgeChart.of(layout, notation).ifPresent(chart -> made.charts.put(EdgeChart.NAME, chart));
    if (!layout.axes().isEmpty()) {
      ScanLayout.families(measures).forEach(made::addMeasures);
    }
    ScanLayout.families(names).forEach(made::addFamily);
    if (!layout.axes().isEmpty()) {
      made.againstSweep(
          "energy_drift",
          "The energy drift",
          "energy drift",
          List.of(Plotted.bare("", CellSolution::energyDrift)));
    }
    made.charts.values().removeIf(Chart::isEmpty);
    return made.charts;
  }

  private void addMeasures(String family, List<String> members) {
    String label = notation.key(members.size() == 1 ? members.get(0) : family);
    againstSweep(
        ScanNames.ascii(family) + "-measure",
        label,
        label,
        members.stream()
            .map(
                name ->
                    new Plotted(
                        members.size() == 1 ? "" : notation.key(name),
                        cell -> cell.solution().estimate(new Quantity.Measured(name))))
            .toList());
  }

  private void addFamily(String family, List<String> members) {
    String file = ScanNames.ascii(family);
    String label = members.size() == 1 ? notation.key(members.get(0)) : notation.key(family);
    List<String> varying = members.stream().filter(layout::varies).toList();
    if (!layout.axes().isEmpty()) {
      List<Plotted> ends = new ArrayList<>();
      for (String name : members) {
        ends.add(
            Plotted.bare(
                members.size() == 1 ? "" : notation.key(name),
                cell -> cell.value(name, Statistic.END)));
      }
      againstSweep(file + "-end", label + " at the end", label, ends);
      varying.forEach(this::addRange);
    }
    if (!varying.isEmpty()
        && (layout.axes().isEmpty() || layout.axes().get(0).size() <= MAX_CELLS_OVER_TIME)) {
      overTime(file + "-series", label, members);
    }
  }

  private void addRange(String name) {
    againstSweep(
        ScanNames.ascii(name) + "-range",
        "The extremes and the mean of " + notation.key(name) + " over time,",
        notation.key(name),
        List.of(
            Plotted.bare("maximum", cell -> cell.value(name, Statistic.MAX)),
            Plotted.bare("mean", cell -> cell.value(name, Statistic.MEAN)),
            Plotted.bare("minimum", cell -> cell.value(name, Statistic.MIN))));
  }

  /** A single quantity has a curve for each value of the next sweep. All else goes into panels. */
  private void againstSweep(String file, String subject, String label, List<Plotted> quantities) {
    SweptKey x = layout.axes().get(0);
    List<SweptKey> rest = layout.others(List.of(x));
    List<SweptKey> inCurves =
        rest.subList(0, quantities.size() == 1 ? Math.min(1, rest.size()) : 0);
    List<SweptKey> inPanels =
        layout.others(Stream.concat(Stream.of(x), inCurves.stream()).toList());
    List<List<CellSolution>> groups = ScanLayout.split(layout.cells(), inPanels);
    boolean partial = groups.size() > MAX_PANELS || quantities.size() > Chart.MAX_CURVES;
    List<Chart.Panel> panels = new ArrayList<>();
    for (List<CellSolution> group : ScanLayout.some(groups, MAX_PANELS)) {
      List<List<CellSolution>> lines = ScanLayout.split(group, inCurves);
      partial |= lines.size() > MAX_CURVES;
      List<Curve> curves = new ArrayList<>();
      Set<Gap.Mark> marks = new LinkedHashSet<>();
      for (List<CellSolution> line : ScanLayout.some(lines, MAX_CURVES)) {
        for (Plotted quantity : ScanLayout.some(quantities, Chart.MAX_CURVES)) {
          String name = quantity.label + ScanLayout.describe(notation, line.get(0), inCurves);
          layout
              .branches(line)
              .forEach(
                  (branch, cells) ->
                      curves.add(
                          new Curve(
                              name + (name.isEmpty() || branch.isEmpty() ? "" : ", ") + branch,
                              dots(cells, quantity, marks))));
        }
      }
      panels.add(
          new Chart.Panel(
              ScanLayout.describe(notation, group.get(0), inPanels),
              thinned(ScanLayout.some(curves, Chart.MAX_CURVES)),
              List.copyOf(marks),
              layout.edges(group).stream().map(EdgeChart::span).toList()));
    }
    String across = ScanLayout.label(notation, x);
    Chart.Dimension along = new Chart.Dimension(across, ScanLayout.isLogarithmic(x));
    add(
        file,
        subject + " against " + across + "." + remarks(panels, partial),
        along,
        label,
        panels);
  }

  private List<Curve.Dot> dots(List<CellSolution> line, Plotted quantity, Set<Gap.Mark> marks) {
    SweptKey x = layout.axes().get(0);
    List<Curve.Dot> dots = new ArrayList<>();
    for (CellSolution cell : line) {
      double place = x.numbers().get(x.position(cell.cell()));
      boolean finished = cell.status() == Status.OK;
      double value = finished ? quantity.estimate.apply(cell).value() : Double.NaN;
      if (!Double.isFinite(value)) {
        marks.add(new Gap.Mark(place, finished ? Gap.EMPTY : Gap.BROKEN));
      }
      String name =
          layout.cells().size() > MAX_NAMED_DOTS
              ? ""
              : (quantity.label + " " + notation.describe(cell.cell(), sweep -> true)).strip();
      dots.add(new Curve.Dot(place, value, name, quantity.estimate.apply(cell).error()));
    }
    dots.sort(Comparator.comparingDouble(Curve.Dot::x));
    return dots;
  }

  /** A family has a panel for each cell. One observable has a curve for each. */
  private void overTime(String file, String label, List<String> members) {
    List<SweptKey> all = layout.others(List.of());
    List<SweptKey> inCurves =
        members.size() > 1
            ? List.of()
            : layout.axes().isEmpty()
                ? all.subList(0, Math.min(1, all.size()))
                : layout.axes().subList(0, 1);
    List<SweptKey> inPanels = layout.others(inCurves);
    List<List<CellSolution>> groups = ScanLayout.split(layout.cells(), inPanels);
    boolean partial = groups.size() > MAX_PANELS || members.size() > Chart.MAX_CURVES;
    List<String> shown = ScanLayout.some(members, Chart.MAX_CURVES);
    boolean undersampled = false;
    List<Chart.Panel> panels = new ArrayList<>();
    for (List<CellSolution> group : ScanLayout.some(groups, MAX_PANELS)) {
      partial |= group.size() > MAX_CURVES;
      List<CellSolution> cells = ScanLayout.some(group, MAX_CURVES);
      List<Curve> curves = new ArrayList<>();
      List<Gap.Mark> marks = new ArrayList<>();
      for (CellSolution cell : cells) {
        Series series = cell.series();
        double[] times = series.times();
        for (String name : shown) {
          double[] values = times.length == 0 ? times : series.values(name);
          undersampled |= ObservableCharts.isUndersampled(values);
          curves.add(
              new Curve(
                  members.size() > 1
                      ? notation.key(name)
                      : ScanLayout.describe(notation, cell, inCurves),
                  FieldPictures.extremes(
                          values, Math.min(1000, MAX_DOTS / (cells.size() * shown.size())))
                      .mapToObj(i -> new Curve.Dot(times[i], values[i]))
                      .toList()));
        }
        if (cell.status() != Status.OK) {
          marks.add(
              new Gap.Mark(
                  times.length == 0 ? cell.cell().job().problem().start() : times[times.length - 1],
                  Gap.BROKEN));
        }
      }
      panels.add(
          new Chart.Panel(ScanLayout.describe(notation, group.get(0), inPanels), curves, marks));
    }
    String title =
        label
            + " over time."
            + remarks(panels, partial)
            + (undersampled ? ObservableCharts.UNDERSAMPLED : "");
    add(file, title, Chart.Dimension.linear(notation.time()), label, panels);
  }

  /** Long curves keep their peaks and their dips. */
  private static List<Curve> thinned(List<Curve> curves) {
    return curves.stream().map(curve -> thinned(curve, MAX_DOTS / curves.size())).toList();
  }

  private static Curve thinned(Curve curve, int most) {
    double[] values = curve.dots().stream().mapToDouble(Curve.Dot::y).toArray();
    return new Curve(
        curve.label(), FieldPictures.extremes(values, most).mapToObj(curve.dots()::get).toList());
  }

  private void add(
      String file, String title, Chart.Dimension x, String label, List<Chart.Panel> panels) {
    boolean logarithmic =
        ScanLayout.spansDecades(
            panels.stream()
                .flatMap(panel -> panel.curves().stream())
                .flatMap(curve -> curve.dots().stream())
                .mapToDouble(Curve.Dot::y));
    charts.put(
        file, new Chart(title, x, new Chart.Dimension(label, logarithmic), panels, List.of()));
  }

  private static String remarks(List<Chart.Panel> panels, boolean partial) {
    List<Gap> gaps =
        panels.stream()
            .flatMap(panel -> panel.marks().stream())
            .map(Gap.Mark::gap)
            .distinct()
            .toList();
    boolean bars =
        panels.stream()
            .flatMap(panel -> panel.curves().stream())
            .flatMap(curve -> curve.dots().stream())
            .anyMatch(dot -> dot.error() >= 0);
    return (bars ? " Bars show the errors that are known." : "")
        + (panels.stream().anyMatch(panel -> !panel.spans().isEmpty())
            ? " Vertical marks show the edges."
            : "")
        + (gaps.contains(Gap.BROKEN)
            ? " Magenta strokes at the top mark where cells blew up or failed."
            : "")
        + (gaps.contains(Gap.EMPTY) ? " Grey strokes at the top mark cells without a value." : "")
        + (partial ? " This is a selection; scan.csv and series.nc have all the cells." : "");
  }
}
