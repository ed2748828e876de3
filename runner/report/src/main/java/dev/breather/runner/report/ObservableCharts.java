package dev.breather.runner.report;

import dev.breather.runner.formula.Observable;
import dev.breather.runner.observe.Series;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The observables of one run against time. */
final class ObservableCharts {
  static final String UNDERSAMPLED =
      " It changes faster than the samples can follow, so this shows its range and not its course;"
          + " lower output.sample.";

  private static final int MAX_CHARTS = 24;

  /** About one for each pixel. */
  private static final int COLUMNS = 600;

  private ObservableCharts() {}

  static void addTo(Page page, Observations observations, Series series, MeasureMarks marks) {
    if (observations.isEmpty()) {
      return;
    }
    page.fold("Observables", /* open= */ true);
    List<String> modes =
        series.names().stream()
            .filter(
                name ->
                    Objects.requireNonNull(observations.byName().get(name)).isModeEnergy()
                        && series.min(name) >= 0
                        && series.max(name) > 0)
            .limit((long) Chart.MAX_CURVES * Chart.MAX_PANELS)
            .toList();
    List<Chart> charts =
        new ArrayList<>(modes.size() > 1 ? List.of(modeChart(modes, series)) : List.of());
    observations
        .byName()
        .forEach(
            (name, observable) -> {
              if (Double.isNaN(series.max(name))) {
                page.paragraph(
                    name + " = " + observable.value().text() + " has no value at any sample.");
              } else if (modes.size() < 2 || !modes.contains(name)) {
                charts.add(chart(name, observable, series, marks.of(observable)));
              }
            });
    charts.stream().limit(MAX_CHARTS).forEach(chart -> page.lead(Drawing.of(chart)));
    if (charts.size() > MAX_CHARTS) {
      page.paragraph(
          "series.csv has these and "
              + Words.count(charts.size() - MAX_CHARTS, "more observable")
              + ".");
    }
  }

  private static Chart chart(
      String name, Observable observable, Series series, List<Chart.Span> spans) {
    String title =
        name
            + " = "
            + observable.value().text()
            + (spans.isEmpty()
                ? ""
                : ". Bands are the windows of measures, and dashed lines their times")
            + (isUndersampled(series.values(name)) ? "." + UNDERSAMPLED : "");
    Chart.Panel panel =
        new Chart.Panel(
            "", List.of(curve("", series.times(), series.values(name))), List.of(), spans);
    return new Chart(
        title,
        Chart.Dimension.linear("t"),
        Chart.Dimension.linear(name),
        List.of(panel),
        List.of());
  }

  /**
   * Whether neighbouring samples differ nearly as much as any two do, and by more than rounding.
   */
  static boolean isUndersampled(double[] samples) {
    double[] values = Arrays.stream(samples).filter(Double::isFinite).toArray();
    double mean = Arrays.stream(values).average().orElse(0);
    double spread = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double change =
        IntStream.range(1, values.length)
            .mapToDouble(i -> (values[i] - values[i - 1]) * (values[i] - values[i - 1]))
            .sum();
    return values.length > 10 && change > spread && spread > 1e-24 * mean * mean * values.length;
  }

  private static Chart modeChart(List<String> names, Series series) {
    List<Chart.Panel> panels = new ArrayList<>();
    for (int from = 0; from < names.size(); from += Chart.MAX_CURVES) {
      panels.add(
          new Chart.Panel(
              "",
              names.subList(from, Math.min(names.size(), from + Chart.MAX_CURVES)).stream()
                  .map(name -> curve(name, series.times(), series.values(name)))
                  .toList()));
    }
    return new Chart(
        "The energies of the modes.",
        Chart.Dimension.linear("t"),
        Chart.Dimension.log("mode energy"),
        panels,
        List.of());
  }

  /**
   * A long series keeps its extremes in each column, so that no peak is lost and no beat made up.
   */
  static Curve curve(String label, double[] times, double[] values) {
    List<Curve.Dot> dots = new ArrayList<>();
    int width = Math.max(1, times.length / COLUMNS);
    for (int from = 0; from < times.length; from += width) {
      int low = from;
      int high = from;
      int to = Math.min(times.length, from + width);
      for (int i = from; i < to; i++) {
        low = values[i] < values[low] || Double.isNaN(values[low]) ? i : low;
        high = values[i] > values[high] || Double.isNaN(values[high]) ? i : high;
      }
      IntStream.of(from == 0 ? 0 : low, low, high, to == times.length ? to - 1 : high)
          .distinct()
          .sorted()
          .forEach(i -> dots.add(new Curve.Dot(times[i], values[i])));
    }
    return new Curve(label, dots);
  }
}
