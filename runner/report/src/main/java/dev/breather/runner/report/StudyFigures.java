package dev.breather.runner.report;

import dev.breather.runner.output.Notation;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.History;
import dev.breather.runner.study.Law;
import dev.breather.runner.study.Laws;
import dev.breather.runner.study.Refinement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figures of a study, by file name. Cells at the floor are hollow marks. */
public final class StudyFigures {
  private static final int MAX_SLOPES = 4;

  private final Comparison comparison;
  private final Experiment experiment;
  private final Notation notation;
  private final String norm;
  private final Chart.Dimension error;
  private final Map<String, Chart> charts = new LinkedHashMap<>();

  private StudyFigures(Comparison comparison, Notation notation) {
    this.comparison = comparison;
    this.notation = notation;
    experiment = comparison.experiment();
    norm =
        experiment
            .shared(cell -> notation.text(" (" + cell.measure().norm().key() + " norm)"))
            .orElse(" (each cell's own norm)");
    boolean worst =
        experiment.cells().stream()
            .allMatch(cell -> cell.job().problem().errorAt() == ErrorAt.WORST);
    error = Chart.Dimension.log((worst ? "largest error over time" : "error") + norm);
  }

  public static Map<String, Chart> of(Comparison comparison) {
    return of(comparison, Notation.unicode(comparison.experiment()));
  }

  /** The same figures under the same names, with their texts in LaTeX. */
  public static Map<String, Chart> inLatex(Comparison comparison) {
    return of(comparison, Notation.latex(comparison.experiment()));
  }

  private static Map<String, Chart> of(Comparison comparison, Notation notation) {
    StudyFigures figures = new StudyFigures(comparison, notation);
    figures.addConvergence();
    figures.addParameters();
    figures.addWork();
    figures.addHistories(
        "error-time.svg", "Error over time", "error" + figures.norm, History::errors);
    figures.addHistories(
        "energy-drift.svg",
        "The largest energy drift up to each time",
        "running maximum of relative energy drift",
        History::drift);
    figures
        .charts
        .values()
        .removeIf(
            chart ->
                chart.isEmpty()
                    || chart.panels().stream()
                        .flatMap(panel -> panel.curves().stream())
                        .flatMap(curve -> curve.dots().stream())
                        .allMatch(Curve.Dot::isHollow));
    return figures.charts;
  }

  private void addConvergence() {
    Refinement refinement = comparison.refinement();
    if (refinement.sweep() >= 0 && refinement.inTime()) {
      List<Double> orders = slopes(Laws.fit(comparison), refinement.variable());
      String title =
          "Error against step."
              + (orders.isEmpty() ? "" : " The grey lines have the fitted slopes.");
      Chart.Dimension axis = Chart.Dimension.log(notation.axis("step"));
      ToDoubleFunction<CellResult> step = result -> result.cell().job().clock().step();
      charts.put(
          "error-step.svg",
          errors(title, axis, new Facets(experiment, notation, refinement.sweep()), step, orders));
      Facets.byMethod(experiment, notation, refinement.sweep())
          .ifPresent(
              facets ->
                  charts.put(
                      "error-step-methods.svg",
                      errors("For each method. " + title, axis, facets, step, orders)));
    }
    int points =
        experiment.sweepOver("points") >= 0 || refinement.inTime()
            ? experiment.sweepOver("points")
            : refinement.sweep();
    if (points >= 0) {
      Refinement grid = Refinement.inSpace(experiment, points);
      String label = "points on an axis (geometric mean)";
      if (experiment.cells().get(0).job().problem().domain().size() == 1) {
        label = notation.key("points");
      } else if (grid.axes().size() == 1) {
        label = "points in " + "xyz".charAt(grid.axes().get(0));
      }
      charts.put(
          "error-points.svg",
          errors(
              "Error against the number of points.",
              label,
              points,
              result -> 1 / grid.width(result.cell()),
              List.of()));
    }
  }

