package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;

/** Reads the domain and the number of points. */
final class DomainReader {
  private static final int MAX_DIMENSIONS = 3;

  /** The x of 32x64 and of "n x 2*n", but not the one in max(n, 8) or nx. */
  private static final Pattern TIMES = Pattern.compile("(?<=[0-9)\\s])[xX](?=[0-9(\\s])|×");

  private DomainReader() {}

  static List<Interval> domain(Value value, Scope scope) {
    List<Interval> sides = new ArrayList<>();
    for (String side : Lists.split(value.text().replace('[', '(').replace(']', ')'), "xX×*")) {
      boolean bracketed = side.startsWith("(") && side.endsWith(")");
      List<String> ends =
          bracketed
              ? Lists.split(side.substring(1, side.length() - 1), side.contains(";") ? ";" : ",")
              : List.of();
      if (ends.size() != 2 || sides.size() == MAX_DIMENSIONS) {
        throw value.fault(
            "is not a box of one to three sides; write (0, 1) or (0, 1) x (0, 2*pi), with round"
                + " brackets and decimal points");
      }
      Interval interval =
          new Interval(value.number(ends.get(0), scope), value.number(ends.get(1), scope));
      double length = interval.length();
      if (length <= 0) {
        throw value.fault("has a side that is empty or reversed; put the lower end first");
      }
      if (length < 1e-50 || length > 1e50) {
        throw value.fault(
            "has a side of length "
                + Numbers.brief(length)
                + "; rescale it to between 1e-50 and 1e50");
      }
      sides.add(interval);
    }
    return List.copyOf(sides);
  }

  private static List<Integer> counts(Value value, Scope scope) {
    List<Integer> counts = new ArrayList<>();
    for (String part : TIMES.split(value.text(), -1)) {
      double count = value.number(part, scope);
      if (part.strip().matches("[0-9]+\\.000")
          || Math.abs(count - Math.rint(count)) > 4 * Math.ulp(count)
          || count < 1
          || count > Discretization.MAX_POINTS) {
        throw value.fault(
            "must be a whole number from 1 to "
                + Discretization.MAX_POINTS
                + ", or one for each axis as in 32x64");
      }
      counts.add((int) Math.rint(count));
    }
    return counts;
  }

  static List<Integer> points(Value value, Scope scope, IntSupplier dimensions) {
    List<Integer> points = value.perAxis(counts(value, scope), "count", dimensions.getAsInt());
    double total = points.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
    if (total > Discretization.MAX_POINTS) {
      throw value.fault(
          "makes "
              + Numbers.brief(total)
              + " points in all, above the limit of "
              + Discretization.MAX_POINTS
              + " (512^3); use fewer");
    }
    return points;
  }
}
