package dev.breather.runner.plot;

import java.util.List;

/** A line through points. It breaks at a point that cannot be shown, such as NaN. */
public record Curve(String label, List<Curve.Dot> dots) {
  /** A point of a curve. */
  public record Dot(double x, double y) {}
}
