package dev.breather.runner.output;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.text.Latex;
import dev.breather.runner.text.Maths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How figures and table.tex write a study's names and values: in LaTeX, or else in Unicode. */
public final class Notation {
  /** The keys whose values are names, even if they look like formulas. */
  private static final Pattern NAMING =
      Pattern.compile("(reference\\.)?(integrator|space)|equation|initial\\.file");

  private final Experiment experiment;
  private final boolean latex;
  private final Set<String> parameters = new HashSet<>();

  /** Thousands of cells share a few values. */
  private final Map<List<String>, String> phrases = new HashMap<>();

  private Notation(Experiment experiment, boolean latex) {
    this.experiment = experiment;
    this.latex = latex;
    experiment.cells().forEach(cell -> parameters.addAll(cell.parameters().keySet()));
  }

  public static Notation latex(Experiment experiment) {
    return new Notation(experiment, true);
  }

  public static Notation unicode(Experiment experiment) {
    return new Notation(experiment, false);
  }

  public String text(String text) {
    return latex ? Latex.text(text) : text;
  }

  public String method(String name) {
    return text(experiment.labels().of(name));
  }

  /** The name of a parameter or a key. Papers call the step τ, unless a parameter has that name. */
  public String key(String name) {
    if (experiment.labels().has(name) || name.contains(" ")) {
      return text(experiment.labels().in(name));
    }
    boolean tauIsFree =
        !parameters.contains("tau")
            && !parameters.contains("τ")
            && !experiment.labels().texts().containsValue("τ");
    return latex && name.equals("step") && tauIsFree ? "$\\tau$" : formula(name, Set.of());
  }

  /** The same with the name before a symbol that the config does not have, as in "step τ". */
  public String axis(String name) {
    return key(name).equals(name) || experiment.labels().has(name)
        ? key(name)
        : name + " " + key(name);
  }

  public String time() {
    return latex ? "$t$" : "t";
  }

  /** A value of a key, as the config has it. */
  public String value(String key, String value) {
    if (!takesNames(key)) {
      return formula(value, parameters);
    }
    return key.endsWith("integrator") ? method(value) : text(value);
  }

  /**
   * The values of a range that falls by a whole factor, as τ₀ = 0.2, τ₀/4, τ₀/4² in LaTeX. Empty
   * for any other sweep.
   */
  Map<String, String> powers(String name) {
    Map<String, String> powers = new HashMap<>();
    for (Sweep sweep : experiment.sweeps()) {
      if (sweep.name().equals(name)
          && sweep.values().size() > 2
          && !sweep.values().equals(sweep.exact())
          && key(name).matches("\\$[^$_]*\\$")
          && sweep.exact().stream().allMatch(text -> text.matches("[0-9.]+([eE][-+]?[0-9]+)?"))) {
        double[] values = sweep.exact().stream().mapToDouble(Double::parseDouble).toArray();
        long factor = Math.round(values[0] / values[1]);
        String first = key(name).replaceFirst("\\$$", "_0");
        boolean falls =
            factor > 1
                && IntStream.range(1, values.length)
                    .allMatch(j -> Math.abs(values[j - 1] / values[j] - (double) factor) < 1e-9);
        for (int j = 0; falls && j < values.length; j++) {
          powers.put(
              sweep.values().get(j),
              j == 0
                  ? first + "$ = " + value(name, sweep.values().get(0))
                  : first + "/" + factor + (j == 1 ? "" : "^{" + j + "}") + "$");
        }
      }
    }
    return powers;
  }

  /** A cell's values in some of the sweeps, as in "ε = 1/2, step = 0.1". */
  public String describe(Cell cell, IntPredicate included) {
    StringJoiner phrase = new StringJoiner(", ");
    for (int i = 0; i < experiment.sweeps().size(); i++) {
      if (included.test(i)) {
        Sweep sweep = experiment.sweeps().get(i);
        String value = experiment.value(cell, i);
        phrase.add(
            phrases.computeIfAbsent(
                List.of(sweep.key(), value),
                same -> key(sweep.name()) + " = " + value(sweep.key(), value)));
      }
    }
    return phrase.toString();
  }

  /** What a reader calls a cell: its method, and its value in every other sweep. */
  public String name(Cell cell) {
    String others = describe(cell, sweep -> !experiment.namesMethod(sweep));
    return method(cell.job().integrator().name()) + (others.isEmpty() ? "" : ", " + others);
  }

  private String formula(String text, Set<String> words) {
    return Maths.of(text, words, experiment.labels().texts())
        .map(maths -> latex ? "$" + maths.latex() + "$" : maths.unicode())
        .orElseGet(() -> text(text));
  }

  static boolean takesNames(String key) {
    return NAMING.matcher(key).matches();
  }
}
