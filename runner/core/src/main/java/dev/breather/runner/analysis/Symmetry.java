package dev.breather.runner.analysis;

import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.IntStream;

/** The symmetries of an equation's model. They are read before a space is chosen. */
public final class Symmetry {
  private static final int POINTS = 8;
  private static final double NEGLIGIBLE = 1e-12;

  private Symmetry() {}

  /**
   * Whether the force is unchanged by a mirror in space that multiplies the fields by {@code
   * parity}. A model cannot be evaluated outside the box, so it must not depend on the position.
   */
  public static boolean keepsForce(Problem problem, double parity) {
    Grid grid = problem.grid(Collections.nCopies(problem.domain().size(), POINTS));
    Model model = problem.equation().provider().model(new Trial(problem, grid));
    if (!model.isHomogeneous()) {
      return false;
    }
    if (parity > 0 || problem.fields().size() > 1) {
      return parity > 0;
    }
    double[] inside = IntStream.range(0, grid.size()).mapToDouble(Symmetry::anyValue).toArray();
    double[] outside = Arrays.stream(inside).map(value -> -value).toArray();
    double t = problem.start() + 0.37 * problem.span();
    model.force(inside, 0, grid.size(), t);
    model.force(outside, 0, grid.size(), t);
    Arrays.setAll(outside, j -> outside[j] + inside[j]);
    return ProblemAnalysis.largest(outside) <= NEGLIGIBLE * ProblemAnalysis.largest(inside);
  }

  /** One of a sequence of values of a field that follow no pattern. */
  public static double anyValue(int index) {
    return 1.7 * StrictMath.sin(1 + 2.3 * index);
  }

  private record Trial(Problem problem, Grid grid) implements Setup {
    @Override
    public double parameter(String name) {
      return Objects.requireNonNull(problem.parameters().get(name));
    }

    @Override
    public double coordinate(int axis, int point) {
      return grid.axis(axis).lower() + (grid.index(axis, point) + 0.5) * grid.axis(axis).spacing();
    }
  }
}
