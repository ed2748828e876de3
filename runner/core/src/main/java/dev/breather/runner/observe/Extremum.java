package dev.breather.runner.observe;

import dev.breather.runner.formula.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * The maximum or minimum of a formula over the box. Each peak among the nodes that could be the
 * highest is climbed, as the maximum along x of the maximum along y of that along z.
 */
final class Extremum implements ReductionEvaluator {
  /** The most peaks that are climbed, in 1D and in more. */
  private static final int MAX_PEAKS_ON_LINE = 256;

  private static final int MAX_PEAKS = 32;

  /** The share of a cell at which the slope at a wall is tried. */
  private static final double INSET = 1e-6;

  /** A node that is no lower than its neighbours, and how high the formula may rise near it. */
  private record Peak(int index, double bound) {}

  private final Interpolant interpolant;
  private final double sign;
  private final int last;
  private final int[] strides;
  private final int[] start;
  private final double[] line;
  private final BrentSearch[] searches;
  private final DoubleUnaryOperator[] heights;
  private final PriorityQueue<Peak> lowestFirst =
      new PriorityQueue<>(Comparator.comparingDouble(Peak::bound));
  private final List<Peak> peaks = new ArrayList<>();
  private double[] values = {};

  /** The sign is 1 for the maximum, and −1 for the minimum. */
  Extremum(Interpolant interpolant, double sign) {
    this.interpolant = interpolant;
    this.sign = sign;
    last = interpolant.dimensions() - 1;
    strides = new int[last + 1];
    start = new int[last + 1];
    searches = new BrentSearch[last + 1];
    heights = new DoubleUnaryOperator[last + 1];
    line = new double[interpolant.nodes(last).size()];
    for (int axis = last; axis >= 0; axis--) {
      int own = axis;
      strides[axis] = axis == last ? 1 : strides[axis + 1] * interpolant.nodes(axis + 1).size();
      searches[axis] = new BrentSearch();
      heights[axis] =
          position -> {
            interpolant.fix(own, position);
            return climb(own + 1);
          };
    }
  }

  @Override
  public double read(Point known) {
    if (values.length == 0) {
      values = new double[strides[0] * interpolant.nodes(0).size()];
    }
    interpolant.load(known);
    fill(0, 0);
    double best = Double.NEGATIVE_INFINITY;
    double size = 0;
    for (double value : values) {
      best = Math.max(best, value);
      size = Double.isFinite(value) ? Math.max(size, Math.abs(value)) : size;
    }
    if (!Double.isFinite(best)) {
      return Double.NaN;
    }
    double rounding = 4 * Math.ulp(size);
    findPeaks(best + rounding);
    for (int i = peaks.size() - 1; i >= 0 && peaks.get(i).bound > best + rounding; i--) {
      for (int axis = 0; axis <= last; axis++) {
        start[axis] = node(peaks.get(i).index, axis);
      }
      best = Math.max(best, climb(0));
    }
    return sign * best;
  }

  private void fill(int axis, int offset) {
    if (axis == last) {
      interpolant.line(line);
      for (int node = 0; node < line.length; node++) {
        values[offset + node] = sign * line[node];
      }
      return;
    }
    for (int node = 0; node < interpolant.nodes(axis).size(); node++) {
      interpolant.fixAtNode(axis, node);
      fill(axis + 1, offset + node * strides[axis]);
    }
  }

  private int node(int index, int axis) {
    return index / strides[axis] % interpolant.nodes(axis).size();
  }

  /** Lists those that may rise above a height, with the most promising last. */
  private void findPeaks(double height) {
    for (int index = 0; index < values.length; index++) {
      double bound = isPeak(index) ? bound(index) : height;
      if (bound > height) {
        lowestFirst.add(new Peak(index, bound));
      }
      if (lowestFirst.size() > (last == 0 ? MAX_PEAKS_ON_LINE : MAX_PEAKS)) {
        lowestFirst.remove();
      }
    }
    peaks.clear();
    while (!lowestFirst.isEmpty()) {
      peaks.add(lowestFirst.remove());
    }
  }

  /** Of equal neighbours, the first counts. */
  private boolean isPeak(int index) {
    for (int axis = last; axis >= 0; axis--) {
      int node = node(index, axis);
      if ((node > 0 && values[index - strides[axis]] >= values[index])
          || (node < interpolant.nodes(axis).size() - 1
              && values[index + strides[axis]] > values[index])) {
        return false;
      }
    }
    return true;
  }

  /** A parabola rises above its highest node by an eighth of these differences at most. */
  private double bound(int index) {
    double bound = values[index];
    for (int axis = 0; axis <= last; axis++) {
      int count = interpolant.nodes(axis).size();
      if (count < 3) {
        return Double.POSITIVE_INFINITY;
      }
      int node = node(index, axis);
      int middle = index + strides[axis] * (node == 0 ? 1 : node == count - 1 ? -1 : 0);
      bound +=
          Math.abs(values[middle - strides[axis]] - values[middle])
              + Math.abs(values[middle + strides[axis]] - values[middle]);
    }
    return bound;
  }

  private double heightAtNode(int axis, int node) {
    if (node < 0 || node >= interpolant.nodes(axis).size()) {
      return Double.NEGATIVE_INFINITY;
    }
    interpolant.fixAtNode(axis, node);
    return climb(axis + 1);
  }

  /** The height of the peak near the start, over this axis and the later ones. */
  private double climb(int axis) {
    if (axis > last) {
      return sign * interpolant.value();
    }
    int node = start[axis];
    double left = heightAtNode(axis, node - 1);
    double middle = heightAtNode(axis, node);
    double right = heightAtNode(axis, node + 1);
    // A slanting ridge can have its top several cells from its highest node.
    while (right > middle) {
      left = middle;
      middle = right;
      right = heightAtNode(axis, ++node + 1);
    }
    while (left > middle) {
      right = middle;
      middle = left;
      left = heightAtNode(axis, --node - 1);
    }
    double[] positions = interpolant.nodes(axis).positions;
    if (node > 0 && node < positions.length - 1) {
      searches[axis].between(positions[node - 1], left, positions[node + 1], right);
      return searches[axis].climb(positions[node], middle, heights[axis]);
    }
    int inner = node == 0 ? 1 : node - 1;
    double inside = positions[node] + INSET * (positions[inner] - positions[node]);
    double height = heights[axis].applyAsDouble(inside);
    if (!(height > middle)) {
      return middle;
    }
    searches[axis].between(
        positions[Math.min(node, inner)],
        node == 0 ? middle : left,
        positions[Math.max(node, inner)],
        node == 0 ? right : middle);
    return searches[axis].climb(inside, height, heights[axis]);
  }
}
