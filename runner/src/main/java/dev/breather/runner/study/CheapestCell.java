package dev.breather.runner.study;

import dev.breather.runner.problem.Experiment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Of the cells of one problem that reach an accuracy, those with the lowest cost. */
public record CheapestCell(
    String label, double accuracy, CellResult fewestEvaluations, CellResult fastest) {
  private static final Set<String> METHOD_KEYS =
      Set.of("integrator", "step", "points", "space", "dealias", "tolerance");

  /** For every second power of ten that some cell reaches. Empty unless methods compete. */
  public static List<CheapestCell> find(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    if (experiment.sweepOver("integrator") < 0 && experiment.sweepOver("space") < 0) {
      return List.of();
    }
    Map<String, List<CellResult>> byProblem =
        comparison.results().stream()
            .collect(
                Collectors.groupingBy(
                    result ->
                        experiment.describe(
                            result.cell(),
                            sweep ->
                                sweep != comparison.refinement().sweep()
                                    && !METHOD_KEYS.contains(experiment.sweeps().get(sweep).key())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<CheapestCell> cheapest = new ArrayList<>();
    byProblem.forEach(
        (label, results) -> {
          for (int digits = 2; digits <= 14; digits += 2) {
            double accuracy = Double.parseDouble("1e-" + digits);
            List<CellResult> reaching =
                results.stream()
                    .filter(result -> result.error() + result.referenceError() <= accuracy)
                    .toList();
            if (!reaching.isEmpty()) {
              cheapest.add(
                  new CheapestCell(
                      label,
                      accuracy,
                      Collections.min(
                          reaching,
                          Comparator.<CellResult>comparingDouble(
                                  result -> result.cell().job().work())
                              .thenComparingDouble(CellResult::error)),
                      Collections.min(reaching, Comparator.comparingDouble(CellResult::seconds))));
            }
          }
        });
    return cheapest;
  }
}
