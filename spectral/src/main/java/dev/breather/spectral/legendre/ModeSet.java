package dev.breather.spectral.legendre;

import java.util.Arrays;
import java.util.List;

/**
 * The eigenvectors of −d²/dx² on [−1, 1] that some shapes span, each with the mean square 1. There
 * are as many as shapes, and they are given on that many of the first points.
 */
final class ModeSet {
  final int size;
  final double[] eigenvalues;
  final Matrix toValues;
  final Matrix toCoefficients;

  /** If {@code mirrored}, the shapes have one parity, and each point stands for its image too. */
  ModeSet(List<ShapeFunction> shapes, Lobatto rule, WallPair ends, boolean mirrored) {
    size = shapes.size();
    double[] roots = new double[size];
    Arrays.setAll(roots, j -> Math.sqrt(rule.share(j) * (mirrored && rule.node(j) != 0 ? 2 : 1)));
    double[][] sampled = new double[size][size];
    for (int j = 0; j < size; j++) {
      double[] legendre = rule.legendre(rule.node(j));
      for (int i = 0; i < size; i++) {
        sampled[i][j] = roots[j] * shapes.get(i).value(legendre);
      }
    }
    double[][] amounts =
        new Pencil(
                size,
                (i, j) -> shapes.get(i).stiffness(shapes.get(j), ends),
                (i, j) -> shapes.get(i).mass(shapes.get(j), rule))
            .eigenvectors();
    double[][] modes = new double[size][size];
    eigenvalues = new double[size];
    for (int k = 0; k < size; k++) {
      double[] mode = modes[k];
      for (int i = 0; i < size; i++) {
        Pencil.addMultiple(mode, amounts[k][i], sampled[i]);
      }
      eigenvalues[k] = stiffness(shapes, amounts[k], ends) / Pencil.dot(mode, mode);
      // The high modes feel the rounding of the points, so they yield to the low ones.
      for (int lower = 0; lower < k; lower++) {
        Pencil.addMultiple(mode, -Pencil.dot(mode, modes[lower]), modes[lower]);
      }
      Pencil.divide(mode, Math.sqrt(Pencil.dot(mode, mode)));
    }
    if (ends.areFree() && size > 0 && shapes.get(0).degree() == 0) {
      eigenvalues[0] = 0;
    }
    toValues = new Matrix(size, size, (j, k) -> modes[k][j] / roots[j]);
    toCoefficients = new Matrix(size, size, (k, j) -> modes[k][j] * rule.share(j) / roots[j]);
  }

  /** The numerator of Rayleigh's quotient, as a sum of squares. */
  private static double stiffness(List<ShapeFunction> shapes, double[] amounts, WallPair ends) {
    double slopes = 0;
    double lower = 0;
    double upper = 0;
    for (int i = 0; i < amounts.length; i++) {
      ShapeFunction shape = shapes.get(i);
      slopes += amounts[i] * amounts[i] * shape.meanSquareSlope();
      lower += amounts[i] * shape.atWall(-1);
      upper += amounts[i] * shape.atWall(1);
    }
    return slopes + ends.stiffness(lower * lower, upper * upper) / 2;
  }
}
