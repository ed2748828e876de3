package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Refuses a right side that jumps, in value or in rate. The lift's second derivatives drive the
 * rest of the field, and those of a formula know nothing of jumps, so the run would solve another
 * problem.
 *
 * @param point one on the line along the variable that is tried
 */
record SmoothnessCheck(Condition condition, Region region, Variable variable, Point point) {
  private static final int PIECES = 64;
  private static final int MAX_PIECES = 1 << 13;
  private static final int LINES = 7;
  private static final int HALVINGS = 60;

  /** A jump below this share of the largest value is rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  static void require(Condition condition, Region region) {
    Formula right = condition.right();
    if (right.value().isPresent() && !Double.isFinite(right.value().getAsDouble())) {
      throw condition.fault("gives " + right.value().getAsDouble() + "; it must be finite");
    }
    List<Variable> read = region.variables().stream().filter(right::reads).toList();
    for (Variable variable : read) {
      Formula rate = condition.source().parsed(() -> right.derivative(variable));
      Formula curvature = condition.source().parsed(() -> rate.derivative(variable));
      double[] cuts = cuts(right, region, variable);
      for (int line = 0; line < (read.size() == 1 ? 1 : LINES); line++) {
        SmoothnessCheck along =
            new SmoothnessCheck(condition, region, variable, region.point(line));
        double size = along.largest(right, cuts);
        double rateSize = along.largest(rate, cuts) + size / region.side(variable).length();
        along.requireNoJump(right, rate, cuts, NEGLIGIBLE * size, "jumps");
        along.requireNoJump(rate, curvature, cuts, NEGLIGIBLE * rateSize, "has a corner");
      }
    }
  }

  /** Close enough that no piece holds two jumps that cancel. */
  private static double[] cuts(Formula formula, Region region, Variable variable) {
    Interval side = region.side(variable);
    Features features = region.features(formula);
    boolean time = variable.equals(Variable.T);
    int pieces =
        time
            ? PIECES
            : (int)
                Math.min(
                    MAX_PIECES,
                    PIECES + 4 * side.length() / features.finestLength(variable.slot()));
    return DoubleStream.concat(
            IntStream.rangeClosed(0, pieces).mapToDouble(i -> side.at((double) i / pieces)),
            time ? Arrays.stream(features.landmarks()) : DoubleStream.empty())
        .sorted()
        .toArray();
  }

  /** Halves each piece towards the place where the function's rise least agrees with its slope. */
  private void requireNoJump(
      Formula function, Formula slope, double[] cuts, double least, String flaw) {
    for (int i = 1; i < cuts.length; i++) {
      double from = cuts[i - 1];
      double to = cuts[i];
      double defect = defect(function, slope, from, to);
      for (int n = 0; n < HALVINGS && defect > least && to - from > 4 * Math.ulp(to); n++) {
        double middle = from + (to - from) / 2;
        double first = defect(function, slope, from, middle);
        double second = defect(function, slope, middle, to);
        from = first > second ? from : middle;
        to = first > second ? middle : to;
        defect = Math.max(first, second);
      }
      double steepest = Math.max(Math.abs(value(slope, from)), Math.abs(value(slope, to)));
      if (defect > least + 16 * steepest * Math.max(to - from, Math.ulp(to))) {
        throw fault(flaw, Math.abs(to) < 1e-12 * region.side(variable).length() ? 0 : to);
      }
    }
  }

  private double largest(Formula formula, double[] cuts) {
    return Arrays.stream(cuts).map(at -> Math.abs(value(formula, at))).max().orElse(0);
  }

  private double defect(Formula function, Formula slope, double from, double to) {
    return Math.abs(
        value(function, to)
            - value(function, from)
            - (to - from) * (value(slope, from) + value(slope, to)) / 2);
  }

  private double value(Formula formula, double at) {
    point.set(variable, at);
    double value = formula.evaluate(point);
    if (!Double.isFinite(value)) {
      throw fault("or one of its derivatives is not finite", at);
    }
    return value;
  }

  private Faults.Recorded fault(String flaw, double at) {
    point.set(variable, at);
    return condition.fault(
        "%s at %s, but Breather needs its second derivative in %3$s; make it smooth, as (1 + tanh((%3$s - 1)/0.1))/2 is for a switch at %3$s = 1"
            .formatted(flaw, region.describe(point, variable::equals), variable.symbol()));
  }
}
