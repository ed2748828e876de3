package dev.breather.runner.report;

import dev.breather.runner.formula.FilledIn;
import dev.breather.runner.output.EquationLine;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Sweep;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The problem as the config states it. */
final class ProblemStatement {
  private static final int MAX_VALUES = 8;
  private static final int MAX_EQUATIONS = 3;

  /** The keys that say what is solved, and then how, in the order in which they are shown. */
  private static final List<String> SHOWN =
      List.of(
          "parameters",
          "domain",
          "space",
          "points",
          "initial",
          "observe",
          "show",
          "measure",
          "stop",
          "start",
          "end",
          "integrator",
          "step",
          "tolerance",
          "norm",
          "error-at");

  private ProblemStatement() {}

  /** The equations, with names in place of the parameters that differ between the cells. */
  static List<String> equations(Experiment experiment) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Cell cell : experiment.cells()) {
      cell.job()
          .problem()
          .parameters()
          .forEach(
              (name, value) ->
                  values.merge(name, FilledIn.number(value), (a, b) -> a.equals(b) ? a : name));
    }
    Set<String> lines = new LinkedHashSet<>();
    for (Cell cell : experiment.cells()) {
      lines.add(EquationLine.of(cell.job().problem(), values));
      if (lines.size() > MAX_EQUATIONS) {
        String first = experiment.describe(experiment.cells().get(0), sweep -> true);
        return List.of(lines.iterator().next() + "; (for " + first + ", as the sweep changes it)");
      }
    }
    return List.copyOf(lines);
  }

  /** Keys and their values as the user wrote them, with any other key that is swept. */
  static Map<String, String> data(Experiment experiment) {
    Map<String, String> given = settings(experiment.yaml());
    // Breather may have chosen the space.
    given.putIfAbsent(
        "space", list(experiment.distinct(cell -> cell.job().discretization().space().name())));
    Map<String, String> data = new LinkedHashMap<>();
    for (String shown : SHOWN) {
      given.forEach(
          (key, value) -> {
            if (key.equals(shown) || key.startsWith(shown + ".")) {
              data.put(
                  key.replaceFirst("^parameters\\.", "parameter ")
                      .replaceFirst("^observe\\.", "observable ")
                      .replaceFirst("^(measure|show)\\.", "$1 "),
                  value);
            }
          });
    }
    for (Sweep sweep : experiment.sweeps()) {
      data.put(sweep.key().replaceFirst("^parameters\\.", "parameter "), list(sweep.values()));
    }
    return data;
  }

  private static String list(List<String> values) {
    return values.size() <= MAX_VALUES
        ? String.join(", ", values)
        : String.join(", ", values.subList(0, 3))
            + ", …, "
            + values.get(values.size() - 1)
            + " ("
            + values.size()
            + " values)";
  }

  /** Reads a resolved config, which has one key on each line and sections one level deep. */
  private static Map<String, String> settings(String yaml) {
    Map<String, String> settings = new LinkedHashMap<>();
    String section = "";
    for (String line : yaml.lines().toList()) {
      int colon = line.indexOf(": ");
      if (colon < 0) {
        section = line.replace(':', '.');
      } else {
        String value = line.substring(colon + 2);
        settings.put(
            (line.startsWith(" ") ? section : "") + line.substring(0, colon).strip(),
            value.startsWith("'")
                ? value.substring(1, value.length() - 1).replace("''", "'")
                : value);
      }
    }
    return settings;
  }
}
