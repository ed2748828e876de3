package dev.breather.runner.output;

import dev.breather.runner.formula.FilledIn;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The equation that was solved, with its numbers filled in: its own statement, into which a
 * config's damping, speed, dispersion and walls are written. Where the statement has no u_tt or Lap
 * u to put a term at, the term follows in words.
 */
public final class EquationLine {
  private final Problem problem;
  private final List<String> clauses = new ArrayList<>();
  private String text;

  private EquationLine(Problem problem, String statement) {
    this.problem = problem;
    text = statement;
  }

  /**
   * The equation alone, which a config can take as it is, and then its walls and jumps if it has
   * any.
   */
  public static List<String> lines(Problem problem) {
    String all = of(problem);
    EquationLine walls = new EquationLine(problem, "");
    IntStream.range(0, problem.fields().size())
        .forEach(i -> walls.addBoundary(problem.fields().get(i).name(), problem.media().get(i)));
    String tail = Words.printable(String.join("; ", walls.clauses));
    return tail.isEmpty()
        ? List.of(all)
        : List.of(all.substring(0, all.length() - tail.length() - 2), tail);
  }

  public static String of(Problem problem) {
    Map<String, String> values = new LinkedHashMap<>();
    problem.parameters().forEach((name, value) -> values.put(name, FilledIn.number(value)));
    return of(problem, values);
  }

  /** With these texts for the equation's own parameters. Semicolons separate its parts. */
  public static String of(Problem problem, Map<String, String> values) {
    // A plugin that fails to describe itself must not cost a finished run its results.
    String statement =
        Failures.guard(
            () -> Words.printable(problem.equation().provider().statement(values)),
            failure -> problem.equation().name());
    return Words.printable(complete(statement, problem));
  }

  /** The equation of a study, if all its cells have the same. */
  public static Optional<String> shared(Experiment experiment) {
    return experiment.shared(cell -> of(cell.job().problem()));
  }

  static String complete(String statement, Problem problem) {
    EquationLine whole = new EquationLine(problem, statement);
    for (int i = 0; i < problem.fields().size(); i++) {
      String field = problem.fields().get(i).name();
      Medium medium = problem.media().get(i);
      if (problem.typed().isEmpty()) {
        whole.addDamping(field, medium);
        whole.addWaves(field, medium);
      }
    }
    IntStream.range(0, problem.fields().size())
        .forEach(i -> whole.addBoundary(problem.fields().get(i).name(), problem.media().get(i)));
    whole.clauses.add(0, whole.text);
    return String.join("; ", whole.clauses);
  }

  private String forField(String field) {
    return problem.fields().size() == 1 ? "" : "for " + field + ", ";
  }

  /** Where a term stands, if it stands exactly once. */
  private Optional<MatchResult> find(String term) {
    List<MatchResult> found =
        Pattern.compile("(?<!\\w)" + Pattern.quote(term) + "(?= [-+=])")
            .matcher(text)
            .results()
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private void replace(MatchResult term, String other) {
    text = text.substring(0, term.start()) + other + text.substring(term.end());
  }

  private void addDamping(String field, Medium medium) {
    String damping = medium.stated().get("damping");
    if (damping == null) {
      return;
    }
    Optional<MatchResult> term = find(field + "_tt");
    if (term.isEmpty()) {
      clauses.add(forField(field) + "the damping is " + damping);
      return;
    }
    String sum =
        field
            + "_tt + "
            + (damping.matches("[\\w.]+") ? damping : "(" + damping + ")")
            + "*"
            + field
            + "_t";
    String before = text.substring(0, term.get().start());
    replace(term.get(), before.isEmpty() || before.endsWith("; ") ? sum : "(" + sum + ")");
  }

  private void addWaves(String field, Medium medium) {
    Optional<MatchResult> term = find("- Lap " + field);
    String dispersion = medium.stated().get("dispersion");
    if (dispersion != null) {
      String operator = problem.fields().size() == 1 ? "D" : "D_" + field;
      term.ifPresent(found -> replace(found, "+ " + operator + " " + field));
      clauses.add(
          (term.isPresent() ? operator : forField(field) + "the operator in place of -Lap")
              + " has the symbol "
              + dispersion);
    } else if (medium.speed() != 1) {
      String speed = FilledIn.number(medium.speed());
      term.ifPresentOrElse(
          found -> replace(found, "- " + speed + "^2*Lap " + field),
          () -> clauses.add(forField(field) + "the speed is " + speed));
    }
  }

  private void addBoundary(String field, Medium medium) {
    for (int axis = 0; axis < problem.domain().size(); axis++) {
      String x = Variable.axes(3).get(axis).symbol();
      String letter = problem.isRadial() ? "rz".substring(axis, axis + 1) : x;
      Interval side = problem.domain().get(axis);
      String lower = letter + " = " + Numbers.brief(side.lower());
      String upper = letter + " = " + Numbers.brief(side.upper());
      stated(medium, x + ".lower")
          .ifPresent(wall -> clauses.add(forField(field) + wall + " at " + lower));
      stated(medium, x + ".upper")
          .ifPresent(wall -> clauses.add(forField(field) + wall + " at " + upper));
      stated(medium, x + ".jump")
          .ifPresent(
              jump ->
                  clauses.add(
                      "%1$s(%2$s) - %1$s(%3$s) = %4$s".formatted(field, upper, lower, jump)));
    }
  }

  private static Optional<String> stated(Medium medium, String place) {
    return Optional.ofNullable(medium.stated().get("boundary." + place));
  }
}
