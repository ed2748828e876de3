package dev.breather.runner.config;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Refuses conditions on two axes that no smooth function meets together. */
final class CornerCheck {
  private static final int POINTS = 64;
  private static final double NEGLIGIBLE = 1e-10;

  private CornerCheck() {}

  /** Two conditions agree if each one's left side makes the same of the other's right side. */
  static void requireAgreement(List<Condition> conditions, Region region) {
    for (Condition first : conditions) {
      for (Condition second : conditions) {
        if (first.axis() != second.axis() && !first.right().isZero()) {
          require(first, second, region);
        }
      }
    }
  }

  private static void require(Condition first, Condition second, Region region) {
    Formula gap =
        first.source().parsed(() -> second.left(first.right()).minus(first.left(second.right())));
    if (gap.isZero()) {
      return;
    }
    List<Point> points = new ArrayList<>();
    IntStream.range(0, POINTS).mapToObj(region::point).forEach(points::add);
    for (double time : region.features(gap).landmarks()) {
      Point point = region.point(points.size());
      point.set(Variable.T, time);
      points.add(point);
    }
    double size = size(second, first.right(), points) + size(first, second.right(), points);
    Point worst =
        Collections.max(points, Comparator.comparingDouble(point -> Math.abs(gap.evaluate(point))));
    double largest = Math.abs(gap.evaluate(worst));
    if (!(largest <= NEGLIGIBLE * size)) {
      String where = region.describe(worst, gap::reads);
      throw first.fault(
          "does not agree with %s where they meet: they differ by %s%s, so no smooth solution has both; %s"
              .formatted(
                  name(second),
                  Numbers.significant(largest, 3),
                  where.isEmpty() ? "" : " at " + where,
                  second.place() == Condition.Place.JUMP && !second.isGiven()
                      ? "make the right side periodic, or give that axis walls"
                      : "change a right side so that it meets the other condition at the"
                          + " corner"));
    }
  }

  /** How large the terms of a condition's left side are for a function, anywhere in the box. */
  private static double size(Condition condition, Formula function, List<Point> points) {
    Formula slope = function.derivative(condition.coordinate());
    Wall wall = condition.wall();
    double ofValue = Math.abs(wall.value()) + wall.slope() / condition.side().length();
    return points.stream()
        .mapToDouble(
            point ->
                ofValue * Math.abs(function.evaluate(point))
                    + wall.slope() * Math.abs(slope.evaluate(point)))
        .max()
        .orElse(0);
  }

  private static String name(Condition condition) {
    Value source = condition.source();
    String axis = condition.coordinate().symbol();
    if (condition.isGiven()) {
      return source.key() + ": " + Words.quote(source.text());
    }
    return condition.place() == Condition.Place.JUMP
        ? "the periodic ends of " + axis + ", which has no key boundary." + axis + ".lower,"
        : "the wall in " + axis + " of " + Words.quote("space: " + source.text());
  }
}
