package dev.breather.spectral.legendre;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The polynomial high·P(degree) + low·P(lowDegree). From degree 2 on, a shape is the integral of a
 * Legendre polynomial, and 0 on both walls. In the order …, 4, 2, 0, 1, 3, 5, … each shape then
 * meets only its two neighbours, in the stiffness and in the mass.
 */
record ShapeFunction(int degree, double high, int lowDegree, double low) {
  /** The shapes of one parity, by rising degree. */
  static List<ShapeFunction> ofParity(int parity, int degree, boolean zeroAtWalls) {
    List<ShapeFunction> shapes = new ArrayList<>();
    for (int k = zeroAtWalls ? parity + 2 : parity; k <= degree; k += 2) {
      double scale = 1 / Math.sqrt(Math.max(1, 2 * k - 1));
      shapes.add(
          k < 2 ? new ShapeFunction(k, 1, 0, 0) : new ShapeFunction(k, scale, k - 2, -scale));
    }
    return shapes;
  }

  /** All shapes, between walls of which at most one is fixed. */
  static List<ShapeFunction> all(int degree, WallPair ends) {
    boolean fixed = ends.isLowerFixed() || ends.isUpperFixed();
    List<ShapeFunction> shapes = ofParity(0, degree, fixed);
    Collections.reverse(shapes);
    if (fixed) {
      shapes.add(new ShapeFunction(1, ends.isLowerFixed() ? 1 : -1, 0, 1));
    }
    shapes.addAll(ofParity(1, degree, fixed));
    return shapes;
  }

  /** Its value, from those of the Legendre polynomials. */
  double value(double[] legendre) {
    return high * legendre[degree] + low * legendre[lowDegree];
  }

  /** The value on the wall at −1 or 1. */
  double atWall(int side) {
    return degree >= 2 ? 0 : (degree == 0 ? high : high * side + low);
  }

  /** The slopes of different shapes are orthogonal. */
  double meanSquareSlope() {
    return degree == 0 ? 0 : 1;
  }

  /** The mean of −f g″. */
  double stiffness(ShapeFunction other, WallPair ends) {
    return (degree == other.degree ? meanSquareSlope() : 0)
        + ends.stiffness(atWall(-1) * other.atWall(-1), atWall(1) * other.atWall(1)) / 2;
  }

  /** The mean of f g, by Lobatto's rule. */
  double mass(ShapeFunction other, Lobatto rule) {
    return high * other.coefficient(degree) * rule.meanSquare(degree)
        + low * other.coefficient(lowDegree) * rule.meanSquare(lowDegree);
  }

  private double coefficient(int k) {
    return (k == degree ? high : 0) + (k == lowDegree ? low : 0);
  }
}
