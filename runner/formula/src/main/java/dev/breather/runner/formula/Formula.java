package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A parsed formula with its parameters filled in. Two are equal if they compute the same way. */
public final class Formula {
  private final String text;
  private final Node root;

  /** Spelled when first asked for, since most derived formulas are only evaluated. */
  private @Nullable String canonical;

  private final String place;
  private final boolean derived;

  private Formula(
      String text, Node root, @Nullable String canonical, String place, boolean derived) {
    this.text = text;
    this.root = root;
    this.canonical = canonical;
    this.place = place;
    this.derived = derived;
  }

  /** Parses the text, or throws a {@link FormulaException}. */
  public static Formula parse(String text, Scope scope, Collection<Variable> variables) {
    return of(text, new Parser(text, scope, variables).parse());
  }

  static Formula of(String text, Node root) {
    return new Formula(text, root, null, "", false);
  }

  /** This formula, with the file and line that gave it. */
  public Formula from(String fileAndLine) {
    return new Formula(text, root, canonical, fileAndLine + ": ", derived);
  }

  /** How a message begins: the place, the key and the text. */
  public String cite(String key) {
    return place + key + ": " + Words.quote(text);
  }

  /** The value of a formula without variables. */
  public static double constant(String text, Scope scope) {
    return new Parser(text, scope, List.of()).parse().evaluate(new Point());
  }

  public double evaluate(Point point) {
    return root.evaluate(point);
  }

  public boolean reads(Variable variable) {
    return root.reads().contains(variable);
  }

  public Set<Variable> variables() {
    return Collections.unmodifiableSet(root.reads());
  }

  /** This formula with numbers in place of some variables. NaN stays NaN, even times 0. */
  public Formula given(Map<Variable, Double> values) {
    Map<Variable, Node> numbers = new HashMap<>();
    root.reads().stream()
        .filter(values::containsKey)
        .forEach(
            variable ->
                numbers.put(
                    variable, new Node.Constant(Objects.requireNonNull(values.get(variable)))));
    return numbers.isEmpty() ? this : replacing(numbers);
  }

  /** This formula with others in place of some variables, all at once. */
  public Formula with(List<Variable> variables, List<Formula> others) {
    Map<Variable, Node> roots = new HashMap<>();
    IntStream.range(0, variables.size())
        .forEach(i -> roots.put(variables.get(i), others.get(i).root));
    Node node = root.replacing(roots);
    // A parser refuses a tree that has grown too large, before it is spelled out.
    return new Formula(text, node, node.size(1 << 20) > 1 << 20 ? "" : null, place, true);
  }

  Formula replacing(Map<Variable, Node> others) {
    return derived(root.replacing(others));
  }

  /** Its value, if it reads no variable. */
  public OptionalDouble value() {
    return root.reads().isEmpty()
        ? OptionalDouble.of(root.evaluate(new Point()))
        : OptionalDouble.empty();
  }

  public boolean isZero() {
    return Algebra.is(root, 0);
  }

  public static Formula of(double value) {
    return parse("0", Scope.of(Map.of()), List.of()).derived(new Node.Constant(value));
  }

  public static Formula of(Variable variable) {
    return parse(variable.symbol(), Scope.of(Map.of()), List.of(variable));
  }

  /** Messages about a formula that is made from this one cite this one's text and place. */
  private Formula derived(Node other) {
    return new Formula(text, other, null, place, true);
  }

  /** Whether it was made from another formula, so that {@link #text()} is not what it computes. */
  public boolean isDerived() {
    return derived;
  }

  /** What it computes, for people to read. */
  public String spelled() {
    return FormulaWriter.of(root);
  }

  public Formula plus(Formula other) {
    return derived(Algebra.sum(root, other.root));
  }

  public Formula minus(Formula other) {
    return plus(other.times(-1));
  }

  public Formula times(Formula other) {
    return derived(Algebra.product(root, other.root));
  }

  public Formula times(double factor) {
    return derived(Algebra.product(new Node.Constant(factor), root));
  }

  /** This formula with a number in place of a variable. */
  public Formula at(Variable variable, double value) {
    return derived(Algebra.substitute(root, variable, new Node.Constant(value)));
  }

  /** This formula with another in place of a variable. */
  public Formula with(Variable variable, Formula other) {
    return derived(Algebra.substitute(root, variable, other.root));
  }

  /** The partial derivative between any jumps, or a {@link FormulaException}. */
  public Formula derivative(Variable variable) {
    Optional<Node> slope = Algebra.derivative(root, variable);
    if (slope.isEmpty()) {
      String advice = "keep " + variable.symbol() + " out of that argument";
      throw new FormulaException(
          text,
          0,
          "Breather cannot differentiate an elliptic function by its parameter m; " + advice);
    }
    return derived(slope.get());
  }

  Node root() {
    return root;
  }

  /** What the user wrote. */
  public String text() {
    return text;
  }

  /** A spelling that depends neither on spaces nor on the names of parameters. */
  public String canonical() {
    String known = canonical;
    if (known == null) {
      known = write(root, new StringBuilder()).toString();
      canonical = known;
    }
    return known;
  }

  private static StringBuilder write(Node node, StringBuilder out) {
    if (node instanceof Node.Call call) {
      write(call.first(), out.append(call.operation()).append('('));
      return write(call.second(), out.append(',')).append(')');
    }
    // Hexadecimal, since the decimal spelling of a double differs between Java versions.
    return out.append(
        node instanceof Node.Input input
            ? input.variable().symbol()
            : Double.toHexString(((Node.Constant) node).value()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula
        && (this == formula || canonical().equals(formula.canonical()));
  }

  @Override
  public int hashCode() {
    return canonical().hashCode();
  }

  /** Its degree as a polynomial in some variables, whatever the factors; infinite if it is none. */
  public double degreeIn(Collection<Variable> variables) {
    return degree(root, variables);
  }

  private static double degree(Node node, Collection<Variable> variables) {
    if (Collections.disjoint(node.reads(), variables)) {
      return 0;
    }
    if (!(node instanceof Node.Call call)) {
      return 1;
    }
    double first = degree(call.first(), variables);
    double second = degree(call.second(), variables);
    return switch (call.operation()) {
      case ADD, SUBTRACT, NEGATE -> Math.max(first, second);
      case MULTIPLY, CHAIN -> first + second;
      case DIVIDE -> second == 0 ? first : Double.POSITIVE_INFINITY;
      case POWER ->
          call.second() instanceof Node.Constant power
                  && power.value() >= 1
                  && power.value() % 1 == 0
              ? first * power.value()
              : Double.POSITIVE_INFINITY;
      default -> Double.POSITIVE_INFINITY;
    };
  }

  /**
   * How far its value at a point can move if some variables are off by these amounts. It is 0 for
   * an empty value.
   */
  public double spread(Point point, List<Variable> variables, double[] doubts) {
    double value = evaluate(point);
    double sum = 0;
    for (int i = 0; i < doubts.length && Double.isFinite(value); i++) {
      Variable variable = variables.get(i);
      if (doubts[i] > 0 && reads(variable)) {
        double own = point.get(variable);
        point.set(variable, own + doubts[i]);
        double above = Math.abs(evaluate(point) - value);
        point.set(variable, own - doubts[i]);
        double below = Math.abs(evaluate(point) - value);
        point.set(variable, own);
        double larger = above > below || Double.isNaN(below) ? above : below;
        sum += Double.isNaN(larger) ? Double.POSITIVE_INFINITY : larger;
      }
    }
    return sum;
  }
}