  private void addParameters() {
    List<Law> laws = Laws.fit(comparison);
    for (int sweep : experiment.sweepsWhere(experiment::isParameter)) {
      String name = experiment.sweeps().get(sweep).name();
      if (sweep != comparison.refinement().sweep() && !experiment.namesMethod(sweep)) {
        String symbol = notation.key(name);
        List<Double> slopes = slopes(laws, name);
        String file =
            name.matches("(?!step$|points$|time$)[a-z0-9_]{1,40}")
                ? name
                : "parameter-" + (sweep + 1);
        charts.put(
            "error-" + file + ".svg",
            errors(
                "Error against "
                    + symbol
                    + (slopes.isEmpty() ? "." : ". The grey lines have the fitted slopes."),
                new Chart.Dimension(symbol, experiment.isPositive(sweep)),
                new Facets(experiment, notation, sweep),
                result -> experiment.parameter(result.cell(), sweep),
                slopes));
      }
    }
  }

  /** The fitted exponents of a parameter, to one decimal; of many, some from end to end. */
  private static List<Double> slopes(List<Law> laws, String parameter) {
    Set<Double> rounded = new TreeSet<>();
    for (Law law : laws) {
      Double exponent = law.exponents().get(parameter);
      if (exponent != null) {
        rounded.add(Math.round(10 * exponent) / 10.0);
      }
    }
    List<Double> all = List.copyOf(rounded);
    return all.size() <= MAX_SLOPES
        ? all
        : IntStream.range(0, MAX_SLOPES)
            .mapToObj(i -> all.get(i * (all.size() - 1) / (MAX_SLOPES - 1)))
            .toList();
  }

  private void addWork() {
    int sweep = comparison.refinement().sweep();
    if (sweep < 0 && (experiment.mixesIntegrators() || !experiment.hasSeveralMethods())) {
      return;
    }
    if (comparison.refinement().inTime()) {
      charts.put(
          "work-precision.svg",
          errors(
              "Error against force evaluations; lower left is better.",
              "force evaluations",
              sweep,
              result -> (double) result.evaluations(),
              List.of()));
    }
    charts.put(
        "work-precision-seconds.svg",
        errors(
            "Error against seconds of stepping, timed warm and alone"
                + (comparison.mixesHardware() ? ", but on different hardware." : "."),
            comparison.mixesHardware() ? "seconds (different hardware)" : "seconds",
            sweep,
            CellResult::seconds,
            List.of()));
  }

  private Chart errors(
      String title, String label, int along, ToDoubleFunction<CellResult> x, List<Double> slopes) {
    return errors(
        title, Chart.Dimension.log(label), new Facets(experiment, notation, along), x, slopes);
  }

  private Chart errors(
      String title,
      Chart.Dimension axis,
      Facets facets,
      ToDoubleFunction<CellResult> x,
      List<Double> slopes) {
    Function<CellResult, List<Curve.Dot>> dot =
        result ->
            List.of(
                new Curve.Dot(
                    x.applyAsDouble(result),
                    result.error(),
                    notation.name(result.cell()),
                    Double.NaN,
                    result.status() == Status.FLOOR));
    boolean floors =
        comparison.results().stream().anyMatch(result -> result.status() == Status.FLOOR);
    return facets.chart(
        title + (floors ? " Hollow marks are at the floor." : ""),
        axis,
        error,
        comparison.results(),
        CellResult::cell,
        dot,
        slopes);
  }

  private void addHistories(
      String file, String title, String label, Function<History, List<Sample>> samples) {
    List<History> histories = comparison.histories();
    int sweep = comparison.refinement().sweep();
    String column =
        sweep < 0 || histories.isEmpty()
            ? ""
            : ", for " + notation.describe(histories.get(0).cell(), other -> other == sweep);
    // Curves of very different lengths would huddle in a corner.
    boolean sameSpan = experiment.shared(cell -> cell.posed().span()).isPresent();
    boolean relative = !sameSpan && experiment.methodSweep() < 0;
    Chart.Dimension time =
        Chart.Dimension.linear(relative ? "fraction of the run" : notation.time());
    Facets facets = new Facets(experiment, notation, sweep);
    charts.put(
        file,
        facets.chart(
            title + column + ".",
            time,
            Chart.Dimension.log(label),
            histories,
            History::cell,
            history -> dots(history.cell(), samples.apply(history), relative),
            List.of()));
  }

  private static List<Curve.Dot> dots(Cell cell, List<Sample> samples, boolean relative) {
    double start = relative ? cell.job().problem().start() : 0;
    double unit = relative ? cell.job().problem().span() : 1;
    return samples.stream()
        .map(at -> new Curve.Dot((at.time() - start) / unit, at.value()))
        .toList();
  }
}
