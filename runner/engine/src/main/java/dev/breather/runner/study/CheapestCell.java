package dev.breather.runner.study;

import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Of the cells of one problem that reach an accuracy, those with the lowest cost. */
public record CheapestCell(
    String label, double accuracy, CellResult fewestEvaluations, CellResult fastest) {
  private static final Set<String> METHOD_KEYS =
      Set.of("step", "keep", "points", "space", "dealias", "tolerance");

  /** For every second power of ten that some cell reaches. Empty unless methods compete. */
  public static List<CheapestCell> find(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    if (experiment.methodSweep() < 0 && experiment.sweepOver("space") < 0) {
      return List.of();
    }
    Function<CellResult, String> label =
        result ->
            experiment.describe(
                result.cell(),
                sweep ->
                    sweep != comparison.refinement().sweep()
                        && !experiment.namesMethod(sweep)
                        && !METHOD_KEYS.contains(experiment.sweeps().get(sweep).key()));
    Comparator<CellResult> byWork =
        Comparator.<CellResult>comparingDouble(CheapestCell::work)
            .thenComparingDouble(CellResult::error);
    List<CheapestCell> cheapest = new ArrayList<>();
    for (List<CellResult> results : Groups.of(comparison.results(), label::apply)) {
      for (int digits = 2; digits <= 14; digits += 2) {
        double accuracy = Double.parseDouble("1e-" + digits);
        List<CellResult> reaching =
            results.stream()
                .filter(result -> result.error() + result.referenceError() <= accuracy)
                .toList();
        if (!reaching.isEmpty()) {
          CellResult fastest =
              Collections.min(reaching, Comparator.comparingDouble(CellResult::seconds));
          cheapest.add(
              new CheapestCell(
                  label.apply(fastest), accuracy, Collections.min(reaching, byWork), fastest));
        }
      }
    }
    return cheapest;
  }

  private static double work(CellResult result) {
    // A method from outside need not give its count.
    return (result.evaluations() == 0 ? Double.POSITIVE_INFINITY : (double) result.evaluations())
        * (double) result.cell().job().size();
  }
}
