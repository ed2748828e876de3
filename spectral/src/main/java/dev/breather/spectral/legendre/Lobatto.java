package dev.breather.spectral.legendre;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The Lobatto points of [−1, 1], and the polynomials through them. A fixed wall's point is left out
 * of all arrays and indices that others see, since the polynomials are 0 there.
 */
final class Lobatto {
  private static final int NEWTON_STEPS = 8;

  private final int points;
  private final int degree;
  private final int first;
  private final double[] nodes;

  /** The Legendre polynomial of the highest degree, at the nodes. */
  private final double[] top;

  Lobatto(int points, WallPair ends) {
    this.points = points;
    first = ends.isLowerFixed() ? 1 : 0;
    degree = points - 1 + first + (ends.isUpperFixed() ? 1 : 0);
    nodes = new double[degree + 1];
    for (int j = 0; 2 * j < degree; j++) {
      nodes[j] = j == 0 ? -1 : root(j);
      nodes[degree - j] = -nodes[j];
    }
    top = Arrays.stream(nodes).map(x -> legendre(x)[degree]).toArray();
  }

  /** Newton's method on (1 − x²) P′, from Chebyshev's point. */
  private double root(int index) {
    double x = -StrictMath.cos(Math.PI * index / degree);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double[] p = legendre(x);
      x -= (x * p[degree] - p[degree - 1]) / ((degree + 1) * p[degree]);
    }
    return x;
  }

  /** The Legendre polynomials of all degrees at x. */
  double[] legendre(double x) {
    double[] p = new double[degree + 1];
    p[0] = 1;
    for (int k = 1; k <= degree; k++) {
      p[k] = ((2 * k - 1) * x * p[k - 1] - (k == 1 ? 0 : (k - 1) * p[k - 2])) / k;
    }
    return p;
  }

  int points() {
    return points;
  }

  int degree() {
    return degree;
  }

  double node(int point) {
    return nodes[first + point];
  }

  /** Half of Lobatto's weight, so that the shares of all nodes sum to 1. */
  double share(int point) {
    double p = top[first + point];
    return degree == 0 ? 1 : 1 / (degree * (degree + 1.0) * p * p);
  }

  /** The mean square of a Legendre polynomial by that rule, which is exact but for the last. */
  double meanSquare(int k) {
    return k == degree && k > 0 ? 1.0 / k : 1.0 / (2 * k + 1);
  }

  /**
   * The share for a function that need not be 0 on a fixed wall. The rule makes the top polynomial
   * orthogonal to all lower ones, which gives the missing values from the others.
   */
  double openShare(int point) {
    int missing = degree + 1 - points;
    double p = top[first + point];
    double part =
        switch (missing) {
          case 0 -> 0;
          case 1 -> p / top[first == 1 ? 0 : degree];
          default -> degree % 2 == 0 ? p : p * node(point);
        };
    return share(point) * (1 - part);
  }

  /** The weights for the value at x, by the barycentric formula. */
  double[] valueWeights(double x) {
    return free(cardinals(x));
  }

  /**
   * The weights for the slope at x. The slope is the polynomial through the slopes at the nodes.
   */
  double[] slopeWeights(double x) {
    double[] cardinals = cardinals(x);
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; cardinals[i] != 0 && j < nodes.length; j++) {
        double term = j == i ? 0 : cardinals[i] * top[i] / (top[j] * (nodes[i] - nodes[j]));
        weights[j] += term;
        weights[i] -= term;
      }
    }
    return free(weights);
  }

  private double[] cardinals(double x) {
    double[] terms = new double[nodes.length];
    for (int j = 0; j < nodes.length; j++) {
      if (Math.abs(x - nodes[j]) < 1e-100) {
        Arrays.fill(terms, 0);
        terms[j] = 1;
        return terms;
      }
      terms[j] = 1 / (top[j] * (x - nodes[j]));
    }
    double sum = Arrays.stream(terms).sum();
    Arrays.setAll(terms, j -> terms[j] / sum);
    return terms;
  }

  private double[] free(double[] all) {
    return Arrays.copyOfRange(all, first, first + points);
  }

  private double[][] atPointsOf(Lobatto other, DoubleFunction<double[]> weights) {
    return IntStream.range(0, other.points)
        .mapToObj(i -> weights.apply(other.node(i)))
        .toArray(double[][]::new);
  }

  /** The slopes at the points, with lengths measured in this unit. */
  Matrix derivative(double unit) {
    double[][] rows = atPointsOf(this, this::slopeWeights);
    return new Matrix(points, points, (i, j) -> rows[i][j] / unit);
  }

  /** The same polynomial on more points, or on fewer the one that is nearest in the mean square. */
  Matrix transferTo(Lobatto target) {
    if (target.points < points) {
      return target.projectionFrom(this);
    }
    double[][] rows = atPointsOf(target, this::valueWeights);
    return new Matrix(target.points, points, (i, j) -> rows[i][j]);
  }

  /**
   * The exact mass matrix is the rule's diagonal one, less a term of rank one for the top
   * polynomial. Sherman and Morrison's formula inverts it.
   */
  private Matrix projectionFrom(Lobatto fine) {
    double[][] up = atPointsOf(fine, this::valueWeights);
    double[] p = free(top);
    double excess = (double) degree * (degree + 1) / (2 * degree + 1);
    double norm = IntStream.range(0, points).mapToDouble(i -> share(i) * p[i] * p[i]).sum();
    double[] correction = new double[fine.points];
    Arrays.setAll(correction, j -> Pencil.dot(up[j], p) * excess / (1 - excess * norm));
    return new Matrix(
        points,
        fine.points,
        (i, j) -> fine.share(j) * (up[j][i] / share(i) + p[i] * correction[j]));
  }
}
