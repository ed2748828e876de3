package dev.breather.runner.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Halves a box until one part of a formula changes by less than half of its size within each piece.
 * Bounds over intervals decide, so no bump is too narrow to be found. At a switch the halving never
 * ends.
 */
final class Subdivision {
  private static final int MAX_PIECES_IN_ONE_VARIABLE = 1 << 17;
  private static final int MAX_PIECES = 1 << 13;
  private static final double MIN_SHARE = 0x1p-44;

  private final Node node;
  private final Map<Variable, Range> whole;
  private final List<Variable> variables;
  private final List<Map<Variable, Range>> settled = new ArrayList<>();
  private final List<Map<Variable, Range>> singular = new ArrayList<>();
  private final Deque<Map<Variable, Range>> open = new ArrayDeque<>();
  private final int maxPieces;
  private double size;

  Subdivision(Node node, Map<Variable, Range> whole) {
    this.node = node;
    this.whole = whole;
    variables =
        node.reads().stream().filter(variable -> side(whole, variable).width() > 0).toList();
    maxPieces = variables.size() == 1 ? MAX_PIECES_IN_ONE_VARIABLE : MAX_PIECES;
    open.add(whole);
    for (int pieces = 0; pieces < maxPieces && !open.isEmpty(); pieces++) {
      judge(open.remove());
    }
  }

  static Range side(Map<Variable, Range> box, Variable variable) {
    return Objects.requireNonNull(box.get(variable));
  }

  private void judge(Map<Variable, Range> box) {
    Point centre = new Point();
    box.forEach((variable, range) -> centre.set(variable, range.centre()));
    double value = Math.abs(node.evaluate(centre));
    size = Double.isFinite(value) ? Math.max(size, value) : size;
    if (variables.isEmpty() || Range.of(node, box).width() <= size / 2) {
      settled.add(box);
      return;
    }
    Variable cut = cut(box);
    Range side = side(box, cut);
    if (share(box, cut) < MIN_SHARE || side.centre() == side.low()) {
      singular.add(box);
    } else {
      open.add(with(box, cut, Range.of(side.low(), side.centre())));
      open.add(with(box, cut, Range.of(side.centre(), side.high())));
    }
  }

  /** The variable that is to blame for most of the change; of equal ones, the least divided. */
  private Variable cut(Map<Variable, Range> box) {
    ToDoubleFunction<Variable> changeWithout =
        variable -> {
          double centre = side(box, variable).centre();
          return Range.of(node, with(box, variable, Range.of(centre, centre))).width();
        };
    return Collections.min(
        variables,
        Comparator.comparingDouble(changeWithout)
            .thenComparingDouble(variable -> -share(box, variable)));
  }

  private double share(Map<Variable, Range> box, Variable variable) {
    return side(box, variable).width() / side(whole, variable).width();
  }

  private static Map<Variable, Range> with(
      Map<Variable, Range> box, Variable variable, Range side) {
    Map<Variable, Range> other = new TreeMap<>(box);
    other.put(variable, side);
    return other;
  }

  /** Whether every piece is settled, or as small as can be. */
  boolean isComplete() {
    return open.isEmpty();
  }

  /** The sides of all pieces along a variable. */
  List<Range> sides(Variable variable) {
    return Stream.of(settled, singular, open)
        .flatMap(Collection::stream)
        .map(box -> side(box, variable))
        .toList();
  }

  /** The sides of the pieces that never settled. */
  List<Range> unsettled(Variable variable) {
    return Stream.concat(singular.stream(), open.stream()).map(box -> side(box, variable)).toList();
  }

  /** The narrowest side. Pieces shrink without end towards a pole, so one with a pole has none. */
  double finest(Variable variable) {
    if (!singular.isEmpty() || !variables.contains(variable)) {
      return Double.POSITIVE_INFINITY;
    }
    double finest = sides(variable).stream().mapToDouble(Range::width).min().orElseThrow();
    return isComplete()
        ? finest
        : Math.max(
            finest, side(whole, variable).width() * Math.pow(maxPieces, -1.0 / variables.size()));
  }
}
