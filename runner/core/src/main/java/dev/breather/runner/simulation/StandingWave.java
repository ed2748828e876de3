package dev.breather.runner.simulation;

import dev.breather.api.Wall;

/**
 * An eigenfunction of −d²/dx² between two walls, with the mean square 1: amplitude · cos(μs +
 * phase), where s is the distance from the lower wall.
 */
public record StandingWave(double wavenumber, double phase, double amplitude) {
  /** Below this μ·length, rounding hides whether there is a wave. */
  private static final double LEAST_ANGLE = 1e-5;

  private static final int BISECTIONS = 80;

  /**
   * The one with this many zeros between the walls. Its amplitude is 0 if a Robin wall makes that
   * mode grow and not oscillate.
   */
  public static StandingWave of(Wall lower, Wall upper, double length, int zeros) {
    if (zeros == 0 && lower.equals(Wall.FREE) && upper.equals(Wall.FREE)) {
      return new StandingWave(0, 0, 1);
    }
    double low = 0;
    double high = (zeros + 2) * Math.PI / length;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (middle * length + phase(lower, 1, middle) + phase(upper, -1, middle) < zeros * Math.PI) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double angle = high * length;
    if (angle < LEAST_ANGLE) {
      return new StandingWave(0, 0, 0);
    }
    double phase = phase(lower, 1, high);
    double meanSquare =
        0.5 + (StrictMath.sin(2 * (angle + phase)) - StrictMath.sin(2 * phase)) / (4 * angle);
    return new StandingWave(high, phase, 1 / Math.sqrt(meanSquare));
  }

  /** {@code inward} is the direction from the wall into the box. */
  private static double phase(Wall wall, int inward, double wavenumber) {
    return wall.equals(Wall.FIXED)
        ? -Math.PI / 2
        : StrictMath.atan(inward * wall.value() / wavenumber);
  }

  public double at(double distance) {
    return amplitude * StrictMath.cos(wavenumber * distance + phase);
  }
}
