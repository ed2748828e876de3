package dev.breather.runner.formula;

import dev.breather.runner.vector.VectorModule;
import dev.breather.runner.vector.VectorPolynomials;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/**
 * A polynomial of low degree in the first two inputs, such as the force of φ⁴. Horner's rule does
 * it in one pass over an array, where {@link Instruction instructions} take one for each operation.
 *
 * <p>A product of two sums is never multiplied out, since (u − 1000)³ would lose its digits.
 */
final class Polynomial {
  private static final int MAX_DEGREE = 5;

  private static final int POWERS = MAX_DEGREE + 1;

  /** That of uⁱvᵏ is at i + POWERS·k. */
  private final double[] coefficients;

  private Polynomial(double[] coefficients) {
    this.coefficients = coefficients;
  }

  /** a·u + b·formula, if the formula is written as such a polynomial in u alone. */
  static Optional<Polynomial> of(double a, double b, Node formula) {
    return of(a, 0, b, formula).filter(Polynomial::isInFirstInput);
  }

  /** a·(one of the two inputs) + b·formula. */
  static Optional<Polynomial> of(double a, int input, double b, Node formula) {
    return of(formula)
        .flatMap(polynomial -> polynomial.times(monomial(b, 0)))
        .flatMap(polynomial -> polynomial.plus(1, linear(a, input)));
  }

  private static Optional<Polynomial> of(Node node) {
    if (node instanceof Node.Constant constant) {
      return factor(constant.value());
    }
    if (node instanceof Node.Input input) {
      int index = input.variable().inputIndex();
      return index == 0 || index == 1 ? Optional.of(linear(1, index)) : Optional.empty();
    }
    Node.Call call = (Node.Call) node;
    Node second = call.second();
    return of(call.first())
        .flatMap(
            x ->
                switch (call.operation()) {
                  case NEGATE -> x.times(monomial(-1, 0));
                  case ADD -> of(second).flatMap(y -> x.plus(1, y));
                  case SUBTRACT -> of(second).flatMap(y -> x.plus(-1, y));
                  case MULTIPLY -> of(second).flatMap(x::times);
                  case DIVIDE -> constant(second).flatMap(y -> factor(1 / y)).flatMap(x::times);
                  case POWER -> constant(second).flatMap(x::power);
                  default -> Optional.empty();
                });
  }

  private static Optional<Double> constant(Node node) {
    return node instanceof Node.Constant constant
        ? Optional.of(constant.value())
        : Optional.empty();
  }

  private static Optional<Polynomial> factor(double value) {
    return Double.isFinite(value) ? Optional.of(monomial(value, 0)) : Optional.empty();
  }

  private static Polynomial linear(double factor, int input) {
    return monomial(factor, input == 0 ? 1 : POWERS);
  }

  private static Polynomial monomial(double factor, int place) {
    double[] coefficients = new double[POWERS * POWERS];
    coefficients[place] = factor;
    return new Polynomial(coefficients);
  }

  private Optional<Polynomial> plus(double sign, Polynomial other) {
    double[] sum = new double[coefficients.length];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = coefficients[k] + sign * other.coefficients[k];
      if (!Double.isFinite(sum[k])) {
        return Optional.empty();
      }
    }
    return Optional.of(new Polynomial(sum));
  }

  private Optional<Polynomial> times(Polynomial other) {
    int[] own = places();
    int[] others = other.places();
    if ((own.length > 1 && others.length > 1) || degree(own) + degree(others) > MAX_DEGREE) {
      return Optional.empty();
    }
    double[] product = new double[coefficients.length];
    for (int i : own) {
      for (int k : others) {
        product[i + k] = coefficients[i] * other.coefficients[k];
        // A coefficient can underflow where the values, as in (1e-200·u)², would not.
        if (!Double.isFinite(product[i + k]) || Math.abs(product[i + k]) < Double.MIN_NORMAL) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Polynomial(product));
  }

  private Optional<Polynomial> power(double exponent) {
    if (exponent == 1) {
      return Optional.of(this);
    }
    return exponent > 1 && exponent <= MAX_DEGREE
        ? power(exponent - 1).flatMap(this::times)
        : Optional.empty();
  }

  /** Those of the coefficients that are not 0. */
  private int[] places() {
    int[] places = new int[coefficients.length];
    int count = 0;
    for (int place = 0; place < places.length; place++) {
      if (coefficients[place] != 0) {
        places[count++] = place;
      }
    }
    return Arrays.copyOf(places, count);
  }

  private boolean isInFirstInput() {
    int[] places = places();
    return places.length == 0 || places[places.length - 1] < POWERS;
  }

  int degree() {
    return degree(places());
  }

  private static int degree(int[] places) {
    int degree = 0;
    for (int place : places) {
      degree = Math.max(degree, place % POWERS + place / POWERS);
    }
    return degree;
  }

  /** That of uⁱvᵏ. */
  double coefficient(int i, int k) {
    return coefficients[i + POWERS * k];
  }

  /** Replaces u[j], from ≤ j &lt; to. It must not read v. */
  void apply(double[] u, int from, int to) {
    Objects.checkFromToIndex(from, to, u.length);
    int done = from;
    if (VectorModule.Wide.USABLE) {
      done =
          isCubic()
              ? VectorPolynomials.cubic(coefficients, u, from, to)
              : VectorPolynomials.quintic(coefficients, u, from, to);
    }
    if (done < to) {
      applyPlainly(u, done, to);
    }
  }

  private boolean isCubic() {
    return coefficients[4] == 0 && coefficients[5] == 0;
  }

  /** The JIT vectorises these loops, as they have no inner one. */
  void applyPlainly(double[] u, int from, int to) {
    double c0 = coefficients[0];
    double c1 = coefficients[1];
    double c2 = coefficients[2];
    double c3 = coefficients[3];
    double c4 = coefficients[4];
    double c5 = coefficients[5];
    if (isCubic()) {
      for (int j = from; j < to; j++) {
        double x = u[j];
        u[j] = ((c3 * x + c2) * x + c1) * x + c0;
      }
    } else {
      for (int j = from; j < to; j++) {
        double x = u[j];
        u[j] = ((((c5 * x + c4) * x + c3) * x + c2) * x + c1) * x + c0;
      }
    }
  }
}
