package dev.breather.runner.config;

import dev.breather.api.Grid;
import dev.breather.runner.formula.Features;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The grid from which the search for the points starts. It has a point in each feature of the
 * initial data.
 */
final class FirstGrid {
  private static final int FEWEST = 8;

  /** For all axes together. The search goes beyond it if it must. */
  private static final double MOST = 1 << 18;

  private FirstGrid() {}

  static Discretization of(Problem problem, Observations observations, Discretization space) {
    int axes = problem.domain().size();
    Grid box = problem.grid(Collections.nCopies(axes, FEWEST));
    List<Integer> points = new ArrayList<>();
    for (int axis = 0; axis < axes; axis++) {
      Interval side = problem.domain().get(axis);
      int wanted =
          (int)
              Math.min(Math.pow(MOST, 1.0 / axes), Math.max(FEWEST, features(problem, box, axis)));
      int count = Math.max(wanted, observations.fewestPoints(axis, side));
      points.add(
          Math.min(
              2 * Integer.highestOneBit(count - 1), space.space(axis).provider().maxPoints() / 2));
    }
    return space.withPoints(List.copyOf(points));
  }

  private static double features(Problem problem, Grid box, int axis) {
    if (problem.initial() instanceof Samples samples) {
      return samples.coordinates().get(axis).length / 2.0;
    }
    double finest =
        ((Formulas) problem.initial())
            .byName().values().stream()
                .mapToDouble(
                    formula ->
                        new Features(formula, box, problem.start(), problem.start())
                            .finestLength(axis))
                .min()
                .orElseThrow();
    // Halving a side leaves a whole count, but for rounding.
    return Math.rint(problem.domain().get(axis).length() / finest / 2);
  }
}
