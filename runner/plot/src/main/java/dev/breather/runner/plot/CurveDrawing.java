package dev.breather.runner.plot;

import dev.breather.runner.text.Numbers;
import java.util.List;

/** Draws the curves of one panel. Each point's title is what a browser shows on hover. */
record CurveDrawing(Chart chart, Frame frame, Svg svg, int styles) {
  /** Markers on more points than this would hide the line. */
  private static final int MAX_MARKED = 24;

  private static final int MARKERS_OF_LONG_CURVE = 5;

  void draw(Curve curve, Style style) {
    svg.open("g class=?", "curve s" + style.index());
    style.drawLine(svg, path(curve));
    List<Curve.Dot> dots = curve.dots();
    int count = (int) dots.stream().filter(chart::shows).count();
    int stride = count <= MAX_MARKED ? 1 : count / MARKERS_OF_LONG_CURVE;
    // Long curves get a few markers each, at different places.
    int phase = style.index() * Math.max(1, stride / styles) % stride;
    int seen = 0;
    for (int i = 0; i < dots.size(); i++) {
      Curve.Dot dot = dots.get(i);
      if (chart.shows(dot)) {
        double x = frame.pixelX(dot.x());
        double y = frame.pixelY(dot.y());
        if (dot.error() >= 0) {
          drawBar(dot, style);
        }
        // No line shows a point that has no neighbour.
        if (dot.isHollow()) {
          svg.titled(
              title(curve, dot),
              "circle class='hollow' cx=? cy=? r='3' fill='#fff' stroke=?",
              x,
              y,
              style.colour());
        } else if (seen++ % stride == phase || chart.isAlone(dots, i)) {
          style.drawMarker(svg, x, y, title(curve, dot));
        } else if (!dot.name().isEmpty()) {
          svg.titled(title(curve, dot), "circle cx=? cy=? r='3' opacity='0'", x, y);
        }
      }
    }
    svg.close("g");
  }

  private void drawBar(Curve.Dot dot, Style style) {
    double x = frame.pixelX(dot.x());
    double top = frame.pixelY(dot.y() + dot.error());
    double bottom = frame.pixelY(Math.max(frame.y().low(), dot.y() - dot.error()));
    String bar =
        Svg.moveTo(x - 5, top) + "h10" + Svg.moveTo(x, top) + "V" + Svg.number(bottom) + "m-5 0h10";
    svg.element("path class='error' d=? fill='none' stroke=?", bar, style.colour());
  }

  private String path(Curve curve) {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (Curve.Dot dot : curve.dots()) {
      if (chart.joins(dot)) {
        path.append(joined ? 'L' : 'M')
            .append(Svg.number(frame.pixelX(dot.x())))
            .append(' ')
            .append(Svg.number(frame.pixelY(dot.y())));
      }
      joined = chart.joins(dot);
    }
    return path.toString();
  }

  private static String title(Curve curve, Curve.Dot dot) {
    String name = dot.name().isEmpty() ? curve.label() : dot.name();
    String place =
        "("
            + Numbers.significant(dot.x(), 4)
            + ", "
            + (dot.error() >= 0
                ? Numbers.withError(dot.y(), dot.error())
                : Numbers.significant(dot.y(), 3))
            + ")";
    return name.isEmpty() ? place : name + "\n" + place;
  }
}
