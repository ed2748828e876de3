package dev.breather.runner.formula;

import java.util.function.DoubleBinaryOperator;

/** The partial derivatives of each operation. At a corner they are the mean of the two sides. */
final class Partials {
  private static final Node ZERO = new Node.Constant(0);
  private static final Node ONE = new Node.Constant(1);

  /** A partial derivative, as a tree or as a function of the two arguments that no tree spells. */
  sealed interface Partial {}

  record Tree(Node node) implements Partial {}

  record Special(DoubleBinaryOperator function) implements Partial {}

  private Partials() {}

  static Partial byFirst(Node.Call f) {
    Node a = f.first();
    Node b = f.second();
    return switch (f.operation()) {
      case ADD, SUBTRACT -> constant(1);
      case NEGATE -> constant(-1);
      case SIGN, FLOOR, CEIL -> constant(0);
      case MULTIPLY, CHAIN -> new Tree(b);
      case TABLE -> new Tree(Spline.of(((Node.Constant) b).value()).slope().of(a));
      case DIVIDE -> inverse(b);
      case POWER ->
          b.equals(ZERO) ? constant(0) : product(b, Node.call(Operation.POWER, a, minus(b, ONE)));
      case SIN -> new Tree(Node.call(Operation.COS, a));
      case COS -> new Tree(negative(Node.call(Operation.SIN, a)));
      case TAN -> new Tree(plus(ONE, square(f)));
      case SEC -> product(f, Node.call(Operation.TAN, a));
      case ASIN -> inverse(root(oneLessSquare(a)));
      case ACOS -> inverse(negative(root(oneLessSquare(a))));
      case ATAN -> inverse(plus(ONE, square(a)));
      case ATAN2 -> quotient(b, plus(square(a), square(b)));
      case SINH -> new Tree(Node.call(Operation.COSH, a));
      case COSH -> new Tree(Node.call(Operation.SINH, a));
      case TANH -> new Tree(square(Node.call(Operation.SECH, a)));
      case SECH -> product(negative(f), Node.call(Operation.TANH, a));
      case ASINH -> inverse(root(plus(ONE, square(a))));
      case ACOSH -> inverse(root(negative(oneLessSquare(a))));
      case ATANH -> inverse(oneLessSquare(a));
      case EXP -> new Tree(f);
      case LOG -> inverse(a);
      case LOG10 -> quotient(new Node.Constant(1 / StrictMath.log(10)), a);
      case SQRT -> quotient(new Node.Constant(0.5), f);
      case ABS -> new Tree(Node.call(Operation.SIGN, a));
      case MIN -> exceeds(b, a);
      case MAX -> exceeds(a, b);
      case SN -> product(Node.call(Operation.CN, a, b), Node.call(Operation.DN, a, b));
      case CN -> product(negative(Node.call(Operation.SN, a, b)), Node.call(Operation.DN, a, b));
      case DN ->
          product(times(negative(b), Node.call(Operation.SN, a, b)), Node.call(Operation.CN, a, b));
      case ELLIPK -> new Special((m, unused) -> Elliptic.quarterPeriodSlope(m));
      case ERF ->
          product(
              new Node.Constant(2 / Math.sqrt(Math.PI)),
              Node.call(Operation.EXP, negative(square(a))));
      case J0 -> new Tree(negative(Node.call(Operation.J1, a)));
      case J1 ->
          new Special((x, unused) -> Math.abs(x) < 1e-9 ? 0.5 : Bessel.j0(x) - Bessel.j1(x) / x);
    };
  }

  /** Only for an operation with two arguments. */
  static Partial bySecond(Node.Call f) {
    Node a = f.first();
    Node b = f.second();
    return switch (f.operation()) {
      case ADD -> constant(1);
      case SUBTRACT -> constant(-1);
      case MULTIPLY, CHAIN -> new Tree(a);
      case DIVIDE -> quotient(negative(f), b);
      case POWER -> new Special((x, y) -> x == 0 ? 0 : StrictMath.pow(x, y) * StrictMath.log(x));
      case ATAN2 -> quotient(negative(a), plus(square(a), square(b)));
      case MIN -> exceeds(a, b);
      case MAX -> exceeds(b, a);
      case SN -> new Special((u, m) -> Elliptic.slopesInParameter(u, m).sn());
      case CN -> new Special((u, m) -> Elliptic.slopesInParameter(u, m).cn());
      case DN -> new Special((u, m) -> Elliptic.slopesInParameter(u, m).dn());
      default -> throw new IllegalArgumentException(f.operation() + " has one argument");
    };
  }

  private static Partial constant(double value) {
    return new Tree(new Node.Constant(value));
  }

  private static Partial product(Node a, Node b) {
    return new Tree(times(a, b));
  }

  private static Partial quotient(Node a, Node b) {
    return new Tree(Node.call(Operation.DIVIDE, a, b));
  }

  private static Partial inverse(Node a) {
    return quotient(ONE, a);
  }

  /** 1 where a &gt; b, and 0 where a &lt; b. */
  private static Partial exceeds(Node a, Node b) {
    return product(new Node.Constant(0.5), plus(ONE, Node.call(Operation.SIGN, minus(a, b))));
  }

  /** As (1 − a)(1 + a), which does not cancel near ±1. */
  private static Node oneLessSquare(Node a) {
    return times(minus(ONE, a), plus(ONE, a));
  }

  private static Node plus(Node a, Node b) {
    return Node.call(Operation.ADD, a, b);
  }

  private static Node minus(Node a, Node b) {
    return Node.call(Operation.SUBTRACT, a, b);
  }

  private static Node times(Node a, Node b) {
    return Node.call(Operation.MULTIPLY, a, b);
  }

  private static Node negative(Node a) {
    return Node.call(Operation.NEGATE, a);
  }

  private static Node square(Node a) {
    return Node.call(Operation.POWER, a, new Node.Constant(2));
  }

  private static Node root(Node a) {
    return Node.call(Operation.SQRT, a);
  }
}
