package dev.breather.runner.plot;

import dev.breather.runner.text.Maths;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One axis environment of a {@link PgfFigure}.
 *
 * @param labels those of all the chart's curves, in the order of their styles
 */
record PgfPanel(Chart chart, Chart.Panel panel, Scale x, Scale y, List<String> labels) {
  private static final int MAX_MARKS = 16;

  /** The characters of tick labels that fit under a panel of half the page's width. */
  private static final int MAX_TICK_TEXT = 26;

  /** The part of the width, and the largest part of the height, that a guide takes. */
  private static final double GUIDE_RUN = 0.2;

  private static final double MAX_GUIDE_RISE = 0.35;

  PgfPanel(Chart chart, Chart.Panel panel, Scale y, List<String> labels) {
    this(chart, panel, Scale.around(chart.places(panel), chart.x().logarithmic()), y, labels);
  }

  String write(int column, int columns) {
    List<String> options = new ArrayList<>(List.of("breather"));
    if (!panel.title().isEmpty()) {
      options.add("title={" + panel.title() + "}");
    }
    options.add(axis("x", x, columns > 1 ? thinned(x.ticks()) : x.ticks()));
    options.add("xlabel={" + chart.x().label() + "}");
    options.add(axis("y", y, y.ticks()));
    options.add(
        column == 0
            ? "ylabel={" + chart.y().label() + "}"
            : "yticklabels={}, xshift=\\breatherwidth+2em");
    StringBuilder out = new StringBuilder("\\begin{axis}[" + String.join(",\n  ", options) + "]\n");
    panel.curves().forEach(curve -> out.append(curve(curve)));
    panel.curves().forEach(curve -> out.append(bars(curve)));
    for (Chart.Span span : panel.spans()) {
      out.append(
          String.format(
              Locale.ROOT,
              span.from() < span.to()
                  ? "\\fill[orange, opacity=0.15] (rel axis cs:%.4f,0) rectangle (rel axis"
                      + " cs:%.4f,1);\n"
                  : "\\draw[orange, dashed] (rel axis cs:%.4f,0) -- (rel axis cs:%.4f,1);\n",
              x.fraction(span.from()),
              x.fraction(span.to())));
    }
    for (Gap.Mark mark : panel.marks()) {
      out.append(
          String.format(
              Locale.ROOT,
              "\\draw[%s, thick] (rel axis cs:%.4f,1) -- (rel axis cs:%2$.4f,0.96);\n",
              mark.gap() == Gap.BROKEN ? "magenta" : "gray",
              x.fraction(mark.x())));
    }
    return out + guides(x, 1) + guides(x, -1) + "\\end{axis}\n";
  }

  /** TeX has few digits, so all coordinates count from the scale's offset. */
  static String axis(String name, Scale scale, List<Scale.Tick> ticks) {
    double offset = scale.offset();
    String note =
        offset == 0
            ? ""
            : "extra description/.append code={\\node[%s] at (%s) {%s};}, "
                .formatted(
                    name.equals("x") ? "below left, yshift=-3ex" : "above",
                    name.equals("x") ? "1,0" : "0,1",
                    (offset > 0 ? "$+$" : "") + number(Numbers.full(offset)));
    return note
        + "%1$smode=%2$s, %1$smin=%3$s, %1$smax=%4$s, %1$stick={%5$s}, %1$sticklabels={%6$s}"
            .formatted(
                name,
                scale.logarithmic() && offset == 0 ? "log" : "linear",
                Numbers.significant(scale.low() - offset, 10),
                Numbers.significant(scale.high() - offset, 10),
                ticks.stream()
                    .map(tick -> Numbers.significant(tick.value() - offset, 10))
                    .collect(Collectors.joining(",")),
                ticks.stream().map(tick -> number(tick.label())).collect(Collectors.joining(",")));
  }

  private static String number(String text) {
    return Maths.of(text, Set.of(), Map.of()).map(maths -> "$" + maths.latex() + "$").orElse(text);
  }

  private static List<Scale.Tick> thinned(List<Scale.Tick> ticks) {
    int length = ticks.stream().mapToInt(tick -> tick.label().length() + 1).sum();
    int stride = 1 + length / MAX_TICK_TEXT;
    return IntStream.range(0, ticks.size())
        .filter(i -> i % stride == 0)
        .mapToObj(ticks::get)
        .toList();
  }

