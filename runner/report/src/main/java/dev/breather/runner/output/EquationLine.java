package dev.breather.runner.output;

import dev.breather.runner.formula.FilledIn;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The equation that was solved, with its walls and jumps, and its numbers filled in. */
public final class EquationLine {
  private EquationLine() {}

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
    return Words.printable(EquationText.complete(statement, problem));
  }

  /** The equation of a study, if all its cells have the same. */
  public static Optional<String> shared(Experiment experiment) {
    List<String> lines =
        experiment.cells().stream()
            .map(cell -> of(cell.job().problem()))
            .distinct()
            .limit(2)
            .toList();
    return lines.size() == 1 ? Optional.of(lines.get(0)) : Optional.empty();
  }
}
