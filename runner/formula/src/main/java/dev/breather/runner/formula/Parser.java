package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Recursive descent over this grammar, in which ^ binds tighter than a sign and groups to the
 * right:
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {["*" | "/"] signed}
 * signed  = {"+" | "-"} atom ["^" signed]
 * atom    = number | name | function ["^" atom] "(" sum ["," sum] ")" | "(" sum ")"
 * </pre>
 */
sealed class Parser extends TokenCursor
    permits ObservableParser, EquationParser, CellCondition.Reader {

  static final int MAX_NESTING = 100;
  static final int MAX_DEPTH = 1000;
  private static final int MAX_SIZE = 100_000;

  final Scope scope;
  private final Collection<Variable> variables;

  private int nesting;
  private boolean endedWithBareExponent;

  Parser(String text, Scope scope, Collection<Variable> variables) {
    this(text, scope, variables, false);
  }

  Parser(String text, Scope scope, Collection<Variable> variables, boolean isEquation) {
    super(text, isEquation);
    this.scope = scope;
    this.variables = variables;
  }

  Node parse() {
    Node root = sum();
    finish();
    return root;
  }

  /** Whether a name after a factor is no further factor. */
  boolean endsProduct(Token name) {
    return false;
  }

  final Node sum() {
    Node sum = product();
    while (peek().is("+") || peek().is("-")) {
      sum = combine(take().is("+") ? Operation.ADD : Operation.SUBTRACT, sum, product());
    }
    return sum;
  }

  private Node product() {
    Node product = signed();
    boolean dividing = false;
    while (true) {
      if (peek().is("*") || peek().is("/")) {
        dividing = take().is("/");
      } else if ((peek().kind() == Token.Kind.NAME && !endsProduct(peek())) || peek().is("(")) {
        requirePlainProduct(dividing);
      } else if (peek().kind() == Token.Kind.NUMBER) {
        throw fault(peek(), "an operator is missing before this number; write * for a product");
      } else {
        return product;
      }
      product = combine(dividing ? Operation.DIVIDE : Operation.MULTIPLY, product, signed());
    }
  }

  private void requirePlainProduct(boolean dividing) {
    if (dividing) {
      throw fault(
          peek(), "a product without * after a division is ambiguous; write 1/(2*x) or (1/2)*x");
    }
    if (endedWithBareExponent
        && ahead(-1).position() + ahead(-1).text().length() == peek().position()) {
      throw fault(peek(), "a product without * after a power is ambiguous; write a^(2*x) or a^2*x");
    }
  }

  final Node signed() {
    if (++nesting > MAX_NESTING) {
      throw fault(
          peek(),
          "the formula is nested deeper than the limit of " + MAX_NESTING + "; simplify it");
    }
    Node result;
    if (peek().is("-") || peek().is("+")) {
      result = take().is("-") ? Node.call(Operation.NEGATE, signed()) : signed();
    } else {
      result = differentiated(atom());
      endedWithBareExponent = false;
      if (accept("^")) {
        boolean monomial = !(result instanceof Node.Constant) && peek().kind() == Token.Kind.NUMBER;
        result = combine(Operation.POWER, result, signed());
        // x^2(x - 1) has one reading, and e^2(x - 1) has two.
        endedWithBareExponent = !ahead(-1).is(")") && !(monomial && peek().is("("));
      }
    }
    nesting--;
    return result;
  }

  /** The derivative of a bracket, as in (c(x)^2)_x. */
  private Node differentiated(Node node) {
    Token suffix = peek();
    if (!ahead(-1).is(")")
        || !suffix.text().matches("_[txyzr]+")
        || scope.parameterNames().contains(suffix.text())) {
      return node;
    }
    take();
    return small(suffix, derivative(node, suffix, suffix.text().substring(1)));
  }

  /** By each of some letters in turn. */
  Node derivative(Node node, Token place, String letters) {
    Node slope = node;
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      slope =
          small(
              place,
              Spellings.derivative(slope, letter, variables, scope)
                  .orElseThrow(
                      () ->
                          fault(
                              place,
                              "this derivative by "
                                  + letter
                                  + " cannot be taken here; write it out. The formula has "
                                  + variables.stream()
                                      .map(variable -> Spellings.of(variable, variables, scope))
                                      .collect(Collectors.joining(", ", "the variables (", ")")))));
    }
    return slope;
  }

  /** Functions and derivatives can multiply the size of a tree. */
  final Node small(Token place, Node node) {
    if (node.depth() > 2 * MAX_DEPTH || node.size(MAX_SIZE) > MAX_SIZE) {
      throw fault(
          place,
          "written out, the formula passes the limit of " + MAX_SIZE + " operations; simplify it");
    }
    return node;
  }

  private Node atom() {
    Token token = take();
    if (token.kind() == Token.Kind.NUMBER) {
      return new Node.Constant(Double.parseDouble(token.text()));
    }
    if (token.kind() == Token.Kind.NAME) {
      return word(token);
    }
    if (!token.is("(")) {
      throw fault(token, "a number, a name or '(' is missing here");
    }
    Node inner = sum();
    close();
    return inner;
  }

  /** What follows from a name: a call, a variable or a constant. */
  Node word(Token token) {
    Optional<Scope.Definition> defined =
        peek().is("(") ? scope.function(token.text()) : Optional.empty();
    if (defined.isPresent()) {
      return call(token, defined.get());
    }
    Optional<Operation> function = Operation.function(token.text());
    return function.isPresent() && !isHidden(token, function.get())
        ? call(token, function.get())
        : name(token);
  }

  /** What to write in place of an unknown name. */
  String advice(String name, Set<String> known) {
    return NameAdvice.of(name, known);
  }

  /** A parameter j0 or J0 hides the function, except in J0*j0(x), which spells the two apart. */
  private boolean isHidden(Token name, Operation function) {
    Optional<String> parameter =
        scope.parameterNames().stream().filter(name.text()::equalsIgnoreCase).findFirst();
    if (parameter.isEmpty() || !function.yieldsToParameter()) {
      return false;
    }
    if (!peek().is("(")) {
      return true;
    }
    if (!scope.parameterNames().contains(name.text())
        && tokens.stream().anyMatch(token -> token.text().equals(parameter.get()))) {
      return false;
    }
    scope.remark(
        name.text()
            + "(...) is read as a product with the parameter "
            + parameter.get()
            + "; for the function, give the parameter another name");
    return true;
  }

  private Node call(Token name, Operation function) {
    Node power = accept("^") ? functionPower(name) : null;
    String usage = "write " + name.text() + (function.arity() == 1 ? "(a)" : "(a, b)");
    if (!accept("(")) {
      throw fault(peek(), name.text() + " needs brackets; " + usage);
    }
    Node first = sum();
    if (accept(",") != (function.arity() == 2)) {
      throw fault(
          name,
          name.text()
              + " takes "
              + Words.count(function.arity(), "argument")
              + "; "
              + usage
              + ", with a point in decimals");
    }
    Node call =
        function.arity() == 2 ? combine(function, first, sum()) : Node.call(function, first);
    close();
    return power == null ? call : combine(Operation.POWER, call, power);
  }

  private Node call(Token name, Scope.Definition function) {
    List<Formula> arguments = new ArrayList<>();
    take();
    do {
      arguments.add(Formula.of(text, sum()));
    } while (accept(","));
    close();
    if (arguments.size() != function.arity()) {
      throw fault(name, name.text() + " takes " + Words.count(function.arity(), "argument"));
    }
    return small(name, function.body().apply(arguments).root());
  }

  /** The 2 of cos^2(x). */
  private Node functionPower(Token name) {
    boolean bracketed = accept("(");
    Token power = take();
    if (power.kind() != Token.Kind.NUMBER
        || power.text().startsWith("-")
        || (bracketed && !accept(")"))) {
      throw fault(
          power,
          "this power of a function is ambiguous; write "
              + name.text()
              + "(x)^n, or name the inverse function, as in asin(x)");
    }
    return new Node.Constant(Double.parseDouble(power.text()));
  }

  private Node name(Token token) {
    Map<String, Supplier<Node>> known = new LinkedHashMap<>();
    variables.forEach(
        variable ->
            known.put(Spellings.of(variable, variables, scope), () -> new Node.Input(variable)));
    scope
        .parameterNames()
        .forEach(name -> known.put(name, () -> new Node.Constant(scope.parameter(name))));
    known.put("pi", () -> new Node.Constant(Math.PI));
    if (token.text().equals("e")) {
      return new Node.Constant(Math.E);
    }
    Supplier<Node> meaning =
        known.get(
            known.containsKey(token.text())
                ? token.text()
                : respelled(Spellings.joined(token.text(), variables, scope), known.keySet()));
    if (meaning != null) {
      Node node = meaning.get();
      if (looksLikeACall(token, peek()) && node instanceof Node.Input) {
        scope.remark(
            "%1$s(...) is read as the product %1$s*(...), and not as %1$s at another place; write the * to be rid of this note"
                .formatted(token.text()));
      }
      return node;
    }
    throw fault(
        token,
        "unknown name " + Words.quote(token.text()) + "; " + advice(token.text(), known.keySet()));
  }

  /** Whether a name, if it is a field's, reads as that field at some place. x(1 - x) does not. */
  static boolean looksLikeACall(Token name, Token next) {
    return next.is("(")
        && next.position() == name.position() + name.text().length()
        && !name.text().matches("(?i)[xyztk]");
  }

  /** Letter case is forgiven where it can mean one thing: not in t/T, where T was never defined. */
  private String respelled(String name, Set<String> known) {
    List<String> matches = known.stream().filter(name::equalsIgnoreCase).toList();
    boolean bothUsed =
        matches.size() == 1
            && name.length() == 1
            && tokens.stream().anyMatch(token -> token.text().equals(matches.get(0)));
    return matches.size() == 1 && !bothUsed ? matches.get(0) : name;
  }

  private Node combine(Operation operation, Node first, Node second) {
    Node node = Node.call(operation, first, second);
    if (node.depth() > MAX_DEPTH) {
      throw fault(
          peek(),
          "the formula chains more than the limit of "
              + MAX_DEPTH
              + " operations; group its terms in brackets");
    }
    return node;
  }
}
