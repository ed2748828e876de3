package dev.breather.runner.config;

import dev.breather.api.Wall;
import dev.breather.runner.formula.FilledIn;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads one wall, such as ux + 2*u = sin(t), or one jump. */
record ConditionReader(Scope scope, List<Interval> domain, int axis, Field field, int radial) {
  /** Values of the field and its slope at which a wall is tried for being linear. */
  private static final double[] TRIED = {-7.3, -0.41, 0.59, 11.7};

  Condition jump(Value value) {
    List<Variable> variables = new ArrayList<>(Variable.axes(domain.size()));
    variables.remove(axis);
    variables.add(Variable.T);
    Formula jump = value.formula(scope, variables);
    return new Condition(
        axis,
        domain.get(axis),
        Condition.Place.JUMP,
        Wall.FIXED,
        jump,
        value,
        FilledIn.text(jump, scope).strip());
  }

  /** {@code unknown} is the name by which the text calls the field. */
  Condition wall(Value value, Condition.Place place, String unknown) {
    Variable x = Variable.axes(3).get(axis);
    Variable u = Variable.input(unknown, 0);
    Variable slope = Variable.input(unknown + x.symbol(), 1);
    Variable rate = Variable.input(unknown + "t", 2);
    Interval side = domain.get(axis);
    if (value.text().strip().equalsIgnoreCase("outgoing")) {
      // In d dimensions a wave thins out like r^((1 − d)/2).
      return new Condition(
          axis,
          side,
          place,
          new Wall(axis == 0 && radial > 1 ? (radial - 1) / (2 * side.upper()) : 0, 1),
          Formula.of(0),
          value,
          "outgoing",
          Double.NaN);
    }
    String[] sides = value.text().split("==?", -1);
    if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw value.fault("is not a condition; " + examples(u, slope));
    }
    Scope names = HidingScope.of(scope, slope.symbol(), value, "the slope of " + unknown);
    List<Variable> variables = new ArrayList<>(List.of(u, slope));
    if (!scope.parameterNames().contains(rate.symbol())) {
      variables.add(rate);
    }
    variables.addAll(Variable.axes(domain.size()));
    variables.add(Variable.T);
    Formula left = value.part(sides[0].strip()).formula(names, variables);
    Formula right = value.part(sides[1].strip()).formula(names, variables);
    Formula whole =
        right.minus(left).at(x, place == Condition.Place.LOWER ? side.lower() : side.upper());
    Formula excess = whole.at(rate, 0);
    double ofRate =
        whole.degreeIn(List.of(rate)) > 1
            ? Double.NaN
            : -value.parsed(() -> whole.derivative(rate)).value().orElse(Double.NaN);
    double ofValue = -value.parsed(() -> excess.derivative(u)).value().orElse(Double.NaN);
    double ofSlope = -value.parsed(() -> excess.derivative(slope)).value().orElse(Double.NaN);
    double leading = ofSlope == 0 ? ofValue : ofSlope;
    if (!Double.isFinite(ofSlope)
        || !Double.isFinite(ofValue / leading)
        || hasSteps(excess, u, slope, ofValue, ofSlope)) {
      throw value.fault(
          "must be linear in %s and %s, with constant factors that are not both 0; %s"
              .formatted(u.symbol(), slope.symbol(), examples(u, slope)));
    }
    double pace = ofRate == 0 ? 0 : (place == Condition.Place.UPPER ? 1 : -1) * ofSlope / ofRate;
    if (ofRate != 0 && !(pace > 0)) {
      throw value.fault(
          "would feed waves in without end, or is not linear in %1$s; write '%1$s %2$s %3$s = 0' with constant factors, or 'outgoing'"
              .formatted(
                  rate.symbol(), place == Condition.Place.UPPER ? "+" : "-", slope.symbol()));
    }
    return new Condition(
        axis,
        side,
        place,
        new Wall(ofValue, ofSlope),
        excess.at(u, 0).at(slope, 0).times(1 / leading),
        value,
        FilledIn.text(left, names).strip() + " = " + FilledIn.text(right, names).strip(),
        pace);
  }

  /** Terms such as sign(u) have the derivative 0, and would pass for constants. */
  private static boolean hasSteps(
      Formula excess, Variable u, Variable slope, double ofValue, double ofSlope) {
    Point point = new Point();
    Stream.of(Variable.X, Variable.Y, Variable.Z, Variable.T)
        .forEach(variable -> point.set(variable, 0.37));
    double atZero = excess.evaluate(point);
    for (double a : TRIED) {
      for (double b : TRIED) {
        point.set(u, a);
        point.set(slope, b);
        double size = Math.abs(atZero) + Math.abs(ofValue * a) + Math.abs(ofSlope * b);
        if (Math.abs(excess.evaluate(point) - atZero + ofValue * a + ofSlope * b) > 1e-12 * size) {
          return true;
        }
      }
    }
    return false;
  }

  private static String examples(Variable u, Variable slope) {
    return "write '%1$s = 0' for a fixed wall (Dirichlet), '%2$s = 0' for a free one (Neumann), or one such as '%2$s + 2*%1$s = sin(t)'"
        .formatted(u.symbol(), slope.symbol());
  }
}
