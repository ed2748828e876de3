package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.runner.config.data.ResultsFile;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.io.Digest;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads what other programs have computed for a cell: the section outside, and reference.file. */
record OutsideReader(Choice choice, Scope scope, Supplier<Problem> problem) {
  private static final Pattern ONLY_MEASURES =
      Pattern.compile("integrator|norm|normalization|ut-weight|reference\\..*");
  private static final Pattern OF_METHOD =
      Pattern.compile("step|points|space|tolerance|dealias|mass");

  /**
   * The method with this name, if it is one of outside. A result that is missing is no fault of the
   * config.
   */
  Optional<Loaded<Integrator>> method(Value named) {
    String name = named.text().strip().toLowerCase(Locale.ROOT);
    return choice
        .find(Outside.PREFIX + name)
        .map(
            file -> {
              if (!Registry.isName(name) || choice.hasTolerance()) {
                throw named.fault(
                    "comes from outside, so it needs a step in place of a tolerance, and a name of"
                        + " letters, digits and hyphens");
              }
              Map<String, Double> keys = keys(file, key -> true);
              Optional<Outside.Result> result = Optional.empty();
              String fault = "";
              try {
                result = Optional.of(result(file, keys));
              } catch (InputException missing) {
                fault = file.key() + ": " + missing.getMessage();
              }
              String digest =
                  new Digest()
                      .add(fault)
                      .add(
                          result
                              .map(
                                  found ->
                                      found.state().digest()
                                          + found.hasRates()
                                          + found.evaluations())
                              .orElse(""))
                      .hex();
              return new Loaded<Integrator>(
                  name,
                  new Outside(name, keys, result, fault),
                  new Origin(Path.of(file.key()), "", digest));
            });
  }

  ReferenceChoice.Stored reference(Value file) {
    try {
      return new ReferenceChoice.Stored(
          result(file, keys(file, key -> !OF_METHOD.matcher(key).matches())));
    } catch (InputException missing) {
      throw choice.faults().add(file.place(), file.key() + ": " + missing.getMessage());
    }
  }

  /** The cell's numbers in the sweeps that a result depends on. */
  private Map<String, Double> keys(Value file, Predicate<String> counts) {
    if (problem.get().errorAt() == ErrorAt.WORST) {
      throw file.fault(
          "holds the end alone, so it does not go with 'error-at: worst'; remove that");
    }
    Map<String, Double> keys = new LinkedHashMap<>();
    for (Sweep sweep : choice.sweeps()) {
      if (!ONLY_MEASURES.matcher(sweep.key()).matches() && counts.test(sweep.key())) {
        try {
          keys.put(sweep.name(), Formula.constant(choice.require(sweep.key(), "").text(), scope));
        } catch (FormulaException noNumber) {
          throw file.fault(
              "cannot have a column for "
                  + sweep.key()
                  + ", whose values are no numbers; sweep a parameter in it, or make a study for"
                  + " each");
        }
      }
    }
    return keys;
  }

  private Outside.Result result(Value file, Map<String, Double> keys) {
    Settings settings = choice.settings();
    List<Field> fields = problem.get().fields();
    List<String> names = List.copyOf(keys.keySet());
    if (!Files.exists(settings.path(file.text(), file.place()))) {
      throw new InputException(
          "there is no file "
              + Words.quote(file.text())
              + "; 'breather compare --dry-run' lists what it must hold");
    }
    ResultsFile all =
        settings.read(
            file, List.of("results", fields, names), path -> ResultsFile.read(path, fields, names));
    Outside.Result result =
        all.find(List.copyOf(keys.values()))
            .orElseThrow(
                () ->
                    new InputException(
                        Words.quote(file.text()) + " has no result for " + keys + "; add it"));
    if (!ResultsFile.endsAt(result, problem.get().end())) {
      throw new InputException(
          Words.quote(file.text())
              + " is at t = "
              + Numbers.full(result.time())
              + ", and the run ends at "
              + Numbers.full(problem.get().end())
              + "; mend one");
    }
    if (result.state().coordinates().size() != problem.get().domain().size()) {
      throw new InputException(
          Words.quote(file.text())
              + " has other dimensions than the domain; in 2D and 3D write NetCDF");
    }
    return result;
  }
}
