package dev.breather.runner.problem;

import dev.breather.api.Space;
import java.util.stream.IntStream;

/** What the transforms on a grid cost, by its spaces' own word, and which counts are fast. */
public final class Transforms {
  /** The most that {@link Space#transformCost} says of a fast count. */
  private static final double FAST = 2;

  /** An axis that is not fast costs at least this much. */
  private static final double SLOW = 5;

  /** Over the force on the finer grid alone: moving coefficients, or four more transforms. */
  private static final double PADDING_WAVES = 1.15;

  private static final double PADDING_VALUES = 2;

  /** A fast count is sought within this factor of a slow one. */
  private static final double REACH = 1.2;

  private Transforms() {}

  /** For each point of a force, where the fastest transform costs 1. It is never measured. */
  public static double cost(Discretization grid) {
    if (grid.dealias()) {
      return cost(grid.padded())
          * (1 << grid.points().size())
          * (grid.hasFixedWaves() ? PADDING_WAVES : PADDING_VALUES);
    }
    double largest = 1;
    double sum = 0;
    for (int axis = 0; axis < grid.points().size(); axis++) {
      Space space = grid.space(axis).provider();
      int count = grid.points().get(axis);
      double cost = space.transformCost(count);
      largest = Math.max(largest, cost);
      sum += isFast(space, count) ? cost : Math.max(SLOW, cost);
    }
    // The fast transforms of several axes share their passes over memory.
    return isFast(grid) ? largest : sum;
  }

  public static boolean isFast(Discretization grid) {
    return IntStream.range(0, grid.points().size())
        .allMatch(axis -> isFast(grid.space(axis).provider(), grid.points().get(axis)));
  }

  /** Whether every axis has the fastest transform, which works in place. */
  public static boolean isFastest(Discretization grid) {
    return isFast(grid) && cost(grid.aliased()) <= 1;
  }

  /** Dense matrices are cheap on a few points too, but do not stay so on a finer grid. */
  private static boolean isFast(Space space, int count) {
    return space.maxPoints() == Integer.MAX_VALUE && space.transformCost(count) <= FAST;
  }

  /** Each count raised to the next fast one, if there is one nearby. */
  public static Discretization fastAbove(Discretization grid) {
    return moved(grid, 1);
  }

  /** The same downwards. */
  public static Discretization fastBelow(Discretization grid) {
    return moved(grid, -1);
  }

  /** The same in either direction. Of two that are as near, it takes the larger. */
  public static Discretization nearestFast(Discretization grid) {
    return moved(grid, 1, -1);
  }

  private static Discretization moved(Discretization grid, int... directions) {
    return grid.withPoints(
        IntStream.range(0, grid.points().size())
            .mapToObj(
                axis -> moved(grid.space(axis).provider(), grid.points().get(axis), directions))
            .toList());
  }

  private static int moved(Space space, int count, int[] directions) {
    for (int distance = 0; count + distance <= REACH * count; distance++) {
      for (int direction : directions) {
        if (isFast(space, count + direction * distance)) {
          return count + direction * distance;
        }
      }
    }
    return count;
  }
}
