package dev.breather.runner.plot;

import dev.breather.runner.text.Numbers;
import java.util.List;

/** Draws the curves of one panel. Each point's title is what a browser shows on hover. */
record CurveDrawing(Chart chart, Frame frame, Svg svg, int styles) {
  /** Markers on more points than this would hide the line. */
  private static final int MAX_MARKED = 24;

  private static final int MARKERS_OF_LONG_CURVE = 5;

  void draw(Curve curve, Style style) {
    svg.open("g", "class", "curve s" + style.index());
    style.drawLine(svg, path(curve));
    List<Curve.Dot> dots = curve.dots();
    int count = (int) dots.stream().filter(chart::shows).count();
    int stride = count <= MAX_MARKED ? 1 : count / MARKERS_OF_LONG_CURVE;
    // Long curves get a few markers each, at different places.
    int phase = style.index() * Math.max(1, stride / styles) % stride;
    int seen = 0;
    for (int i = 0; i < dots.size(); i++) {
      if (shows(dots, i)) {
        Curve.Dot dot = dots.get(i);
        double x = frame.pixelX(dot.x());
        double y = frame.pixelY(dot.y());
        // No line shows a point that has no neighbour.
        if (seen++ % stride == phase || !(shows(dots, i - 1) || shows(dots, i + 1))) {
          style.drawMarker(svg, x, y, title(curve, dot));
        } else if (!dot.name().isEmpty()) {
          svg.titled("circle", title(curve, dot), "cx", x, "cy", y, "r", 3, "opacity", 0);
        }
      }
    }
    svg.close("g");
  }

  private boolean shows(List<Curve.Dot> dots, int index) {
    return index >= 0 && index < dots.size() && chart.shows(dots.get(index));
  }

  private String path(Curve curve) {
    StringBuilder path = new StringBuilder();
    boolean joined = false;
    for (Curve.Dot dot : curve.dots()) {
      if (chart.shows(dot)) {
        path.append(joined ? 'L' : 'M')
            .append(Svg.number(frame.pixelX(dot.x())))
            .append(' ')
            .append(Svg.number(frame.pixelY(dot.y())));
      }
      joined = chart.shows(dot);
    }
    return path.toString();
  }

  private static String title(Curve curve, Curve.Dot dot) {
    String name = dot.name().isEmpty() ? curve.label() : dot.name();
    String place =
        "(" + Numbers.significant(dot.x(), 4) + ", " + Numbers.significant(dot.y(), 3) + ")";
    return name.isEmpty() ? place : name + "\n" + place;
  }
}
