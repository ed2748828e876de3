package dev.breather.runner.config;

import dev.breather.api.Wall;
import dev.breather.runner.analysis.Symmetry;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import java.util.stream.IntStream;

/**
 * Tells whether a problem is its own mirror image in both walls of an axis, with a change of sign
 * in fixed walls. Only then does its solution continue smoothly past them, so that a series of
 * sines or cosines converges spectrally.
 */
final class Mirror {
  /**
   * From a wall, as shares of the side. Data that vanish near the walls pass, whatever they do
   * inside.
   */
  private static final double[] DISTANCES = {0, 0.0011, 0.0043, 0.0137};

  private static final int LINES = 12;
  private static final int POINTS = 128;
  private static final double NEGLIGIBLE = 1e-12;

  private final Problem problem;
  private final Region region;
  private final Variable coordinate;

  /** What the mirror multiplies the fields by. */
  private final double parity;

  Mirror(Problem problem, int axis, Wall wall) {
    this.problem = problem;
    region = new Region(problem.domain(), new Interval(problem.start(), problem.end()));
    coordinate = Variable.axes(3).get(axis);
    parity = wall.equals(Wall.FIXED) ? -1 : 1;
  }

  boolean keepsProblem() {
    return problem.typed().stream().allMatch(typed -> typed.beyondForce().isEmpty())
        && problem.initial() instanceof Formulas data
        && data.byName().values().stream()
            .allMatch(formula -> keeps(formula.at(Variable.T, problem.start()), parity))
        && problem.media().stream()
            .allMatch(medium -> keeps(medium.lift(), parity) && keeps(medium.damping(), 1))
        && (problem.equation().provider() instanceof CustomEquation custom
            ? custom.forces().stream().allMatch(force -> keeps(force, parity))
            : Failures.guard(() -> Symmetry.keepsForce(problem, parity), failure -> false));
  }

  private boolean keeps(Formula formula, double sign) {
    if (formula.isZero()) {
      return true;
    }
    double size =
        IntStream.range(0, POINTS)
            .mapToDouble(i -> Math.abs(formula.evaluate(withFields(region.point(i), i, 1))))
            .max()
            .orElse(0);
    Interval side = region.side(coordinate);
    for (int line = 0; line < 2 * LINES; line++) {
      Point inside = withFields(region.point(line / 2), line, 1);
      Point outside = withFields(region.point(line / 2), line, parity);
      for (double distance : DISTANCES) {
        inside.set(coordinate, side.at(line % 2 == 0 ? distance : 1 - distance));
        outside.set(coordinate, side.at(line % 2 == 0 ? -distance : 1 + distance));
        if (!(Math.abs(formula.evaluate(outside) - sign * formula.evaluate(inside))
            <= NEGLIGIBLE * size)) {
          return false;
        }
      }
    }
    return true;
  }

  private Point withFields(Point point, int index, double sign) {
    for (int field = 0; field < problem.fields().size(); field++) {
      point.set(
          Variable.input(problem.fields().get(field).name(), field),
          sign * Symmetry.anyValue(index + POINTS * field));
    }
    return point;
  }
}
