package dev.breather.runner.output;

import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.text.Latex;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The names in the files of a scan. */
public final class ScanNames {
  private static final List<String> OWN =
      List.of(
          "status",
          "energy_drift",
          "error_estimate",
          "chosen_step",
          "chosen_integrator",
          "fields",
          "t");

  private ScanNames() {}

  public static List<String> observables(Experiment experiment) {
    return experiment.cells().get(0).observations().names();
  }

  public static List<String> measures(Experiment experiment) {
    return experiment.cells().get(0).observations().measures().names();
  }

  /**
   * The columns that came with measures, by their names. Any other column of such a name keeps it.
   */
  static Map<String, Function<Solution, String>> later(Experiment experiment) {
    Map<String, Function<Solution, String>> columns = new LinkedHashMap<>();
    BiConsumer<String, Quantity> add =
        (name, quantity) -> {
          columns.putIfAbsent(name, solution -> Numbers.full(solution.estimate(quantity).value()));
          columns.putIfAbsent(
              name + "_error", solution -> Numbers.full(solution.estimate(quantity).error()));
        };
    measures(experiment).forEach(name -> add.accept(name, new Quantity.Measured(name)));
    observables(experiment)
        .forEach(
            name ->
                columns.putIfAbsent(
                    name + "_error", solution -> Numbers.full(solution.errorOf(name))));
    Cell first = experiment.cells().get(0);
    first
        .observations()
        .measures()
        .stop()
        .ifPresent(term -> add.accept("stop_time", Quantity.STOP));
    if (experiment.cells().stream()
        .anyMatch(cell -> cell.tolerance().filter(Tolerance::anyGrid).isPresent())) {
      columns.putIfAbsent("chosen_points", solution -> solution.job().discretization().shape());
    }
    return columns;
  }

  /** A note for each of those columns that leaves its name to one of the user's. */
  public static List<String> yielded(Experiment experiment) {
    Set<String> taken = besideSweeps(experiment);
    SweptKey.of(experiment).forEach(key -> taken.add(key.name()));
    return later(experiment).keySet().stream()
        .filter(taken::contains)
        .map(
            name ->
                "the column "
                    + name
                    + " of scan.csv is yours, so Breather leaves out its own of that name; rename"
                    + " yours to get both")
        .toList();
  }

  static Set<String> besideSweeps(Experiment experiment) {
    Set<String> names = new HashSet<>(OWN);
    Quantity.Observed.all(observables(experiment)).forEach(one -> names.add(one.column()));
    return names;
  }

  /** Refuses an observable that would share a column or a variable with something else. */
  public static void check(Experiment experiment) {
    Set<String> taken = new HashSet<>(OWN);
    SweptKey.of(experiment).forEach(key -> taken.add(ascii(key.name())));
    for (Quantity.Observed one : Quantity.Observed.all(observables(experiment))) {
      if (!taken.add(ascii(one.column()))) {
        throw new InputException(
            "observe."
                + one.name()
                + ": the results of the scan would have two columns called "
                + Words.quote(one.column())
                + "; give the observable another name");
      }
    }
    for (String name : measures(experiment)) {
      if (!taken.add(name)) {
        throw new InputException(
            Measures.PREFIX
                + name
                + ": the results of the scan would have two columns of that name; give the measure"
                + " another");
      }
    }
  }

  /** For files and for NetCDF, whose names SciPy reads as Latin-1: ε becomes epsilon. */
  public static String ascii(String name) {
    StringBuilder out = new StringBuilder();
    for (int c : name.codePoints().toArray()) {
      String character = Character.toString(c);
      if (character.matches("[\\w.-]")) {
        out.append(character);
      } else if (Latex.text(character).matches("\\$\\\\[A-Za-z]+\\$")) {
        out.append(Latex.text(character).replaceAll("\\\\(var)?|\\$", ""));
      } else {
        out.append(String.format(Locale.ROOT, "u%04X", c));
      }
    }
    return out.toString();
  }
}
