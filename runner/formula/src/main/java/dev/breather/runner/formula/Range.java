package dev.breather.runner.formula;

import java.util.Map;
import java.util.Objects;

/** The numbers from low to high. It bounds what a formula gives while its variables vary. */
record Range(double low, double high) {
  private static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  static Range of(double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? ANY : new Range(Math.min(a, b), Math.max(a, b));
  }

  double width() {
    return low == high ? 0 : high - low;
  }

  double centre() {
    return low + (high - low) / 2;
  }

  /** Bounds a tree, up to rounding. The bound can be too wide, but tightens as the box shrinks. */
  static Range of(Node node, Map<Variable, Range> box) {
    if (node instanceof Node.Call call) {
      Range first = of(call.first(), box);
      return call.operation() == Operation.MULTIPLY && call.first().equals(call.second())
          ? first.power(of(2, 2))
          : first.apply(call.operation(), of(call.second(), box));
    }
    return node instanceof Node.Constant constant
        ? of(constant.value(), constant.value())
        : Objects.requireNonNull(box.get(((Node.Input) node).variable()));
  }

  private Range apply(Operation operation, Range other) {
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY, CHAIN, MIN, MAX -> corners(operation, other);
      case DIVIDE -> other.holdsZero() ? ANY : corners(operation, other);
      case POWER -> power(other);
      case ABS, COSH, SECH -> sizes().corners(operation, other);
      case SQRT, LOG, LOG10 -> positivePart().corners(operation, other);
      case TABLE -> Spline.of(other.low).range(this);
      case COS -> cosine(0);
      case SIN -> cosine(Math.PI / 2);
      case TAN -> cosine(0).holdsZero() ? ANY : corners(operation, other);
      case SEC -> of(1, 1).apply(Operation.DIVIDE, cosine(0));
      case ATAN2 ->
          holdsZero() && other.low <= 0 ? of(-Math.PI, Math.PI) : corners(operation, other);
      case NEGATE,
          ASIN,
          ACOS,
          ATAN,
          SINH,
          TANH,
          ASINH,
          ACOSH,
          ATANH,
          EXP,
          SIGN,
          FLOOR,
          CEIL,
          ELLIPK,
          ERF ->
          corners(operation, other);
      default -> wave(operation, other);
    };
  }

  /** For a function that is monotone in each argument. */
  private Range corners(Operation operation, Range other) {
    Range one = of(at(operation, low, other.low), at(operation, high, other.low));
    if (other.width() == 0) {
      return one;
    }
    Range two = of(at(operation, low, other.high), at(operation, high, other.high));
    return of(Math.min(one.low, two.low), Math.max(one.high, two.high));
  }

  private static double at(Operation operation, double a, double b) {
    return operation == Operation.MULTIPLY && (a == 0 || b == 0) ? 0 : operation.apply(a, b);
  }

  private Range power(Range exponent) {
    if (exponent.width() > 0 || exponent.low != Math.rint(exponent.low)) {
      return positivePart().corners(Operation.POWER, exponent);
    }
    if (exponent.low % 2 == 0) {
      return sizes().corners(Operation.POWER, exponent);
    }
    return exponent.low < 0 && holdsZero() ? ANY : corners(Operation.POWER, exponent);
  }

  /** cos(x − shift). */
  private Range cosine(double shift) {
    Range ends = of(Math.cos(low - shift), Math.cos(high - shift));
    return of(passes(shift + Math.PI) ? -1 : ends.low, passes(shift) ? 1 : ends.high);
  }

  private boolean passes(double angle) {
    return !(Math.ceil((low - angle) / (2 * Math.PI)) > (high - angle) / (2 * Math.PI));
  }

  /** For the elliptic and Bessel functions, whose values and slopes are at most 1. */
  private Range wave(Operation operation, Range other) {
    double middle = operation.apply(centre(), other.centre());
    double reach = (width() + other.width()) / 2;
    return Double.isFinite(reach)
        ? of(Math.max(-1, middle - reach), Math.min(1, middle + reach))
        : of(-1, 1);
  }

  private boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  private Range sizes() {
    return holdsZero() ? of(0, Math.max(-low, high)) : of(Math.abs(low), Math.abs(high));
  }

  private Range positivePart() {
    return of(Math.max(0, low), Math.max(0, high));
  }
}
