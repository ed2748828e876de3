package dev.breather.runner.formula;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The tree of a formula. */
sealed interface Node {
  double evaluate(Point point);

  /** The variables that its value depends on. */
  Set<Variable> reads();

  default int depth() {
    return 1;
  }

  /** Its nodes, as a tree has them, counted no further than just past a limit. */
  default int size(int limit) {
    if (limit < 0 || !(this instanceof Call call)) {
      return 1;
    }
    int first = 1 + call.first().size(limit - 1);
    return first > limit ? first : first + call.second().size(limit - first);
  }

  /** The same tree with others in place of some variables, all at once. */
  default Node replacing(Map<Variable, Node> others) {
    if (this instanceof Call call) {
      return call(
          call.operation(), call.first().replacing(others), call.second().replacing(others));
    }
    return this instanceof Input input ? others.getOrDefault(input.variable(), this) : this;
  }

  record Constant(double value) implements Node {
    @Override
    public double evaluate(Point point) {
      return value;
    }

    @Override
    public Set<Variable> reads() {
      return Set.of();
    }
  }

  record Input(Variable variable) implements Node {
    @Override
    public double evaluate(Point point) {
      return point.get(variable);
    }

    @Override
    public Set<Variable> reads() {
      return Set.of(variable);
    }
  }

  /** An operation with one argument has a constant as its second. */
  record Call(Operation operation, Node first, Node second, Set<Variable> reads, int depth)
      implements Node {
    @Override
    public double evaluate(Point point) {
      return operation.apply(first.evaluate(point), second.evaluate(point));
    }
  }

  static Node call(Operation operation, Node argument) {
    return call(operation, argument, new Constant(0));
  }

  /** Folds constants as the tree is built. */
  static Node call(Operation operation, Node first, Node second) {
    if (first instanceof Constant a && second instanceof Constant b) {
      return new Constant(operation.apply(a.value(), b.value()));
    }
    Set<Variable> reads = new TreeSet<>();
    reads.addAll(first.reads());
    reads.addAll(second.reads());
    return new Call(operation, first, second, reads, 1 + Math.max(first.depth(), second.depth()));
  }
}
