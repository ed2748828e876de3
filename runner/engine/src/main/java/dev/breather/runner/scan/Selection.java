package dev.breather.runner.scan;

import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Status;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Chooses the cells to check: the hardest by each sign, and then a spread of others. */
final class Selection {
  private static final int MAX_CELLS = 5;

  /** A sign singles a cell out only if it is this far above the least of all. */
  private static final double CONTRAST = 1.05;

  /** Below this, a drift or a tail is rounding. */
  private static final double ROUNDING = 1e-13;

  private Selection() {}

  /** The indices of finished cells with the reason for each, the most telling first. */
  static Map<Integer, String> of(List<CellSolution> cells) {
    List<Diagnostics> signs = cells.stream().map(cell -> cell.solution().diagnostics()).toList();
    int[] finished =
        IntStream.range(0, cells.size()).filter(i -> cells.get(i).status() == Status.OK).toArray();
    Map<Integer, String> chosen = new LinkedHashMap<>();
    add(chosen, finished, "largest energy drift", i -> Math.max(ROUNDING, signs.get(i).drift()));
    add(
        chosen,
        finished,
        "largest spectral tail",
        i -> Math.max(ROUNDING, signs.get(i).tail().value()));
    add(chosen, finished, "largest step times frequency", i -> signs.get(i).angle());
    add(chosen, finished, "largest solution", i -> signs.get(i).size());
    for (double place : new double[] {0.5, 0, 1, 0.25, 0.75}) {
      if (finished.length > 0 && chosen.size() < MAX_CELLS) {
        chosen.putIfAbsent(
            finished[(int) Math.round(place * (finished.length - 1))], "one of a spread");
      }
    }
    return chosen;
  }

  /** The finished cells that the user has asked for. */
  static Map<Integer, String> where(List<CellSolution> cells, Predicate<CellSolution> asked) {
    Map<Integer, String> chosen = new LinkedHashMap<>();
    IntStream.range(0, cells.size())
        .filter(i -> cells.get(i).status() == Status.OK && asked.test(cells.get(i)))
        .forEach(i -> chosen.put(i, "--check"));
    return chosen;
  }

  private static void add(
      Map<Integer, String> chosen, int[] cells, String reason, IntToDoubleFunction sign) {
    int hardest = -1;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int cell : cells) {
      double value = sign.applyAsDouble(cell);
      least = value < least ? value : least;
      if (value > most) {
        most = value;
        hardest = cell;
      }
    }
    if (most > CONTRAST * least) {
      chosen.merge(hardest, reason, (first, second) -> first + ", " + second);
    }
  }
}
