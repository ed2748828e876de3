package dev.breather.runner.plot;

import java.util.List;

/** A line through points. It breaks at a point that cannot be shown, such as NaN. */
public record Curve(String label, List<Curve.Dot> dots) {
  /**
   * A point of a curve. If it has a name, a reader can see that by pointing at it. An error that is
   * not NaN gets a bar. A hollow one is doubtful, and no line joins it.
   */
  public record Dot(double x, double y, String name, double error, boolean isHollow) {
    public Dot(double x, double y, String name, double error) {
      this(x, y, name, error, false);
    }

    public Dot(double x, double y, String name) {
      this(x, y, name, Double.NaN);
    }

    public Dot(double x, double y) {
      this(x, y, "");
    }
  }
}
