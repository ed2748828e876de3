package dev.breather.runner.report;

import dev.breather.runner.output.Notation;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sorts a study's cells into panels and curves, by the sweeps that are not on the x axis. */
final class Facets {
  private static final String INCOMPLETE =
      " Only the first "
          + Chart.MAX_PANELS
          + " panels and "
          + Chart.MAX_CURVES
          + " curves are drawn.";

  private final Experiment experiment;
  private final Notation notation;
  private final int along;
  private final int series;
  private final boolean splitsByIntegrator;
  private final boolean byMethod;

  /** {@code along} is the sweep that the curves run along, or −1. */
  Facets(Experiment experiment, Notation notation, int along) {
    this(experiment, notation, along, -1);
  }

  /**
   * With a panel for each method and a curve for each value of a parameter, if the study sweeps
   * both.
   */
  static Optional<Facets> byMethod(Experiment experiment, Notation notation, int along) {
    return experiment
        .sweepsWhere(
            sweep ->
                sweep != along && experiment.isParameter(sweep) && !experiment.namesMethod(sweep))
        .stream()
        .findFirst()
        .filter(sweep -> experiment.methodSweep() >= 0)
        .map(sweep -> new Facets(experiment, notation, along, sweep));
  }

  private Facets(Experiment experiment, Notation notation, int along, int inCurves) {
    byMethod = inCurves >= 0;
    this.notation = notation;
    this.experiment = experiment;
    this.along = along;
    // A line from one method to another would look like an order.
    splitsByIntegrator =
        experiment.mixesIntegrators()
            ? along == experiment.sweepOver("tolerance")
            : experiment.hasSeveralMethods();
    series =
        IntStream.concat(
                IntStream.of(inCurves, experiment.methodSweep(), experiment.sweepOver("space")),
                IntStream.range(0, experiment.sweeps().size()))
            .filter(sweep -> sweep >= 0 && sweep != along)
            .findFirst()
            .orElse(-1);
  }

  /** Builds a chart, and says in its title if some of the study did not fit. */
  <T> Chart chart(
      String title,
      Chart.Dimension x,
      Chart.Dimension y,
      List<T> items,
      Function<T, Cell> cellOf,
      Function<T, List<Curve.Dot>> dotsOf,
      List<Double> slopes) {
    Map<String, Map<String, Curve>> panels = new LinkedHashMap<>();
    Set<String> labels = new HashSet<>();
    boolean complete = true;
    for (T item : experiment.withoutRepeats(items, cellOf)) {
      Cell cell = cellOf.apply(item);
      String panel =
          notation.describe(
              cell, sweep -> sweep != along && sweep != series && !experiment.namesMethod(sweep));
      panel =
          byMethod
              ? notation.method(cell.job().integrator().name())
                  + (panel.isEmpty() ? "" : ", " + panel)
              : panel;
      String label = label(cell);
      if ((labels.size() == Chart.MAX_CURVES && !labels.contains(label))
          || (panels.size() == Chart.MAX_PANELS && !panels.containsKey(panel))) {
        complete = false;
      } else {
        labels.add(label);
        panels
            .computeIfAbsent(panel, key -> new LinkedHashMap<>())
            .computeIfAbsent(label, key -> new Curve(key, new ArrayList<>()))
            .dots()
            .addAll(dotsOf.apply(item));
      }
    }
    List<Chart.Panel> drawn = new ArrayList<>();
    panels.forEach(
        (name, curves) -> drawn.add(new Chart.Panel(name, List.copyOf(curves.values()))));
    return new Chart(complete ? title : title + INCOMPLETE, x, y, drawn, slopes);
  }

  private String label(Cell cell) {
    String method = notation.method(cell.job().integrator().name());
    if (series < 0 || experiment.namesMethod(series)) {
      return method;
    }
    String label =
        series == experiment.sweepOver("space")
            ? notation.text(cell.job().discretization().space().name())
            : notation.describe(cell, sweep -> sweep == series);
    return splitsByIntegrator && !byMethod ? label + ", " + method : label;
  }
}
