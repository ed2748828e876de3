package dev.breather.runner.analysis;

import dev.breather.api.Boundary;
import dev.breather.api.Wall;
import dev.breather.runner.analysis.Extrapolation.Reading;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Judges one field or time derivative. Less its lift, it must meet conditions whose right side is
 * 0.
 */
final class FieldInFile {

  private static final double ROUNDING = 1e-12;

  private final Problem problem;
  private final Samples samples;
  private final String subject;
  private final double[] values;
  private final double largest;
  private final double spread;
  private final List<FileMisfit> found = new ArrayList<>();

  FieldInFile(Problem problem, Samples samples, String name, double[] given, Formula lift) {
    this.problem = problem;
    this.samples = samples;
    subject = "initial.file: " + name + " in " + Words.printable(samples.file().toString()) + " ";
    values = lift.isZero() ? given : without(lift, given, samples.coordinates());
    DoubleSummaryStatistics range = Arrays.stream(given).summaryStatistics();
    DoubleSummaryStatistics rest = Arrays.stream(values).summaryStatistics();
    largest =
        Math.max(
            Math.max(-range.getMin(), range.getMax()), Math.max(-rest.getMin(), rest.getMax()));
    spread = range.getMax() - range.getMin() + 1e-4 * largest;
  }

  private static double[] without(Formula lift, double[] given, List<double[]> coordinates) {
    List<Variable> axes = Variable.axes(coordinates.size());
    Point point = new Point();
    double[] rest = new double[given.length];
    for (int j = 0; j < rest.length; j++) {
      int index = j;
      for (int axis = axes.size() - 1; axis >= 0; axis--) {
        double[] x = coordinates.get(axis);
        point.set(axes.get(axis), x[index % x.length]);
        index /= x.length;
      }
      rest[j] = given[j] - lift.evaluate(point);
    }
    return rest;
  }

  List<FileMisfit> misfits(List<List<Wall>> walls) {
    for (int axis = 0; axis < walls.size(); axis++) {
      FileLines lines =
          new FileLines(values, samples.coordinates(), axis, problem.domain().get(axis));
      if (walls.get(axis).isEmpty()) {
        judgeSeam(lines, axis);
      }
      for (int end = 0; end < walls.get(axis).size(); end++) {
        judgeWall(lines, axis, walls.get(axis), end == 1);
      }
    }
    return found;
  }

  private void judgeSeam(FileLines lines, int axis) {
    double value = lines.jump(Reading.VALUE);
    String x = Variable.axes(3).get(axis).symbol();
    addValue(
        value,
        problem.isLifted()
            ? "misses the jump in %1$s by %2$s where the ends meet. Change the data, or boundary.%1$s.jump"
                .formatted(x, Numbers.significant(value, 4))
            : Misfits.ofValue(Boundary.PERIODIC, axis, value));
    double slope = lines.jump(Reading.SLOPE);
    addSlope(lines, axis, slope, Misfits.ofSlope(Boundary.PERIODIC, axis, slope));
  }

  private void judgeWall(FileLines lines, int axis, List<Wall> pair, boolean upper) {
    Wall wall = pair.get(upper ? 1 : 0);
    double misfit = lines.atWall(wall, upper);
    boolean plain = !problem.isLifted() && pair.get(0).equals(pair.get(1));
    String x = Variable.axes(3).get(axis).symbol();
    String text =
        "misses the condition at the %1$s wall in %2$s by %3$s. Change the data, or boundary.%2$s.%1$s"
            .formatted(upper ? "upper" : "lower", x, Numbers.significant(misfit, 4));
    if (wall.equals(Wall.FIXED)) {
      addValue(misfit, plain ? Misfits.ofValue(Boundary.DIRICHLET, axis, misfit) : text);
    } else {
      // A Robin wall with a large factor of u is nearly a fixed one.
      addSlope(
          lines,
          axis,
          misfit / (1 + Math.abs(wall.value()) * lines.spacing()),
          plain && wall.equals(Wall.FREE) ? Misfits.ofSlope(Boundary.NEUMANN, axis, misfit) : text);
    }
  }

  private void addValue(double misfit, String text) {
    if (misfit > ROUNDING * largest) {
      found.add(new FileMisfit(misfit, subject + text, misfit > Misfits.VALUE_SHARE * spread));
    }
  }

  private void addSlope(FileLines lines, int axis, double misfit, String text) {
    if (misfit * lines.spacing() > ROUNDING * largest) {
      double usual = lines.steepest() + spread / problem.domain().get(axis).length();
      found.add(
          new FileMisfit(
              misfit * lines.spacing(), subject + text, misfit > Misfits.SLOPE_SHARE * usual));
    }
  }
}
