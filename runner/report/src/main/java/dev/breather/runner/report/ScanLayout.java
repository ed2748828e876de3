package dev.breather.runner.report;

import dev.breather.runner.output.Notation;
import dev.breather.runner.output.SweptKey;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.scan.Edge;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Quantity.Statistic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Which sweeps of a scan go along the axes of its figures. Those of a search do, or else the
 * longest numeric ones.
 */
final class ScanLayout {
  private final Scan scan;
  private final List<SweptKey> keys;
  private final List<SweptKey> axes;

  ScanLayout(Scan scan) {
    this.scan = scan;
    keys = SweptKey.of(scan.experiment());
    axes =
        keys.stream()
            .filter(key -> key.numbers().stream().distinct().count() > 1)
            .sorted(
                Comparator.comparing(this::isChain)
                    .thenComparing(this::isSought)
                    .thenComparingInt(SweptKey::size)
                    .reversed())
            .limit(2)
            .toList();
  }

  private boolean isChain(SweptKey key) {
    return scan.experiment().search().chain().equals(OptionalInt.of(key.index()));
  }

  private boolean isSought(SweptKey key) {
    return scan.experiment()
        .search()
        .find()
        .filter(find -> find.sweep() == key.index())
        .isPresent();
  }

  Scan scan() {
    return scan;
  }

  /**
   * A chain that turns back falls into branches, which share their turning points. Each is named by
   * its direction.
   */
  Map<String, List<CellSolution>> branches(List<CellSolution> line) {
    SweptKey key = axes.get(0);
    ToDoubleFunction<Integer> place = i -> key.numbers().get(key.position(line.get(i).cell()));
    Map<String, List<CellSolution>> branches = new LinkedHashMap<>();
    int from = 0;
    for (int i = 1; isChain(key) && i < line.size(); i++) {
      double direction = place.applyAsDouble(i) - place.applyAsDouble(from);
      if (i + 1 == line.size()
          || direction * (place.applyAsDouble(i + 1) - place.applyAsDouble(i)) < 0) {
        branches.put(
            (direction > 0 ? "rising" : "falling")
                + (branches.size() < 2 ? "" : " " + (branches.size() / 2 + 1)),
            line.subList(from, i + 1));
        from = i;
      }
    }
    return branches.size() > 1 ? branches : Map.of("", line);
  }

  /** A map has room for one branch only. */
  boolean turnsBack() {
    return !axes.isEmpty()
        && branches(split(cells(), others(axes.subList(0, 1))).get(0)).size() > 1;
  }

  /** The edges on the lines through some cells, if they lie along the first axis. */
  List<Edge> edges(List<CellSolution> some) {
    Set<List<Integer>> positions =
        some.stream().map(cell -> cell.cell().position()).collect(Collectors.toSet());
    return scan.edges().stream()
        .filter(edge -> isSought(axes.get(0)) && positions.contains(edge.cell().position()))
        .toList();
  }

  /** None, one or two. */
  List<SweptKey> axes() {
    return axes;
  }

  List<SweptKey> others(List<SweptKey> taken) {
    return keys.stream()
        .filter(key -> taken.stream().noneMatch(used -> used.index() == key.index()))
        .toList();
  }

  List<CellSolution> cells() {
    return scan.cells();
  }

  /** The cells in groups that agree in some sweeps. */
  static List<List<CellSolution>> split(List<CellSolution> cells, List<SweptKey> by) {
    return Groups.of(cells, cell -> by.stream().map(key -> key.position(cell.cell())).toList());
  }

  /** At most so many items, evenly spread, with the first and the last. */
  static <T> List<T> some(List<T> items, int most) {
    return Arrays.stream(FieldPictures.spread(items.size(), most)).mapToObj(items::get).toList();
  }

  static String label(Notation notation, SweptKey key) {
    String name = key.sweep().name();
    return name.equals(key.sweep().key()) ? notation.axis(name) : notation.key(name);
  }

  static String describe(Notation notation, CellSolution cell, List<SweptKey> keys) {
    return notation.describe(
        cell.cell(), sweep -> keys.stream().anyMatch(key -> key.index() == sweep));
  }

  /** Whether the values are spread more evenly on a logarithmic axis, over a decade or so. */
  static boolean isLogarithmic(SweptKey key) {
    double[] sorted = Arrays.stream(key.toArray()).sorted().distinct().toArray();
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    if (low <= 0 || high < 8 * low) {
      return false;
    }
    double balance = 0;
    for (int i = 0; i < sorted.length; i++) {
      double even = i / (sorted.length - 1.0);
      balance +=
          Math.abs((sorted[i] - low) / (high - low) - even)
              - Math.abs(Math.log(sorted[i] / low) / Math.log(high / low) - even);
    }
    return balance > 1e-9;
  }

  /**
   * Whether values need a logarithmic axis: none is negative, and most are far below the largest.
   */
  static boolean spansDecades(DoubleStream values) {
    double[] finite = values.filter(Double::isFinite).toArray();
    DoubleSummaryStatistics range = Arrays.stream(finite).summaryStatistics();
    long zeros = Arrays.stream(finite).filter(value -> value == 0).count();
    long small = Arrays.stream(finite).filter(value -> value < range.getMax() / 100).count();
    return range.getMin() >= 0 && 20 * zeros < finite.length && 4 * small > finite.length;
  }

  /** Observables that share their charts: speed with speed_theory, and mode_1 with mode_2. */
  static Map<String, List<String>> families(List<String> names) {
    Map<String, List<String>> families = new LinkedHashMap<>();
    for (String name : names) {
      String family =
          names.stream()
              .filter(other -> name.startsWith(other + "_"))
              .min(Comparator.comparingInt(String::length))
              .orElse(name)
              .replaceFirst("(?<=.)_[0-9]+$", "");
      families.computeIfAbsent(family, same -> new ArrayList<>()).add(name);
    }
    families.replaceAll((family, members) -> List.copyOf(members));
    return families;
  }

  /** Whether an observable changes in time, in any cell. */
  boolean varies(String name) {
    return scan.cells().stream()
        .anyMatch(cell -> cell.value(name, Statistic.MIN) < cell.value(name, Statistic.MAX));
  }
}
