package dev.breather.runner.analysis;

import dev.breather.api.Boundary;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.text.Numbers;

/** The words for data that breaks a boundary condition, alike for formulas and files. */
public final class Misfits {
  /** The parts of a field's range and of its steepest slope from which a misfit is notable. */
  public static final double VALUE_SHARE = 1e-5;

  public static final double SLOPE_SHARE = 1e-4;

  private Misfits() {}

  /** For a value that jumps between periodic ends, or is not 0 at a wall. */
  public static String ofValue(Boundary boundary, int axis, double value) {
    return boundary == Boundary.PERIODIC
        ? notPeriodic(axis, "it", value)
        : "is " + atWall(axis, value) + "Change the data, or use 'space: cosine'";
  }

  /** The same for a slope. */
  public static String ofSlope(Boundary boundary, int axis, double slope) {
    return boundary == Boundary.PERIODIC
        ? notPeriodic(axis, "its slope", slope)
        : "has the slope " + atWall(axis, slope) + "Move the walls further out, or change the data";
  }

  private static String notPeriodic(int axis, String what, double jump) {
    return "is not periodic in %s: %s jumps by %s where the ends meet. Use 'space: cosine' for walls, or a wider domain"
        .formatted(Variable.axes(3).get(axis).symbol(), what, Numbers.significant(jump, 4));
  }

  private static String atWall(int axis, double size) {
    return "%s at a wall in %s, where this space needs 0. "
        .formatted(Numbers.significant(size, 4), Variable.axes(3).get(axis).symbol());
  }
}
