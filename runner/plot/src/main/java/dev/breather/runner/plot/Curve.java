package dev.breather.runner.plot;

import java.util.List;

/** A line through points. It breaks at a point that cannot be shown, such as NaN. */
public record Curve(String label, List<Curve.Dot> dots) {
  /** A point of a curve. If it has a name, a reader can see that by pointing at it. */
  public record Dot(double x, double y, String name) {
    public Dot(double x, double y) {
      this(x, y, "");
    }
  }
}
