package dev.breather.runner.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Line charts in panels that share a legend and the range of y.
 *
 * @param slopes the exponents of the power laws to draw as guides
 */
public record Chart(
    String title,
    Chart.Dimension x,
    Chart.Dimension y,
    List<Chart.Panel> panels,
    List<Double> slopes) {
  public static final int MAX_CURVES = Style.DISTINCT;
  public static final int MAX_PANELS = 24;

  /** An axis. */
  public record Dimension(String label, boolean logarithmic) {
    public static Dimension linear(String label) {
      return new Dimension(label, false);
    }

    public static Dimension log(String label) {
      return new Dimension(label, true);
    }

    boolean shows(double value) {
      return Double.isFinite(value) && (!logarithmic || value > 0);
    }
  }

  /** A named band along x, or a line if it has no width. */
  public record Span(double from, double to, String label) {}

  /** One plot. Curves with the same label look the same in every panel. */
  public record Panel(String title, List<Curve> curves, List<Gap.Mark> marks, List<Span> spans) {
    public Panel(String title, List<Curve> curves, List<Gap.Mark> marks) {
      this(title, curves, marks, List.of());
    }

    public Panel(String title, List<Curve> curves) {
      this(title, curves, List.of());
    }
  }

  public static Chart single(String title, Dimension x, Dimension y, List<Curve> curves) {
    return new Chart(title, x, y, List.of(new Panel("", curves)), List.of());
  }

  boolean shows(Curve.Dot dot) {
    return x.shows(dot.x()) && y.shows(dot.y());
  }

  boolean joins(Curve.Dot dot) {
    return shows(dot) && !dot.isHollow();
  }

  /** Whether a dot has no neighbour that is shown, and so no line. */
  boolean isAlone(List<Curve.Dot> dots, int index) {
    return !(index > 0 && joins(dots.get(index - 1)))
        && !(index + 1 < dots.size() && joins(dots.get(index + 1)));
  }

  /** Those of all curves, in the order of their styles. */
  List<String> labels() {
    return panels.stream()
        .flatMap(panel -> panel.curves.stream())
        .map(Curve::label)
        .distinct()
        .toList();
  }

  Scale yScale() {
    DoubleStream values =
        panels.stream()
            .flatMap(this::dots)
            .flatMapToDouble(
                dot -> DoubleStream.of(dot.y(), dot.y() - dot.error(), dot.y() + dot.error()))
            .filter(y::shows);
    return Scale.around(values, y.logarithmic);
  }

  Stream<Curve.Dot> dots(Panel panel) {
    return panel.curves.stream().flatMap(curve -> curve.dots().stream()).filter(this::shows);
  }

  /** The places along x that a panel must have room for. */
  DoubleStream places(Panel panel) {
    return DoubleStream.concat(
        dots(panel).mapToDouble(Curve.Dot::x), panel.marks.stream().mapToDouble(Gap.Mark::x));
  }

  public boolean hasErrors() {
    return panels.stream().flatMap(this::dots).anyMatch(dot -> dot.error() >= 0);
  }

  public boolean isEmpty() {
    return panels.stream().flatMap(this::dots).findAny().isEmpty();
  }

  /** The chart for pgfplots. Its texts are taken as LaTeX, so they must be escaped already. */
  public String pgfplots() {
    return new PgfFigure(this).write();
  }
}
