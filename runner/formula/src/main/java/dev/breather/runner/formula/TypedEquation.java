package dev.breather.runner.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Equations as a paper prints them, with their terms sorted.
 *
 * @param atoms the inputs of all formulas here, of which the fields are the first
 * @param potential that of the forces, if one was found
 * @param density the energy of the other terms, if they have one
 * @param text the equations with their parameters filled in
 */
public record TypedEquation(
    List<Atom> atoms,
    List<SortedTerms> fields,
    Optional<Formula> potential,
    Optional<Formula> density,
    String text) {
  private static final Pattern SECOND =
      Pattern.compile("(\\p{L}\\w*?)_[xyzr]*t[xyzr]*t[txyzr]*|(\\p{L})tt");
  private static final Pattern FIRST = Pattern.compile("(\\p{L}\\w*?)_[xyzr]*t[xyzr]*");

  /** What an equation must know of its domain and its space. */
  public interface Box {
    int dimensions();

    /** The dimensions that the first axis stands for: 2 or 3 for a radius, and otherwise 1. */
    int radial();

    boolean isLattice();

    /** That of a lattice in 1D. */
    double spacing();

    /** Without walls or a jump. */
    boolean isPeriodic(int axis);

    boolean hasOutlets();

    double length();

    boolean holds(int axis, double coordinate);

    /** Some dozens of places and times. */
    List<Point> samples();
  }

  /** Each part of the text has one field: that whose second derivative by t it holds. */
  public static List<String> fields(String text, Scope scope) {
    List<String> fields = new ArrayList<>();
    List<Token> part = new ArrayList<>();
    for (Token token : Lexer.tokens(text, true)) {
      if (!token.is(";") && token.kind() != Token.Kind.END) {
        part.add(token);
      } else if (!part.isEmpty()) {
        String field = named(part, SECOND, scope).or(() -> named(part, FIRST, scope)).orElse("u");
        if (fields.contains(field)) {
          throw new FormulaException(
              text,
              part.get(0).position(),
              "this is a second equation for "
                  + field
                  + "; each part needs the second derivative by t of a field of its own, and walls"
                  + " go under boundary");
        }
        fields.add(field);
        part.clear();
      }
    }
    return fields;
  }

  private static Optional<String> named(List<Token> tokens, Pattern pattern, Scope scope) {
    return tokens.stream()
        .filter(token -> !scope.parameterNames().contains(token.text()))
        .map(token -> pattern.matcher(token.text().replaceFirst("^Δ", "")))
        .filter(Matcher::matches)
        .map(found -> found.group(1) != null ? found.group(1) : found.group(2))
        .findFirst();
  }

  /** Throws a {@link FormulaException} for what cannot be solved. Its formulas cite the place. */
  public static TypedEquation parse(String text, String place, Scope scope, Box box) {
    List<String> names = fields(text, scope);
    Jets jets = new Jets(names, scope.axes(), box);
    EquationParser parser = new EquationParser(text, scope, names, jets);
    List<Node> parts = parser.parts();
    Function<Node, Formula> formula = node -> Formula.of(text, node).from(place).times(1);
    BiFunction<Node, String, FormulaException> fault =
        (node, message) ->
            new FormulaException(
                text,
                jets.read(node).stream()
                    .max(
                        Comparator.comparingInt(
                                (Variable variable) -> jets.timeOrder(new Node.Input(variable)))
                            .thenComparing(Comparator.naturalOrder()))
                    .map(variable -> parser.places.getOrDefault(variable, 0))
                    .orElse(0),
                message);
    Function<Boolean, List<SortedTerms>> sort =
        varying ->
            IntStream.range(0, parts.size())
                .mapToObj(i -> new TermSorter(jets, i, formula, fault).sort(parts.get(i), varying))
                .toList();
    List<SortedTerms> fields = sort.apply(box.hasOutlets());
    if (fields.size() > 1
        && fields.stream()
            .anyMatch(
                field ->
                    field.damping().value().isEmpty()
                        || !field.friction().isZero()
                        || !field.inRate().isZero())) {
      fields = sort.apply(true);
    }
    Energies energies = new Energies(jets, fields);
    Optional<Formula> potential = energies.potential().map(formula);
    Optional<Formula> density = energies.density().map(formula);
    return new TypedEquation(
        List.copyOf(jets.atoms),
        fields,
        potential,
        density,
        FilledIn.text(Formula.of(text, new Node.Constant(0)), scope, names).strip());
  }

  /** The formulas of all fields that act in the kick beside the force and the damping. */
  public List<Formula> beyondForce() {
    return fields.stream()
        .flatMap(field -> Stream.of(field.others(), field.friction(), field.inRate()))
        .filter(formula -> !formula.isZero())
        .toList();
  }

  /**
   * The most derivatives in space that a formula takes, however deep. A neighbour on a lattice
   * counts as one.
   */
  public int order(Formula formula) {
    return formula.variables().stream()
        .filter(variable -> variable.inputIndex() >= 0)
        .map(variable -> atoms.get(variable.inputIndex()))
        .mapToInt(
            atom ->
                atom instanceof Atom.Jet jet
                    ? jet.orders().total() + Math.abs(jet.shift())
                    : atom instanceof Atom.Slope slope
                        ? slope.orders().total() + order(slope.body())
                        : atom instanceof Atom.Mean mean ? order(mean.body()) : 0)
        .max()
        .orElse(0);
  }

  public int orderInKick() {
    return beyondForce().stream().mapToInt(this::order).max().orElse(0);
  }

  /**
   * A formula in the position and the time with the pulses, switches and layers of one that reads
   * atoms.
   */
  public Formula shapeOf(Formula formula) {
    List<Variable> read =
        formula.variables().stream().filter(variable -> variable.inputIndex() >= 0).toList();
    return formula.with(
        read,
        read.stream()
            .map(
                variable -> {
                  Atom atom = atoms.get(variable.inputIndex());
                  return atom instanceof Atom.Slope slope
                      ? shapeOf(slope.body())
                      : atom instanceof Atom.Mean mean
                          ? shapeOf(mean.body())
                          : Formula.of(0.7 / Math.sqrt(1 + variable.inputIndex()));
                })
            .toList());
  }
}
