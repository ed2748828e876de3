package dev.breather.runner.config;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.problem.Interval;
import java.util.List;

/**
 * Builds a function that meets a field's conditions. Axis by axis, it adds what is still missing at
 * each end, times a polynomial that has the left side 1 there and 0 at the other end. Where the
 * conditions agree at the corners, a later axis leaves the earlier ones met.
 */
final class LiftBuilder {
  /** The Legendre polynomials up to degree 3 on (−1, 1), by rising powers. */
  private static final double[][] LEGENDRE = {
    {1, 0, 0, 0}, {0, 1, 0, 0}, {-0.5, 0, 1.5, 0}, {0, -1.5, 0, 2.5}
  };

  /** Of the two conditions' Gram matrix. Below it, a degree more makes a much smaller lift. */
  private static final double LEAST_EIGENVALUE = 0.1;

  private LiftBuilder() {}

  /** {@code byAxis} has two conditions for each axis, as {@link Boundaries#of} gives them. */
  static Formula meeting(List<List<Condition>> byAxis) {
    Formula lift = Formula.of(0);
    for (List<Condition> pair : byAxis) {
      Formula before = lift;
      for (int end = 0; end < 2; end++) {
        Condition condition = pair.get(end);
        // The corners agree, so the lift so far already meets a condition with the right side 0.
        if (!condition.right().isZero()) {
          Formula shape =
              condition.place() == Condition.Place.JUMP ? ramp(condition) : shape(pair, end);
          lift = condition.right().minus(condition.left(before)).times(shape).plus(lift);
        }
      }
    }
    return lift;
  }

  private static Formula ramp(Condition jump) {
    Interval side = jump.side();
    return Formula.of(jump.coordinate()).plus(Formula.of(-side.lower())).times(1 / side.length());
  }

  /**
   * Of the lowest degree that is well conditioned, and with the least coefficients. A cubic always
   * is.
   */
  private static Formula shape(List<Condition> pair, int end) {
    Condition wall = pair.get(end);
    double half = wall.side().length() / 2;
    double[] own = row(wall, half);
    double[] other = row(pair.get(1 - end), half);
    int terms = 2;
    while (terms < LEGENDRE.length && leastEigenvalue(own, other, terms) < LEAST_EIGENVALUE) {
      terms++;
    }
    double overlap = dot(own, other, terms) / dot(other, other, terms);
    double scale =
        (dot(own, own, terms) - overlap * dot(own, other, terms)) * length(wall.wall(), half);
    Formula s =
        Formula.of(wall.coordinate()).plus(Formula.of(-wall.side().lower() - half)).times(1 / half);
    Formula shape = Formula.of(0);
    for (int power = terms - 1; power >= 0; power--) {
      double coefficient = 0;
      for (int n = 0; n < terms; n++) {
        coefficient += (own[n] - overlap * other[n]) / scale * LEGENDRE[n][power];
      }
      shape = shape.times(s).plus(Formula.of(coefficient));
    }
    return shape;
  }

  /**
   * The wall's left side for each polynomial, from P(1) = 1 and P′(1) = n(n + 1)/2, scaled alike
   * for all walls.
   */
  private static double[] row(Condition condition, double half) {
    double end = condition.place() == Condition.Place.LOWER ? -1 : 1;
    Wall wall = condition.wall();
    double[] row = new double[LEGENDRE.length];
    for (int n = 0; n < row.length; n++) {
      row[n] =
          (n % 2 == 0 ? 1 : end)
              * (wall.value() + wall.slope() / half * end * n * (n + 1) / 2)
              / length(wall, half);
    }
    return row;
  }

  private static double length(Wall wall, double half) {
    return Math.hypot(wall.value(), wall.slope() / half);
  }

  private static double leastEigenvalue(double[] a, double[] b, int terms) {
    double first = dot(a, a, terms);
    double second = dot(b, b, terms);
    return (first + second) / 2 - Math.hypot((first - second) / 2, dot(a, b, terms));
  }

  private static double dot(double[] a, double[] b, int terms) {
    double sum = 0;
    for (int n = 0; n < terms; n++) {
      sum += a[n] * b[n];
    }
    return sum;
  }
}
