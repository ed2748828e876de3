package dev.breather.runner.formula;

import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The atoms of one equation, and the rules of differentiation among them. The fields themselves
 * come first.
 */
final class Jets {
  final List<Atom> atoms = new ArrayList<>();
  final TypedEquation.Box box;

  private final List<String> fields;
  private final String letters;
  private final List<Variable> variables = new ArrayList<>();

  /** A term of a sum: a factor that reads no atom, and the rest. */
  record Term(Node factor, Node rest) {
    Node whole() {
      return Algebra.is(factor, -1)
          ? Node.call(Operation.NEGATE, rest)
          : Algebra.product(factor, rest);
    }
  }

  Jets(List<String> fields, String letters, TypedEquation.Box box) {
    this.fields = fields;
    this.letters = letters;
    this.box = box;
    IntStream.range(0, fields.size()).forEach(field -> jet(field, 0, Atom.Orders.NONE));
  }

  /** (d − 1)/r. */
  static Node curvature(int radial) {
    return Node.call(Operation.DIVIDE, new Node.Constant(radial - 1), new Node.Input(Variable.X));
  }

  Node jet(int field, int time, Atom.Orders orders) {
    return of(new Atom.Jet(field, time, orders, 0));
  }

  Node of(Atom atom) {
    if (!atoms.contains(atom)) {
      variables.add(Variable.input(symbol(atom), atoms.size()));
      atoms.add(atom);
    }
    return new Node.Input(variables.get(atoms.indexOf(atom)));
  }

  Variable variable(Node input) {
    return ((Node.Input) input).variable();
  }

  /** With the letters of the space's own coordinates. */
  String spelled(Node node) {
    Map<Variable, Node> named = new HashMap<>();
    IntStream.range(0, box.dimensions())
        .forEach(
            axis ->
                named.put(
                    Variable.axes(3).get(axis),
                    new Node.Input(new Variable(letters.substring(axis, axis + 1), axis))));
    return FormulaWriter.of(node.replacing(named));
  }

  private String symbol(Atom atom) {
    if (atom instanceof Atom.Jet jet) {
      return spelled(fields.get(jet.field()), jet.time(), jet.orders())
          + (jet.shift() == 0 ? "" : jet.shift() > 0 ? "[+1]" : "[-1]");
    }
    if (atom instanceof Atom.Slope slope) {
      return spelled("(" + spelled(slope.body().root()) + ")", 0, slope.orders());
    }
    if (atom instanceof Atom.Mean mean) {
      return (mean.isIntegral() ? "integral(" : "mean(") + spelled(mean.body().root()) + ")";
    }
    Atom.Probe probe = (Atom.Probe) atom;
    return "at("
        + spelled(fields.get(probe.field()), probe.time(), Atom.Orders.NONE)
        + ", "
        + probe.point().stream().map(Numbers::full).collect(Collectors.joining(", "))
        + ")";
  }

  private String spelled(String base, int time, Atom.Orders orders) {
    String suffix =
        IntStream.range(0, box.dimensions())
                .mapToObj(axis -> letters.substring(axis, axis + 1).repeat(orders.axes().get(axis)))
                .collect(Collectors.joining())
            + "t".repeat(time);
    return "Lap(".repeat(orders.laplacians())
        + base
        + (suffix.isEmpty() ? "" : "_" + suffix)
        + ")".repeat(orders.laplacians());
  }

  List<Variable> read(Node node) {
    return node.reads().stream().filter(variable -> variable.inputIndex() >= 0).toList();
  }

  Atom atom(Variable variable) {
    return atoms.get(variable.inputIndex());
  }

  Optional<Atom> atom(Node node) {
    return node instanceof Node.Input input && input.variable().inputIndex() >= 0
        ? Optional.of(atom(input.variable()))
        : Optional.empty();
  }

  boolean isKnown(Node node) {
    return read(node).isEmpty();
  }

  boolean isPointwise(Node node) {
    return read(node).stream().allMatch(variable -> variable.inputIndex() < fields.size());
  }

  /** The most derivatives by t in it, however deep. */
  int timeOrder(Node node) {
    return read(node).stream().map(this::atom).mapToInt(this::timeOrder).max().orElse(0);
  }

  private int timeOrder(Atom atom) {
    return atom instanceof Atom.Jet jet
        ? jet.time()
        : atom instanceof Atom.Probe probe
            ? probe.time()
            : timeOrder(
                (atom instanceof Atom.Slope slope ? slope.body() : ((Atom.Mean) atom).body())
                    .root());
  }

  /** Multiplies out the factors that read no atom. A pointwise force stays as it was written. */
  List<Term> terms(Node node) {
    List<Term> terms = new ArrayList<>();
    split(new Node.Constant(1), node, terms);
    return terms;
  }

  private void split(Node factor, Node node, List<Term> terms) {
    Node.Call call = node instanceof Node.Call known && !isKnown(node) ? known : null;
    Operation operation = call == null ? Operation.SIN : call.operation();
    boolean isProduct = operation == Operation.MULTIPLY || operation == Operation.CHAIN;
    if (call != null
        && (operation == Operation.ADD || operation == Operation.SUBTRACT)
        && (factor instanceof Node.Constant || !isPointwise(node))) {
      split(factor, call.first(), terms);
      split(
          operation == Operation.ADD ? factor : Node.call(Operation.NEGATE, factor),
          call.second(),
          terms);
    } else if (call != null && operation == Operation.NEGATE) {
      split(Node.call(Operation.NEGATE, factor), call.first(), terms);
    } else if (call != null && isProduct && (isKnown(call.first()) || isKnown(call.second()))) {
      boolean first = isKnown(call.first());
      split(
          Algebra.product(factor, first ? call.first() : call.second()),
          first ? call.second() : call.first(),
          terms);
    } else if (call != null && operation == Operation.DIVIDE && isKnown(call.second())) {
      split(Node.call(Operation.DIVIDE, factor, call.second()), call.first(), terms);
    } else if (!Algebra.is(factor, 0) && !Algebra.is(node, 0)) {
      terms.add(new Term(factor, node));
    }
  }

