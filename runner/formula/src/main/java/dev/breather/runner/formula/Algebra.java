package dev.breather.runner.formula;

import java.util.Optional;
import java.util.function.Supplier;

/** Builds trees from trees, and drops the terms that are 0 on the way. */
final class Algebra {
  private static final Node ZERO = new Node.Constant(0);
  private static final Node ONE = new Node.Constant(1);

  /** So small that j1(x)/x has reached its limit at 0. */
  private static final Node TINY = new Node.Constant(1e-100);

  private Algebra() {}

  static boolean is(Node node, double value) {
    return node instanceof Node.Constant constant && constant.value() == value;
  }

  static Node sum(Node a, Node b) {
    return is(a, 0) ? b : is(b, 0) ? a : Node.call(Operation.ADD, a, b);
  }

  static Node product(Node a, Node b) {
    if (is(a, 0) || is(b, 0)) {
      return ZERO;
    }
    return is(a, 1) ? b : is(b, 1) ? a : Node.call(Operation.MULTIPLY, a, b);
  }

  private static Node call(Operation operation, Node a, Node b) {
    return switch (operation) {
      case ADD -> sum(a, b);
      case MULTIPLY -> product(a, b);
      case CHAIN -> is(a, 0) || is(b, 0) ? ZERO : Node.call(operation, a, b);
      default -> Node.call(operation, a, b);
    };
  }

  /** The tree with another in place of a variable. */
  static Node substitute(Node node, Variable variable, Node value) {
    if (!node.reads().contains(variable)) {
      return node;
    }
    return node instanceof Node.Call call
        ? call(
            call.operation(),
            substitute(call.first(), variable, value),
            substitute(call.second(), variable, value))
        : value;
  }

  /** It knows nothing of jumps. It is empty if some partial derivative has no tree. */
  static Optional<Node> derivative(Node node, Variable variable) {
    return slope(node, variable).map(ScaledNode::node);
  }

  private static Optional<ScaledNode> slope(Node node, Variable variable) {
    if (!(node instanceof Node.Call call)) {
      return Optional.of(ScaledNode.of(node.reads().contains(variable) ? ONE : ZERO));
    }
    Optional<ScaledNode> first = chain(call.first(), variable, () -> byFirst(call));
    Optional<ScaledNode> second = chain(call.second(), variable, () -> bySecond(call));
    return first.flatMap(a -> second.map(a::plus));
  }

  private static Optional<ScaledNode> chain(
      Node inner, Variable variable, Supplier<Optional<Node>> outer) {
    if (!inner.reads().contains(variable)) {
      return Optional.of(ScaledNode.of(ZERO));
    }
    Optional<ScaledNode> slope = slope(inner, variable);
    return outer.get().map(ScaledNode::of).flatMap(a -> slope.map(a::times));
  }

  private static Optional<Node> byFirst(Node.Call call) {
    if (call.operation() == Operation.J1) {
      Node x = sum(call.first(), TINY);
      Node ratio = Node.call(Operation.DIVIDE, Node.call(Operation.J1, x), x);
      return Optional.of(Node.call(Operation.SUBTRACT, Node.call(Operation.J0, x), ratio));
    }
    if (call.operation() == Operation.POWER && !call.second().reads().isEmpty()) {
      Node lower = Node.call(Operation.SUBTRACT, call.second(), ONE);
      Node power = Node.call(Operation.POWER, call.first(), lower);
      return Optional.of(Node.call(Operation.CHAIN, call.second(), power));
    }
    return tree(Partials.byFirst(call));
  }

  private static Optional<Node> bySecond(Node.Call call) {
    return call.operation() == Operation.POWER
        ? Optional.of(
            ScaledNode.of(call).times(ScaledNode.of(Node.call(Operation.LOG, call.first()))).node())
        : tree(Partials.bySecond(call));
  }

  private static Optional<Node> tree(Partials.Partial partial) {
    return partial instanceof Partials.Tree tree ? Optional.of(tree.node()) : Optional.empty();
  }
}
