package dev.breather.runner.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One number that is drawn from the fields, such as at(u, 0).
 *
 * @param body the formula that is reduced; 0 for a mode's energy
 * @param arguments the point, or the wavenumbers
 * @param field the one field of a mode's energy, if it names one
 */
public record Reduction(
    Reduction.Kind kind, Formula body, List<Formula> arguments, OptionalInt field) {
  /** The functions that only observables have. */
  public enum Kind {
    AT,
    CROSSING,
    INTEGRAL,
    MEAN,
    MAXIMUM,
    MINIMUM,
    MODE_ENERGY;

    /** As formulas write it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Kind> named(String name) {
      return Arrays.stream(values()).filter(kind -> kind.word().equalsIgnoreCase(name)).findFirst();
    }
  }

  String canonical() {
    StringJoiner parts = new StringJoiner(",", kind.word() + "(", ")");
    parts.add(body.canonical());
    arguments.forEach(argument -> parts.add(argument.canonical()));
    field.ifPresent(index -> parts.add("field " + index));
    return parts.toString();
  }

  /** The body and the arguments. */
  public List<Formula> formulas() {
    return Stream.concat(Stream.of(body), arguments.stream()).toList();
  }

  public Reduction map(UnaryOperator<Formula> change) {
    return new Reduction(kind, change.apply(body), arguments.stream().map(change).toList(), field);
  }
}