  static Node sum(Stream<Node> nodes) {
    return nodes.reduce(new Node.Constant(0), Algebra::sum);
  }

  static Node partial(Node node, Variable variable) {
    return Formula.of(variable.symbol(), node).derivative(variable).root();
  }

  private Node chain(Node node, Variable by, Function<Atom, Node> ofAtom) {
    return sum(
        Stream.concat(
            Stream.of(partial(node, by)),
            read(node).stream()
                .map(
                    variable ->
                        Algebra.product(partial(node, variable), ofAtom.apply(atom(variable))))));
  }

  Node inTime(Node node) {
    return chain(
        node,
        Variable.T,
        atom -> {
          if (atom instanceof Atom.Jet jet) {
            return of(jet.plus(1, Atom.Orders.NONE));
          }
          if (atom instanceof Atom.Probe probe) {
            return of(new Atom.Probe(probe.field(), probe.time() + 1, probe.point()));
          }
          return atom instanceof Atom.Slope slope
              ? inSpace(inTime(slope.body().root()), slope.orders())
              : of(
                  new Atom.Mean(
                      Formula.of("", inTime(((Atom.Mean) atom).body().root())),
                      ((Atom.Mean) atom).isIntegral()));
        });
  }

  /** A series can differentiate what is periodic. Between walls the chain rule takes its place. */
  Node inSpace(Node node, Atom.Orders orders) {
    if (orders.total() == 0) {
      return node;
    }
    boolean periodic =
        IntStream.range(0, box.dimensions())
            .allMatch(
                axis ->
                    box.isPeriodic(axis)
                        || (orders.laplacians() == 0 && orders.axes().get(axis) == 0));
    if (!periodic && !box.isLattice()) {
      return writtenOut(node, orders);
    }
    List<Node> parts = new ArrayList<>();
    List<Node> others = new ArrayList<>();
    for (Term term : terms(node)) {
      Optional<Atom> atom =
          atom(term.rest)
              .filter(found -> term.factor.reads().stream().allMatch(Variable.T::equals));
      if (atom.orElse(null) instanceof Atom.Jet jet) {
        parts.add(Algebra.product(term.factor, of(jet.plus(0, orders))));
      } else if (isKnown(term.rest) && !box.isLattice()) {
        parts.add(writtenOut(term.whole(), orders));
      } else {
        others.add(term.whole());
      }
    }
    if (!others.isEmpty()) {
      parts.add(of(new Atom.Slope(Formula.of("", sum(others.stream())), orders)));
    }
    return sum(parts.stream());
  }

  /** The same by the chain rule alone. */
  Node writtenOut(Node given, Atom.Orders orders) {
    Node node = given;
    for (int n = 0; n < orders.laplacians(); n++) {
      Node inner = node;
      node =
          atom(inner).orElse(null) instanceof Atom.Jet jet && jet.orders().isEven()
              ? of(jet.plus(0, Atom.Orders.LAPLACIAN))
              : sum(
                  IntStream.range(0, box.dimensions())
                      .mapToObj(
                          axis ->
                              Algebra.sum(
                                  along(along(inner, axis), axis),
                                  axis == 0 && box.radial() > 1
                                      ? Algebra.product(curvature(box.radial()), along(inner, 0))
                                      : new Node.Constant(0))));
    }
    for (int axis = 0; axis < box.dimensions(); axis++) {
      for (int n = 0; n < orders.axes().get(axis); n++) {
        node = along(node, axis);
      }
    }
    return node;
  }

  private Node along(Node node, int axis) {
    Atom.Orders once = Atom.Orders.along(axis, 1);
    return chain(
        node,
        Variable.axes(3).get(axis),
        atom -> {
          if (atom instanceof Atom.Jet jet) {
            Node next = of(jet.plus(0, once));
            return axis == 0 && box.radial() > 1 && jet.orders().axes().get(0) % 2 == 1
                ? Node.call(
                    Operation.SUBTRACT, next, Algebra.product(curvature(box.radial()), of(jet)))
                : next;
          }
          return atom instanceof Atom.Slope slope
              ? along(writtenOut(slope.body().root(), slope.orders()), axis)
              : new Node.Constant(0);
        });
  }

  /** The same tree in derivatives of the fields alone. */
  Node withoutSlopes(Node node) {
    Map<Variable, Node> others = new HashMap<>();
    for (Variable variable : read(node)) {
      if (atom(variable) instanceof Atom.Slope slope) {
        others.put(variable, writtenOut(withoutSlopes(slope.body().root()), slope.orders()));
      }
    }
    return node.replacing(others);
  }

  /** Where all atoms are 0. */
  Node atRest(Node node) {
    Node rest = node;
    for (Variable variable : read(node)) {
      rest = Algebra.substitute(rest, variable, new Node.Constant(0));
    }
    return rest;
  }
}
