package dev.breather.runner.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One number that is drawn from a whole run, such as highest(f, t0, t1).
 *
 * @param body the f of the function, or the n of nth_time
 * @param condition {@link Criterion#NEVER} for a function that has none
 */
public record TimeTerm(
    TimeTerm.Kind kind, Formula body, Criterion condition, Formula from, Formula to) {
  /** The functions of measures, and then the terms that no text spells. */
  public enum Kind {
    VALUE,
    AVERAGE,
    HIGHEST,
    LOWEST,
    SLOPE,
    FREQUENCY,
    FIRST_TIME,
    LAST_TIME,
    COUNT,
    NTH_TIME,
    /** A named measure, whose body reads other terms alone. */
    NAMED,
    /** The time at which the run ends. */
    STOP,
    /** A count within the condition of the stop. */
    COUNT_SO_FAR;

    /** As formulas write it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a function that reads a span of time. */
    public boolean hasWindow() {
      return this != VALUE && compareTo(NAMED) < 0;
    }

    boolean takesCondition() {
      return compareTo(FIRST_TIME) >= 0;
    }

    static List<Kind> functions() {
      return Arrays.stream(values()).filter(kind -> kind.compareTo(NAMED) < 0).toList();
    }
  }

  /** Its formulas that may change in time. */
  public List<Formula> signals() {
    return Stream.concat(Stream.of(body), condition.margins().stream()).toList();
  }

  public List<Formula> formulas() {
    return Stream.concat(signals().stream(), Stream.of(from, to)).toList();
  }

  public TimeTerm map(UnaryOperator<Formula> change) {
    return new TimeTerm(
        kind, change.apply(body), condition.map(change), change.apply(from), change.apply(to));
  }

  String canonical() {
    return formulas().stream()
            .map(Formula::canonical)
            .collect(Collectors.joining(",", kind.word() + "(", ")"))
        + condition.inclusive()
        + condition.clauses();
  }
}