  private String curve(Curve curve) {
    if (curve.dots().stream().noneMatch(chart::shows)) {
      return "";
    }
    PgfStyle style = new PgfStyle(labels.indexOf(curve.label()));
    List<Curve.Dot> dots =
        curve.dots().stream()
            .map(dot -> dot.isHollow() ? new Curve.Dot(dot.x(), Double.NaN) : dot)
            .toList();
    List<Curve.Dot> hollow = curve.dots().stream().filter(Curve.Dot::isHollow).toList();
    String comment =
        "% "
            + curve.label()
            + "\n"
            + (hollow.isEmpty()
                ? ""
                : plot(style.name() + ", only marks, mark=o, mark size=1.6pt", hollow));
    if (dots.size() <= MAX_MARKS) {
      return comment + plot(style.name(), dots);
    }
    // A long curve gets a few marks, at other places than the next curve, and where it has no line.
    int stride = 2 * dots.size() / MAX_MARKS;
    int phase = style.index() * Math.max(1, stride / labels.size()) % stride;
    List<Curve.Dot> marked = new ArrayList<>();
    for (int i = 0; i < dots.size(); i++) {
      Curve.Dot dot = dots.get(i);
      if (chart.shows(dot) && (i % stride == phase || chart.isAlone(dots, i))) {
        marked.add(dot);
      }
    }
    return comment
        + plot(style.name() + ", mark=none", dots)
        + (marked.isEmpty() ? "" : plot(style.name() + ", only marks", marked));
  }

  private String bars(Curve curve) {
    String style = new PgfStyle(labels.indexOf(curve.label())).name();
    String points =
        curve.dots().stream()
            .filter(dot -> chart.shows(dot) && dot.error() >= 0)
            .map(
                dot ->
                    "(%s,%s) += (0,%s) -= (0,%s)\n"
                        .formatted(
                            Numbers.full(dot.x() - x.offset()),
                            Numbers.full(dot.y() - y.offset()),
                            Numbers.full(dot.error()),
                            Numbers.full(Math.min(dot.error(), dot.y() - y.low()))))
            .collect(Collectors.joining());
    return points.isEmpty()
        ? ""
        : "\\addplot["
            + style
            + ", only marks, mark=none, error bars/.cd, y dir=both, y explicit] coordinates {\n"
            + points
            + "};\n";
  }

  private String plot(String options, List<Curve.Dot> dots) {
    StringBuilder out = new StringBuilder("\\addplot[" + options + "] coordinates {\n");
    for (Curve.Dot dot : dots) {
      out.append(
          chart.shows(dot)
              ? "("
                  + Numbers.full(dot.x() - x.offset())
                  + ","
                  + Numbers.full(dot.y() - y.offset())
                  + ")\n"
              : "(nan,nan)\n");
    }
    return out + "};\n";
  }

  /** A fan of slopes in the lower corner that errors leave empty: the right one if they rise. */
  private String guides(Scale x, int side) {
    List<Double> slopes =
        chart.slopes().stream()
            .filter(slope -> x.logarithmic() && (slope >= 0) == (side > 0))
            .sorted(Comparator.comparingDouble(Math::abs))
            .toList();
    double rise = GUIDE_RUN * Math.log(x.high() / x.low()) / Math.log(y.high() / y.low());
    double steepest = slopes.stream().mapToDouble(Math::abs).max().orElse(1);
    double shrink = Math.min(1, MAX_GUIDE_RISE / (steepest * rise));
    double edge = side > 0 ? 0.87 : 0.17;
    double label = -1;
    StringBuilder out = new StringBuilder();
    for (double slope : slopes) {
      double end = 0.05 + Math.abs(slope) * rise * shrink;
      label = Math.max(end, label + 0.065);
      out.append(
          String.format(
              Locale.ROOT,
              "\\draw[gray] (rel axis cs:%.4f,0.05) -- (rel axis cs:%.4f,%.4f) (rel axis"
                  + " cs:%2$.4f,%.4f) node[%s, inner sep=1pt, font=\\tiny, black] {%s};\n",
              edge - side * GUIDE_RUN * shrink,
              edge,
              end,
              label,
              side > 0 ? "right" : "left",
              number(Numbers.brief(slope))));
    }
    return out.toString();
  }
}
