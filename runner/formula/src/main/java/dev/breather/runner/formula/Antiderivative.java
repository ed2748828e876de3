package dev.breather.runner.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Integrates the trees that forces are usually made of: polynomials, and simple functions of a
 * linear argument.
 */
final class Antiderivative {
  private static final int MAX_DEGREE = 12;
  private static final int MAX_SIZE = 300;

  private Antiderivative() {}

  /** It is 0 where the variable is. Empty if no rule fits. */
  static Optional<Node> fromZero(Node node, Variable variable) {
    return node.size(MAX_SIZE) > MAX_SIZE
        ? Optional.empty()
        : of(node, variable)
            .map(
                any ->
                    Algebra.sum(
                        any,
                        Algebra.product(number(-1), Algebra.substitute(any, variable, number(0)))));
  }

  private static Node number(double value) {
    return new Node.Constant(value);
  }

  private static Optional<Node> of(Node node, Variable variable) {
    if (!node.reads().contains(variable) || !(node instanceof Node.Call call)) {
      return polynomial(node, variable);
    }
    Node a = call.first();
    Node b = call.second();
    Operation operation = call.operation();
    return switch (operation) {
      case ADD, SUBTRACT ->
          of(a, variable)
              .flatMap(first -> of(b, variable).map(second -> Node.call(operation, first, second)));
      case NEGATE -> of(a, variable).map(first -> Node.call(operation, first));
      case MULTIPLY, CHAIN, DIVIDE ->
          !b.reads().contains(variable)
              ? of(a, variable).map(first -> Node.call(operation, first, b))
              : operation != Operation.DIVIDE && !a.reads().contains(variable)
                  ? of(b, variable).map(second -> Node.call(operation, a, second))
                  : polynomial(node, variable);
      default ->
          Formula.of("", a).degreeIn(List.of(variable)) == 1
                  && b.reads().isEmpty()
                  && Jets.partial(a, variable) instanceof Node.Constant slope
              ? outer(operation, a, b)
                  .map(outer -> Algebra.product(number(1 / slope.value()), outer))
              : polynomial(node, variable);
    };
  }

  private static Optional<Node> outer(Operation operation, Node a, Node b) {
    // 1 − cos a loses its digits where a is small.
    Function<Operation, Node> versine =
        sine ->
            Algebra.product(
                number(2),
                Node.call(
                    Operation.POWER, Node.call(sine, Algebra.product(number(0.5), a)), number(2)));
    double power = b.evaluate(new Point()) + 1;
    return switch (operation) {
      case SIN, SINH -> Optional.of(versine.apply(operation));
      case COS -> Optional.of(Node.call(Operation.SIN, a));
      case COSH -> Optional.of(Node.call(Operation.SINH, a));
      case EXP -> Optional.of(Node.call(Operation.EXP, a));
      case TANH -> Optional.of(Node.call(Operation.LOG, Node.call(Operation.COSH, a)));
      case POWER ->
          Optional.of(
                  Algebra.product(number(1 / power), Node.call(Operation.POWER, a, number(power))))
              .filter(found -> power > 0);
      default -> Optional.empty();
    };
  }

  /** By its Taylor series. */
  private static Optional<Node> polynomial(Node node, Variable variable) {
    double degree = Formula.of("", node).degreeIn(List.of(variable));
    Node sum = number(0);
    Node slope = node;
    double factorial = 1;
    for (int n = 1; n <= degree + 1; n++) {
      if (degree > MAX_DEGREE || slope.size(100 * MAX_SIZE) > 100 * MAX_SIZE) {
        return Optional.empty();
      }
      factorial *= n;
      Node power =
          n == 1
              ? new Node.Input(variable)
              : Node.call(Operation.POWER, new Node.Input(variable), number(n));
      sum =
          Algebra.sum(
              sum,
              Algebra.product(
                  Algebra.product(
                      number(1 / factorial), Algebra.substitute(slope, variable, number(0))),
                  power));
      slope = Jets.partial(slope, variable);
    }
    return Optional.of(sum);
  }
}
