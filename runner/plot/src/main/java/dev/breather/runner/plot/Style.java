package dev.breather.runner.plot;

import java.util.List;

/**
 * A colour, a marker and a dash pattern. Any one of sixteen differs from the rest in its marker.
 */
record Style(int index) {
  static final int DISTINCT = 16;

  /** Okabe and Ito's colours for colour-blind readers, with Tol's indigo in place of yellow. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9", "#332288");

  /** Paths that start at the marker's centre. */
  private static final List<String> SHAPES =
      List.of(
          "m-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0",
          "m-3.2-3.2h6.4v6.4h-6.4z",
          "m0-4.4l4.2 7.4h-8.4z",
          "m0-4.6l4.2 4.6-4.2 4.6-4.2-4.6z",
          "m0 4.4l4.2-7.4h-8.4z",
          "m4.4 0l-7.4 4.2v-8.4z",
          "m-4.4 0l7.4 4.2v-8.4z",
          "m-3.6-3.6h7.2l-7.2 7.2h7.2z");

  String colour() {
    return COLOURS.get(index % COLOURS.size());
  }

  private boolean isSecondRound() {
    return index % DISTINCT >= COLOURS.size();
  }

  void drawLine(Svg svg, String path) {
    svg.element(
        "path d=? fill='none' stroke=? stroke-width='1.5' stroke-linejoin='round'"
            + " stroke-dasharray=?",
        path,
        colour(),
        isSecondRound() ? "5 3" : "none");
  }

  /** For a legend: a line of 28 pixels from this point, with a marker on it. */
  void drawSample(Svg svg, double x, double y) {
    drawLine(svg, Svg.moveTo(x, y) + "h28");
    drawMarker(svg, x + 14, y, "");
  }

  void drawMarker(Svg svg, double x, double y, String title) {
    String shape = SHAPES.get((index + (isSecondRound() ? 3 : 0)) % SHAPES.size());
    String fill = isSecondRound() ? "#fff" : colour();
    svg.titled(title, "path d=? stroke=? fill=?", Svg.moveTo(x, y) + shape, colour(), fill);
  }
}
