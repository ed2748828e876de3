package dev.breather.runner.config;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A problem's box and span, in which formulas are tried before there is a grid. */
record Region(List<Interval> domain, Interval span) {
  /** Multiples of these fill a box evenly, and keep clear of round numbers. */
  private static final double[] STRIDES = {Math.sqrt(2), Math.sqrt(3), Math.sqrt(7), Math.sqrt(11)};

  /** The coordinates, then t. */
  List<Variable> variables() {
    return Stream.concat(Variable.axes(domain.size()).stream(), Stream.of(Variable.T)).toList();
  }

  Interval side(Variable variable) {
    return variable.equals(Variable.T) ? span : domain.get(variable.slot());
  }

  /** One of a sequence of points inside. The first is the centre. */
  Point point(int index) {
    Point point = new Point();
    for (Variable variable : variables()) {
      point.set(variable, side(variable).at((0.5 + index * STRIDES[variable.slot()]) % 1));
    }
    return point;
  }

  Features features(Formula formula) {
    Grid box =
        new Grid(domain.stream().map(side -> new Axis(side.lower(), side.upper(), 2)).toList());
    return new Features(formula, box, span.lower(), span.upper());
  }

  /** The variables that matter, as in "y = 1, t = 0.5". */
  String describe(Point point, Predicate<Variable> matters) {
    return variables().stream()
        .filter(matters)
        .map(variable -> variable.symbol() + " = " + Numbers.significant(point.get(variable), 6))
        .collect(Collectors.joining(", "));
  }
}
