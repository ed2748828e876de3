package dev.breather.runner.formula;

/**
 * A number times a tree. Derivatives are built of these, so that their constants gather in front
 * and they come out much as a person would write them.
 */
record ScaledNode(double factor, Node rest) {
  private static final Node ONE = new Node.Constant(1);

  static ScaledNode of(Node node) {
    if (node instanceof Node.Constant constant) {
      return new ScaledNode(constant.value(), ONE);
    }
    if (!(node instanceof Node.Call call)) {
      return new ScaledNode(1, node);
    }
    Operation operation = call.operation();
    if (operation == Operation.NEGATE) {
      return of(call.first()).scaled(-1);
    }
    if (operation == Operation.POWER && Algebra.is(call.second(), 1)) {
      return of(call.first());
    }
    if (operation == Operation.POWER && Algebra.is(call.second(), 0)) {
      return of(ONE);
    }
    if (operation == Operation.DIVIDE && call.second() instanceof Node.Constant divisor) {
      return of(call.first()).scaled(1 / divisor.value());
    }
    if (operation == Operation.DIVIDE) {
      ScaledNode top = of(call.first());
      return new ScaledNode(top.factor, Node.call(operation, top.rest, call.second()));
    }
    if (operation == Operation.MULTIPLY || operation == Operation.CHAIN) {
      return of(call.first()).times(of(call.second()), operation);
    }
    return new ScaledNode(1, node);
  }

  private ScaledNode scaled(double other) {
    return new ScaledNode(factor * other, rest);
  }

  /** A factor that is 0 wins over one that is infinite, as in the slope of (u²)^0.75 at 0. */
  ScaledNode times(ScaledNode other) {
    return times(other, isTame(rest) && isTame(other.rest) ? Operation.MULTIPLY : Operation.CHAIN);
  }

  private ScaledNode times(ScaledNode other, Operation product) {
    if (factor == 0 || other.factor == 0) {
      return new ScaledNode(0, ONE);
    }
    if (Algebra.is(rest, 1) || Algebra.is(other.rest, 1)) {
      return new ScaledNode(factor * other.factor, Algebra.product(rest, other.rest));
    }
    return new ScaledNode(factor * other.factor, Node.call(product, rest, other.rest));
  }

  /** Whether it is finite for all moderate arguments, so that the faster plain product serves. */
  private static boolean isTame(Node node) {
    if (!(node instanceof Node.Call call)) {
      return true;
    }
    return switch (call.operation()) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE, SIN, COS, ABS, SIGN, MIN, MAX ->
          isTame(call.first()) && isTame(call.second());
      case DIVIDE -> call.second() instanceof Node.Constant && isTame(call.first());
      case POWER ->
          call.second() instanceof Node.Constant power
              && power.value() >= 0
              && power.value() == Math.rint(power.value())
              && isTame(call.first());
      default -> false;
    };
  }

  ScaledNode plus(ScaledNode other) {
    if (factor == 0 || other.factor == 0) {
      return factor == 0 ? other : this;
    }
    if (rest.equals(other.rest)) {
      return new ScaledNode(factor + other.factor, rest);
    }
    // A factor that both have stays in front, where it can cancel.
    double common = Math.abs(factor) == Math.abs(other.factor) ? Math.abs(factor) : 1;
    ScaledNode a = new ScaledNode(factor / common, rest);
    ScaledNode b = new ScaledNode(other.factor / common, other.rest);
    return new ScaledNode(
        common,
        b.factor < 0
            ? Node.call(Operation.SUBTRACT, a.node(), b.scaled(-1).node())
            : Node.call(Operation.ADD, a.node(), b.node()));
  }

  Node node() {
    return factor == -1
        ? Node.call(Operation.NEGATE, rest)
        : Algebra.product(new Node.Constant(factor), rest);
  }
}
