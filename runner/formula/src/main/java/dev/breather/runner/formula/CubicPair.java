package dev.breather.runner.formula;

import dev.breather.runner.vector.VectorModule;
import dev.breather.runner.vector.VectorPolynomials;
import java.util.Objects;
import java.util.Optional;

/**
 * Two {@link Polynomial polynomials} in two inputs, of degree 3 at most, such as the force on a
 * complex φ⁴ field. One pass replaces both inputs.
 */
final class CubicPair {
  private static final int DEGREE = 3;
  private static final int TERMS = 10;

  /** For each polynomial, those of 1, v, v², v³, u, uv, uv², u², u²v and u³. */
  private final double[] coefficients = new double[2 * TERMS];

  private CubicPair(Polynomial first, Polynomial second) {
    int term = 0;
    for (int i = 0; i <= DEGREE; i++) {
      for (int k = 0; i + k <= DEGREE; k++, term++) {
        coefficients[term] = first.coefficient(i, k);
        coefficients[TERMS + term] = second.coefficient(i, k);
      }
    }
  }

  /** a·u + b·first and a·v + b·second, if both are written as such polynomials. */
  static Optional<CubicPair> of(double a, double b, Node first, Node second) {
    Optional<Polynomial> one = Polynomial.of(a, 0, b, first).filter(CubicPair::fits);
    Optional<Polynomial> other = Polynomial.of(a, 1, b, second).filter(CubicPair::fits);
    return one.isPresent() && other.isPresent()
        ? Optional.of(new CubicPair(one.get(), other.get()))
        : Optional.empty();
  }

  private static boolean fits(Polynomial polynomial) {
    return polynomial.degree() <= DEGREE;
  }

  /** Replaces u[j] and v[j], from ≤ j &lt; to. */
  void apply(double[] u, double[] v, int from, int to) {
    Objects.checkFromToIndex(from, to, Math.min(u.length, v.length));
    int done =
        VectorModule.Wide.USABLE ? VectorPolynomials.pair(coefficients, u, v, from, to) : from;
    applyPlainly(u, v, done, to);
  }

  void applyPlainly(double[] u, double[] v, int from, int to) {
    for (int j = from; j < to; j++) {
      double x = u[j];
      double y = v[j];
      u[j] = value(coefficients, 0, x, y);
      v[j] = value(coefficients, TERMS, x, y);
    }
  }

  private static double value(double[] c, int at, double u, double v) {
    double free = ((c[at + 3] * v + c[at + 2]) * v + c[at + 1]) * v + c[at];
    double linear = (c[at + 6] * v + c[at + 5]) * v + c[at + 4];
    return ((c[at + 9] * u + (c[at + 8] * v + c[at + 7])) * u + linear) * u + free;
  }
}
