package dev.breather.runner.formula;

import dev.breather.api.Setup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns trees into a {@link Program}. A loop that two parts ask for is run once. */
final class Compiler {
  private static final int MAX_MULTIPLIED_POWER = 16;

  /** A register times a constant. Constant factors ride along, and cost no loop of their own. */
  private record Scaled(double factor, int register) {
    Scaled times(double other) {
      return new Scaled(factor * other, register);
    }
  }

  private final Setup setup;
  private final int[] inputs;

  /** The registers for inputs. A derivative has as many again for the direction, and one for dt. */
  private final int width;

  private final int given;
  private final Map<Instruction, Scaled> instructions = new LinkedHashMap<>();
  private final Map<Node, Scaled> stored = new HashMap<>();

  /** A derivative reads the same subtrees again and again. */
  private final IdentityHashMap<Node, Scaled> compiled = new IdentityHashMap<>();

  private final IdentityHashMap<Node, Optional<Scaled>> slopes = new IdentityHashMap<>();

  private Compiler(OptionalDouble a, List<Node> formulas, boolean derivative, Setup setup) {
    this.setup = setup;
    IntStream read =
        formulas.stream().flatMap(node -> node.reads().stream()).mapToInt(Variable::inputIndex);
    inputs =
        IntStream.concat(read, IntStream.range(0, a.isPresent() ? formulas.size() : 0))
            .filter(index -> index >= 0)
            .distinct()
            .toArray();
    width = Arrays.stream(inputs).max().orElse(0) + 1;
    given = derivative ? 2 * width + 1 : width;
  }

  /** The loops for each a·(input i) + b·(formula i). Without a, the first term is not read. */
  static Program compile(OptionalDouble a, double b, List<Node> formulas, Setup setup) {
    Compiler compiler = new Compiler(a, formulas, /* derivative= */ false, setup);
    return compiler.program(a, 0, formulas, node -> compiler.compile(node).times(b));
  }

  /** The loops for the derivatives of the same along a direction. */
  static Program compileDerivative(OptionalDouble a, double b, List<Node> formulas, Setup setup) {
    Compiler compiler = new Compiler(a, formulas, /* derivative= */ true, setup);
    return compiler.program(a, compiler.width, formulas, node -> compiler.slope(node).times(b));
  }

  private Program program(
      OptionalDouble a, int firstInput, List<Node> formulas, Function<Node, Scaled> term) {
    int[] results = new int[formulas.size()];
    for (int i = 0; i < results.length; i++) {
      Scaled value = term.apply(formulas.get(i));
      if (a.isPresent()) {
        value = sum(new Scaled(a.getAsDouble(), firstInput + i), value);
      } else if (value.factor != 1) {
        value = emit(new Instruction.Multiple(value.factor, value.register));
      }
      results[i] = value.register;
    }
    return new Program(given, inputs, instructions.keySet().toArray(Instruction[]::new), results);
  }

  private static boolean readsInput(Node node) {
    return node.reads().stream().anyMatch(variable -> variable.inputIndex() >= 0);
  }

  private Scaled slope(Node node) {
    return derivative(node).orElseGet(() -> compile(new Node.Constant(0)));
  }

  /** Empty where it is 0 throughout. */
  private Optional<Scaled> derivative(Node node) {
    if (!readsInput(node) && !node.reads().contains(Variable.T)) {
      return Optional.empty();
    }
    if (node instanceof Node.Input input) {
      int index = input.variable().inputIndex();
      return Optional.of(new Scaled(1, index >= 0 ? width + index : given - 1));
    }
    if (!slopes.containsKey(node)) {
      slopes.put(node, derivativeOfCall((Node.Call) node));
    }
    return Objects.requireNonNull(slopes.get(node));
  }

  private Optional<Scaled> derivativeOfCall(Node.Call call) {
    Optional<Scaled> first =
        derivative(call.first()).flatMap(inner -> chain(call, Partials.byFirst(call), inner));
    Optional<Scaled> second =
        derivative(call.second()).flatMap(inner -> chain(call, Partials.bySecond(call), inner));
    return first.isPresent() && second.isPresent()
        ? Optional.of(sum(first.get(), second.get()))
        : first.or(() -> second);
  }

  private Optional<Scaled> chain(Node.Call call, Partials.Partial partial, Scaled inner) {
    Scaled outer;
    if (partial instanceof Partials.Special special) {
      outer = pointwise(special.function(), compile(call.first()), compile(call.second()));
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
    return instructions.computeIfAbsent(
        instruction, unused -> new Scaled(1, given + instructions.size()));
  }

  private Scaled compile(Node node) {
    if (node instanceof Node.Input input && readsInput(node)) {
      return new Scaled(1, input.variable().inputIndex());
    }
    boolean varies =
        readsInput(node) || (node.reads().contains(Variable.T) && node.reads().size() > 1);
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
    return stored.computeIfAbsent(node, this::sample);
  }

  private Scaled sample(Node node) {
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
    if ((operation == Operation.ADD || operation == Operation.SUBTRACT)
        && (isUniform(call.first()) || isUniform(call.second()))) {
      return shifted(call);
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
      case CHAIN -> emit(new Instruction.Chain(x.register, y.register)).times(x.factor * y.factor);
      case DIVIDE -> emit(new Instruction.Quotient(x.factor, x.register, y.factor, y.register));
      case SIN, COS -> emit(new Instruction.Wave(x.factor, x.register, operation == Operation.COS));
      default -> pointwise(operation.function(), x, y);
    };
  }

  private static boolean isUniform(Node node) {
    return node.reads().stream().allMatch(Variable.T::equals);
  }

  /** A sum of which one term is the same at all points, and so needs no register. */
  private Scaled shifted(Node.Call call) {
    double sign = call.operation() == Operation.ADD ? 1 : -1;
    boolean leads = isUniform(call.first());
    Scaled x = leads ? compile(call.second()).times(sign) : compile(call.first());
    return emit(
        new Instruction.Shifted(
            x.factor, x.register, leads ? 1 : sign, leads ? call.first() : call.second()));
  }

  private Scaled pointwise(DoubleBinaryOperator function, Scaled x, Scaled y) {
    return emit(new Instruction.Pointwise(function, x.factor, x.register, y.factor, y.register));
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

  /** The operands are put in order, so that x + y and y + x are one loop. */
  private Scaled sum(Scaled x, Scaled y) {
    if (x.register > y.register) {
      return sum(y, x);
    }
    return emit(new Instruction.Sum(x.factor, x.register, y.factor, y.register));
  }

  private Scaled product(Scaled x, Scaled y) {
    if (x.register > y.register) {
      return product(y, x);
    }
    return emit(new Instruction.Product(x.factor, x.register, y.factor, y.register));
  }
}
