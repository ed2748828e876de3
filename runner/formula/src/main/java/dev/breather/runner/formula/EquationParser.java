package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds to the grammar what equations have: derivatives of the fields, Lap, neighbours on a lattice,
 * and nonlocal terms.
 */
final class EquationParser extends Parser {
  private static final int MAX_ORDER = 12;

  /** Where each derivative first stands. */
  final Map<Variable, Integer> places = new HashMap<>();

  private final List<String> fields;
  private final Jets jets;

  EquationParser(String text, Scope scope, List<String> fields, Jets jets) {
    super(
        text,
        scope,
        Stream.concat(Variable.axes(jets.box.dimensions()).stream(), Stream.of(Variable.T))
            .toList(),
        true);
    this.fields = fields;
    this.jets = jets;
  }

  /** Each part's left side less its right side. */
  List<Node> parts() {
    List<Node> parts = new ArrayList<>();
    do {
      Node left = sum();
      if (!accept("=")) {
        if (peek().kind() != Token.Kind.END && !peek().is(";")) {
          finish();
        }
        throw fault(peek(), "an = is missing here; write ' = 0'");
      }
      parts.add(Node.call(Operation.SUBTRACT, left, sum()));
      if (peek().is("=")) {
        throw fault(peek(), "this is a second =; separate two equations by ;");
      }
    } while (accept(";") && peek().kind() != Token.Kind.END);
    finish();
    return parts;
  }

  @Override
  Node word(Token token) {
    String name = token.text();
    if (scope.parameterNames().contains(name)
        || (peek().is("(") && scope.function(name).isPresent())) {
      return super.word(token);
    }
    if (name.matches("(?i)lap|Δ") && !fields.contains(name)) {
      return placed(token, jets.inSpace(operand(), Atom.Orders.LAPLACIAN));
    }
    if (name.startsWith("Δ")) {
      return placed(
          token,
          jets.inSpace(
              word(new Token(Token.Kind.NAME, name.substring(1), token.position() + 1)),
              Atom.Orders.LAPLACIAN));
    }
    if (name.matches("mean|integral|at") && peek().is("(")) {
      return placed(token, nonlocal(token));
    }
    for (String field : fields) {
      if (name.matches(Pattern.quote(field) + "(_?[txyzr]+)?")
          && (name.equals(field) || !fields.contains(name))) {
        Node plain = jets.jet(fields.indexOf(field), 0, Atom.Orders.NONE);
        if (looksLikeACall(token, peek())) {
          throw fault(
              peek(),
              "a field takes no arguments; write "
                  + name
                  + "*(...) for a product"
                  + (jets.box.isLattice() ? ", or " + name + "[+1] for the next site" : ""));
        }
        return placed(
            token,
            shifted(derivative(plain, token, name.substring(field.length()).replace("_", ""))));
      }
    }
    return super.word(token);
  }

  /** In Lap u^2 the power would have two readings. */
  private Node operand() {
    Token first = take();
    Node node;
    if (first.is("(")) {
      node = sum();
      close();
    } else if (first.kind() == Token.Kind.NAME) {
      node = word(first);
    } else {
      throw fault(
          first, "Lap needs a field or a bracket; write Lap u, or Lap(Lap u) for its square");
    }
    if (peek().is("^") && !first.is("(")) {
      throw fault(peek(), "this power is ambiguous; write Lap(u^2) or (Lap u)^2");
    }
    return node;
  }

  private Node placed(Token token, Node node) {
    jets.read(node).forEach(variable -> places.putIfAbsent(variable, token.position()));
    return small(token, node);
  }

  private Node shifted(Node node) {
    Token bracket = peek();
    if (!accept("[")) {
      return node;
    }
    Node offset = sum();
    if (!jets.box.isLattice() || jets.box.dimensions() > 1) {
      throw fault(
          bracket, "neighbours need 'space: lattice' in 1D; elsewhere, group with round brackets");
    }
    if (!accept("]") || !(Algebra.is(offset, 1) || Algebra.is(offset, -1))) {
      throw fault(bracket, "write [+1] or [-1] for the nearest neighbours");
    }
    Atom.Jet jet = (Atom.Jet) jets.atom(node).orElseThrow();
    return jets.of(
        new Atom.Jet(jet.field(), jet.time(), jet.orders(), Algebra.is(offset, 1) ? 1 : -1));
  }

  @Override
  Node derivative(Node node, Token place, String letters) {
    if (letters.length() > MAX_ORDER) {
      throw fault(place, "this passes the limit of " + MAX_ORDER + " derivatives");
    }
    Atom.Orders orders = Atom.Orders.NONE;
    Node slope = node;
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      int axis = scope.axes().substring(0, jets.box.dimensions()).indexOf(letter);
      if (letter == 't') {
        slope = small(place, jets.inTime(slope));
      } else if (axis < 0) {
        throw fault(
            place,
            "there is no coordinate "
                + letter
                + " here; the domain and the space give "
                + String.join(", ", scope.axes().substring(0, jets.box.dimensions()).split("", 0)));
      } else if (jets.box.isLattice()) {
        throw fault(
            place,
            "a lattice has no derivative by " + letter + "; write Lap u, or u[+1] and u[-1]");
      } else {
        orders = orders.plus(Atom.Orders.along(axis, 1));
      }
    }
    return placed(place, jets.inSpace(slope, orders));
  }

  private Node nonlocal(Token name) {
    take();
    Node body = sum();
    List<Double> point = new ArrayList<>();
    while (accept(",")) {
      Token place = peek();
      int axis = point.size();
      if (!(sum() instanceof Node.Constant coordinate)
          || axis >= jets.box.dimensions()
          || !jets.box.holds(axis, coordinate.value())) {
        throw fault(
            place,
            "this must be a fixed coordinate in the domain"
                + (jets.box.isLattice() ? ", at a site" : ""));
      }
      point.add(coordinate.value());
    }
    close();
    if (point.size() != (name.text().equals("at") ? jets.box.dimensions() : 0)) {
      throw fault(
          name, "write mean(f), integral(f), or at(f, ...) with a coordinate for each axis");
    }
    if (point.isEmpty()) {
      return jets.of(new Atom.Mean(Formula.of(text, body), name.text().equals("integral")));
    }
    Map<Variable, Node> there = new HashMap<>();
    IntStream.range(0, point.size())
        .forEach(axis -> there.put(Variable.axes(3).get(axis), new Node.Constant(point.get(axis))));
    for (Variable variable : jets.read(body)) {
      if (!(jets.atom(variable) instanceof Atom.Jet jet)
          || jet.orders().total() > 0
          || jet.shift() != 0) {
        throw fault(name, "in an equation, at takes only the fields and their derivatives by t");
      }
      there.put(variable, jets.of(new Atom.Probe(jet.field(), jet.time(), List.copyOf(point))));
    }
    return body.replacing(there);
  }

  @Override
  String advice(String name, Set<String> known) {
    return Words.nearest(name, known)
        .filter(near -> near.length() > 2)
        .map(near -> "did you mean '" + near + "'?")
        .orElse(
            "the equation can use %1$s, derivatives such as %2$s_t and Lap %2$s, %3$s, and what you add under parameters or functions"
                .formatted(String.join(", ", fields), fields.get(0), String.join(", ", known)));
  }
}
