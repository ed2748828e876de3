package dev.breather.runner.formula;

import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Adds reductions to the grammar. The fields and the coordinates may stand only inside one. */
sealed class ObservableParser extends Parser permits MeasureParser {
  private static final int MAX_REDUCTIONS = 200;

  private final Symbols symbols;
  private final List<Variable> local;
  private final List<Reduction> reductions;
  private boolean inBody;
  private int own;

  /** It adds to the reductions that are given. */
  ObservableParser(String text, Scope scope, Symbols symbols, List<Reduction> reductions) {
    super(text, scope, Stream.concat(symbols.local().stream(), Stream.of(Variable.T)).toList());

    this.symbols = symbols;
    this.reductions = reductions;
    local = symbols.local();
  }

  Observable observable() {
    Formula value = Formula.of(text, parse());
    return new Observable(value, List.copyOf(reductions), symbols);
  }

  @Override
  Node word(Token token) {
    String name = token.text();
    Optional<Reduction.Kind> kind = Reduction.Kind.named(name);
    Optional<Variable> variable =
        local.stream().filter(known -> Spellings.of(known, local, scope).equals(name)).findFirst();
    boolean isParameter = scope.parameterNames().contains(name);
    boolean reduces = kind.isPresent() && peek().is("(");
    if (isParameter && (reduces || (inBody && variable.isPresent()))) {
      scope.remark(
          "under observe, %s, and not the parameter of that name"
              .formatted(
                  reduces
                      ? name + "(...) is the reduction"
                      : name + " inside a reduction is the derivative"));
    }
    if (reduces) {
      return reduction(token, kind.get());
    }
    if (kind.isPresent() && variable.isEmpty() && !isParameter) {
      throw fault(token, name + " needs brackets; write " + usage(kind.get()));
    }
    if (name.matches("(?i)max|min") && hasOneArgument()) {
      throw fault(
          token,
          "%s(a, b) compares two numbers; over the box, write %simum(%s)"
              .formatted(name, name.toLowerCase(Locale.ROOT), symbols.fields().get(0)));
    }
    Node node = inBody && variable.isPresent() ? new Node.Input(variable.get()) : super.word(token);
    if (!inBody && node instanceof Node.Input input && local.contains(input.variable())) {
      throw fault(
          token,
          ("%1$s differs from place to place, and here one number is needed; write"
                  + " at(%1$s%2$s), integral(%1$s), mean(%1$s), maximum(%1$s) or minimum(%1$s)")
              .formatted(name, ", 0".repeat(symbols.dimensions())));
    }
    return node;
  }

  /** Whether a name is a field, a derivative or a coordinate at this place in the text. */
  final boolean isLocal(String name) {
    return inBody
        && local.stream().anyMatch(known -> Spellings.of(known, local, scope).equals(name));
  }

  /** Parses a part that stands for one number, even within a reduction. */
  final <T> T outsideBody(Supplier<T> part) {
    boolean outer = inBody;
    inBody = false;
    T parsed = part.get();
    inBody = outer;
    return parsed;
  }

  private boolean hasOneArgument() {
    int depth = 0;
    for (int i = 0; peek().is("(") && ahead(i).kind() != Token.Kind.END; i++) {
      depth += ahead(i).is("(") ? 1 : ahead(i).is(")") ? -1 : 0;
      if (depth == 0 || (depth == 1 && ahead(i).is(","))) {
        return depth == 0;
      }
    }
    return false;
  }

  @Override
  String advice(String name, Set<String> known) {
    List<String> words = Arrays.stream(Reduction.Kind.values()).map(Reduction.Kind::word).toList();
    String all = "the reductions are " + String.join(", ", words);
    if (peek().is("(")) {
      return Words.nearest(
              name, Stream.concat(words.stream(), Operation.functionNames().stream()).toList())
          .map(near -> "did you mean '" + near + "'?")
          .orElse(all);
    }
    String plain = name.replace("_", "");
    return known.contains(plain)
        ? "did you mean '" + plain + "'?"
        : "an observable can use "
            + String.join(", ", known)
            + ", and what you add under parameters; "
            + all;
  }

  private Node reduction(Token name, Reduction.Kind kind) {
    if (kind == Reduction.Kind.CROSSING && symbols.dimensions() > 1) {
      throw fault(
          name,
          "crossing works in 1D only, since zeros form curves or surfaces in "
              + symbols.dimensions()
              + "D; use at, integral or maximum");
    }
    take();
    boolean outer = inBody;
    boolean ofMode = kind == Reduction.Kind.MODE_ENERGY;
    inBody = !ofMode;
    Formula body = ofMode ? Formula.of(0) : Formula.of(text, sum());
    inBody = false;
    OptionalInt field = ofMode ? namedField() : OptionalInt.empty();
    List<Formula> arguments = new ArrayList<>();
    while ((ofMode && arguments.isEmpty()) || accept(",")) {
      arguments.add(Formula.of(text, sum()));
    }
    inBody = outer;
    close();
    boolean isPart =
        kind == Reduction.Kind.INTEGRAL && symbols.dimensions() == 1 && arguments.size() == 2;
    if (!isPart
        && arguments.size() != (ofMode || kind == Reduction.Kind.AT ? symbols.dimensions() : 0)) {
      throw fault(
          name,
          "in " + symbols.dimensions() + "D, write " + usage(kind) + ", with a point in decimals");
    }
    if (ofMode && arguments.stream().anyMatch(argument -> argument.value().isEmpty())) {
      throw fault(
          name,
          "a mode's wavenumber cannot change in time; give a number, or a formula of parameters");
    }
    return result(name, new Reduction(kind, body, List.copyOf(arguments), field));
  }

  private OptionalInt namedField() {
    int field = symbols.fields().indexOf(peek().text());
    if (field < 0) {
      return OptionalInt.empty();
    }
    Token name = take();
    if (!accept(",")) {
      throw fault(name, "the wavenumber is missing; write " + usage(Reduction.Kind.MODE_ENERGY));
    }
    return OptionalInt.of(field);
  }

  private Node result(Token name, Reduction reduction) {
    if (!reductions.contains(reduction)) {
      reductions.add(reduction);
      own++;
    }
    if (own > MAX_REDUCTIONS) {
      throw fault(
          name,
          "the formula has more reductions than the limit of " + MAX_REDUCTIONS + "; split it");
    }
    return new Node.Input(symbols.result(reductions.indexOf(reduction)));
  }

  private String usage(Reduction.Kind kind) {
    int axes = symbols.dimensions();
    String wavenumbers =
        axes == 1 ? "k" : String.join(", ", List.of("kx", "ky", "kz").subList(0, axes));
    return switch (kind) {
      case AT -> "at(f, " + String.join(", ", List.of("x", "y", "z").subList(0, axes)) + ")";
      case MODE_ENERGY ->
          "mode_energy(%s) or mode_energy(%s, %s)"
              .formatted(wavenumbers, symbols.fields().get(0), wavenumbers);
      case INTEGRAL -> axes == 1 ? "integral(f) or integral(f, a, b)" : "integral(f)";
      default -> kind.word() + "(f)";
    };
  }
}
