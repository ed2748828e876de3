package dev.breather.runner.output;

import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.text.Latex;
import dev.breather.runner.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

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
