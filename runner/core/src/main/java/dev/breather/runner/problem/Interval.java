package dev.breather.runner.problem;

/** One side of the domain. */
public record Interval(double lower, double upper) {
  public double length() {
    return upper - lower;
  }

  /** The point at this share of the way from the lower end. */
  public double at(double share) {
    return share == 1 ? upper : lower + share * length();
  }

  /** Whether a position lies between its ends, or on one of them to within rounding. */
  public boolean holds(double position) {
    double rounding = 4 * Math.ulp(Math.max(Math.abs(lower), Math.abs(upper)));
    return position >= lower - rounding && position <= upper + rounding;
  }

  /** Its point that is nearest to a position. */
  public double nearest(double position) {
    return Math.max(lower, Math.min(upper, position));
  }
}
