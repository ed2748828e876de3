package dev.breather.runner.study;

import dev.breather.runner.study.PowerFit.Factor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the ranges of the parameters in which one power law holds.
 *
 * @param parameters those of the variables whose range may be cut
 */
record Regimes(List<Factor> variables, List<Factor> parameters) {
  /** Errors oscillate about their law, so a cell may miss it by this factor. */
  static final double MAX_MISFIT = 1.5;

  /** Errors that scatter up to this factor still show a trend. */
  private static final double MAX_SCATTER = 3;

  /** A range that is picked from many must fit better, or it would take in part of a bend. */
  private static final double MAX_PICKED_MISFIT = 1.2;

  /** Any two values lie on a power law. */
  private static final int LEAST_VALUES = 3;

  /** A long sweep is cut at this many places only, since every pair of them is tried. */
  private static final int MAX_CUTS = 24;

  private record Range(PowerFit fit, Factor parameter) {}

  /** One fit to all cells if it holds; otherwise the widest that does, and those beside it. */
  List<PowerFit> of(List<CellResult> cells) {
    Optional<PowerFit> whole = holding(cells, MAX_MISFIT);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    List<PowerFit> parts = parts(cells);
    // Among scattered errors some line up by chance, so ranges must explain most of the cells.
    int explained = parts.stream().mapToInt(fit -> fit.cells().size()).sum();
    return 3 * explained >= 2 * cells.size()
        ? parts
        : holding(cells, MAX_SCATTER).map(List::of).orElse(parts);
  }

  private List<PowerFit> parts(List<CellResult> cells) {
    Optional<Range> widest = widest(cells, MAX_PICKED_MISFIT).or(() -> widest(cells, MAX_MISFIT));
    if (widest.isEmpty()) {
      return List.of();
    }
    Factor parameter = widest.get().parameter();
    double[] values = parameter.values(widest.get().fit().cells());
    List<PowerFit> fits = new ArrayList<>();
    fits.addAll(parts(between(cells, parameter, 0, Math.nextDown(values[0]))));
    fits.add(widest.get().fit());
    fits.addAll(
        parts(between(cells, parameter, Math.nextUp(values[values.length - 1]), Double.MAX_VALUE)));
    return fits;
  }

  private Optional<Range> widest(List<CellResult> cells, double misfit) {
    List<Range> ranges = new ArrayList<>();
    for (Factor parameter : parameters) {
      double[] values = parameter.values(cells);
      int stride = 1 + values.length / MAX_CUTS;
      for (int low = 0; low < values.length; low += stride) {
        for (int high = values.length - 1; high - low + 1 >= LEAST_VALUES; high -= stride) {
          Optional<PowerFit> fit =
              holding(between(cells, parameter, values[low], values[high]), misfit);
          if (fit.isPresent()) {
            ranges.add(new Range(fit.get(), parameter));
            break;
          }
        }
      }
    }
    return ranges.stream()
        .max(
            Comparator.<Range>comparingInt(range -> range.fit().cells().size())
                .thenComparingDouble(range -> -range.fit().misfit()));
  }

  private Optional<PowerFit> holding(List<CellResult> cells, double misfit) {
    return PowerFit.of(cells, variables)
        .filter(fit -> fit.misfit() <= misfit && parameters.stream().noneMatch(fit::bends));
  }

  private static List<CellResult> between(
      List<CellResult> cells, Factor parameter, double low, double high) {
    return cells.stream()
        .filter(cell -> parameter.of(cell) >= low && parameter.of(cell) <= high)
        .toList();
  }
}
