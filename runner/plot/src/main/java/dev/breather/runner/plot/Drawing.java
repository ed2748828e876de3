package dev.breather.runner.plot;

import java.util.List;

/**
 * A chart that is drawn once and used twice: whole as a file, and panel by panel on a page, which
 * can then arrange the panels to suit its width. Curve i has the class "si" in all of them.
 */
public record Drawing(
    String title, String svg, List<Drawing.Panel> panels, List<Drawing.Key> legend) {
  /** One panel as an SVG element, and the number of points that it shows. */
  public record Panel(String svg, long dots) {}

  /** An entry of the legend: plain text, and an SVG element with the line and the marker. */
  public record Key(String label, String sample) {}

  public static Drawing of(Chart chart) {
    return new ChartDrawing(chart).drawing();
  }
}
