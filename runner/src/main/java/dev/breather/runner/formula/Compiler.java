package dev.breather.runner.formula;

import dev.breather.api.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns a tree into loops. Register 0 holds u, and instruction i fills register i + 1. */
final class Compiler {
  private static final int MAX_MULTIPLIED_POWER = 16;

  /** A register times a constant. Constant factors ride along, and cost no loop of their own. */
  private record Scaled(double factor, int register) {
    Scaled times(double other) {
      return new Scaled(factor * other, register);
    }
  }

  private static final Scaled U = new Scaled(1, 0);

  private final Setup setup;
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Variable, Scaled> inputs = new HashMap<>(Map.of(Variable.U, U));

  /** A derivative reads the same subtrees again and again. */
  private final IdentityHashMap<Node, Scaled> compiled = new IdentityHashMap<>();

  private Compiler(Setup setup) {
    this.setup = setup;
  }

  /** The loops for a·u + b·formula; the last one gives the result. */
  static Instruction[] compile(double a, double b, Node formula, Setup setup) {
    Compiler compiler = new Compiler(setup);
    compiler.sum(U.times(a), compiler.compile(formula).times(b));
    return compiler.instructions.toArray(Instruction[]::new);
  }

  /**
   * The loops for the derivative of the same along a direction, whose part in u is in register 1
   * and whose part in t is in register 2.
   */
  static Instruction[] compileDerivative(double a, double b, Node formula, Setup setup) {
    Compiler compiler = new Compiler(setup);
    Scaled v = compiler.emit(new Instruction.Given());
    Scaled dt = compiler.emit(new Instruction.Given());
    compiler.sum(v.times(a), compiler.derivative(formula, v, dt).orElse(v.times(0)).times(b));
    return compiler.instructions.toArray(Instruction[]::new);
  }

  /** Empty where it is 0 throughout. */
  private Optional<Scaled> derivative(Node node, Scaled v, Scaled dt) {
    if (!node.reads().contains(Variable.U) && !node.reads().contains(Variable.T)) {
      return Optional.empty();
    }
    if (!(node instanceof Node.Call call)) {
      return Optional.of(node.reads().contains(Variable.U) ? v : dt);
    }
    Optional<Scaled> first =
        derivative(call.first(), v, dt)
            .flatMap(inner -> chain(call, Partials.byFirst(call), inner));
    Optional<Scaled> second =
        derivative(call.second(), v, dt)
            .flatMap(inner -> chain(call, Partials.bySecond(call), inner));
    return first.isPresent() && second.isPresent()
        ? Optional.of(sum(first.get(), second.get()))
        : first.or(() -> second);
  }

  private Optional<Scaled> chain(Node.Call call, Partials.Partial partial, Scaled inner) {
    Scaled outer;
    if (partial instanceof Partials.Special special) {
      Scaled x = compile(call.first());
      Scaled y = compile(call.second());
      outer =
          emit(
              new Instruction.Pointwise(
                  special.function(), x.factor, x.register, y.factor, y.register));
    } else {
      Node node = ((Partials.Tree) partial).node();
      if (node instanceof Node.Constant constant) {
        return constant.value() == 0
            ? Optional.empty()
            : Optional.of(inner.times(constant.value()));
      }
      outer = compile(node);
    }
    double factor = outer.factor * inner.factor;
    return factor == 0
        ? Optional.empty()
        : Optional.of(emit(new Instruction.Chain(outer.register, inner.register)).times(factor));
  }

  private Scaled emit(Instruction instruction) {
    instructions.add(instruction);
    return new Scaled(1, instructions.size());
  }

  private Scaled compile(Node node) {
    if (node instanceof Node.Input input) {
      return inputs.computeIfAbsent(input.variable(), variable -> unchanging(node));
    }
    boolean varies =
        node.reads().contains(Variable.U)
            || (node.reads().contains(Variable.T) && node.reads().size() > 1);
    Scaled result = compiled.get(node);
    if (result == null) {
      result = varies ? call((Node.Call) node) : unchanging(node);
      compiled.put(node, result);
    }
    return result;
  }

  private Scaled unchanging(Node node) {
    if (node.reads().isEmpty() || node.reads().contains(Variable.T)) {
      return emit(new Instruction.Uniform(node));
    }
    List<Variable> axes = Variable.axes(setup.grid().dimensions());
    Point point = new Point();
    double[] values = new double[setup.grid().size()];
    for (int j = 0; j < values.length; j++) {
      for (int axis = 0; axis < axes.size(); axis++) {
        point.set(axes.get(axis), setup.coordinate(axis, j));
      }
      values[j] = node.evaluate(point);
    }
    return emit(new Instruction.Stored(values));
  }

  private Scaled call(Node.Call call) {
    Operation operation = call.operation();
    if (operation == Operation.MULTIPLY && call.first() instanceof Node.Constant factor) {
      return compile(call.second()).times(factor.value());
    }
    Scaled x = compile(call.first());
    if (call.second() instanceof Node.Constant constant) {
      Optional<Scaled> cheap = withConstant(operation, x, constant.value());
      if (cheap.isPresent()) {
        return cheap.get();
      }
    }
    Scaled y = operation.arity() == 1 ? x : compile(call.second());
    return switch (operation) {
      case ADD -> sum(x, y);
      case SUBTRACT -> sum(x, y.times(-1));
      case MULTIPLY -> product(x, y);
      case DIVIDE -> emit(new Instruction.Quotient(x.factor, x.register, y.factor, y.register));
      case SIN, COS -> emit(new Instruction.Wave(x.factor, x.register, operation == Operation.COS));
      default ->
          emit(
              new Instruction.Pointwise(
                  operation::apply, x.factor, x.register, y.factor, y.register));
    };
  }

  private Optional<Scaled> withConstant(Operation operation, Scaled x, double value) {
    return switch (operation) {
      case NEGATE -> Optional.of(x.times(-1));
      case MULTIPLY -> Optional.of(x.times(value));
      case DIVIDE -> Optional.of(x.times(1 / value));
      case POWER ->
          value == Math.rint(value) && value >= 1 && value <= MAX_MULTIPLIED_POWER
              ? Optional.of(power(x, (int) value))
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private Scaled power(Scaled x, int exponent) {
    if (exponent == 1) {
      return x;
    }
    Scaled root = power(x, exponent / 2);
    Scaled square = product(root, root);
    return exponent % 2 == 0 ? square : product(square, x);
  }

  private Scaled sum(Scaled x, Scaled y) {
    return emit(new Instruction.Sum(x.factor, x.register, y.factor, y.register));
  }

  private Scaled product(Scaled x, Scaled y) {
    return emit(new Instruction.Product(x.factor, x.register, y.factor, y.register));
  }
}
