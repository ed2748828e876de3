package dev.breather.runner.observe;

import dev.breather.api.Grid;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Problem;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The formula inside a reduction, with the lift written into it. Its fields are then what the
 * oscillators hold, which the space can interpolate and differentiate, and the lift stays exact.
 *
 * @param quantities those that the formula reads
 */
record Integrand(Formula formula, List<Symbols.Quantity> quantities, Symbols symbols) {
  static Integrand of(Formula given, Symbols symbols, Problem problem) {
    Formula formula = given;
    List<Symbols.Quantity> read =
        symbols.quantities().stream().filter(quantity -> given.reads(quantity.variable())).toList();
    List<Variable> axes = Variable.axes(symbols.dimensions());
    for (Symbols.Quantity quantity : read) {
      Formula lift = problem.media().get(quantity.field()).lift();
      if (quantity.isRate() || quantity.axis() >= 0) {
        lift = lift.derivative(quantity.isRate() ? Variable.T : axes.get(quantity.axis()));
      }
      if (!lift.isZero()) {
        for (int axis = 0; axis < axes.size(); axis++) {
          lift = lift.with(axes.get(axis), Formula.of(symbols.coordinate(axis)));
        }
        formula = formula.with(quantity.variable(), Formula.of(quantity.variable()).plus(lift));
      }
    }
    return new Integrand(formula, read, symbols);
  }

  boolean readsCoordinate(int axis) {
    return formula.reads(symbols.coordinate(axis));
  }

  boolean readsSlope(int axis) {
    return quantities.stream().anyMatch(quantity -> quantity.axis() == axis);
  }

  /** The bumps and switches that the formula has of its own, in a box and over a run. */
  Features features(Grid grid, Problem problem) {
    return features(formula, symbols, grid, problem);
  }

  static Features features(Formula given, Symbols symbols, Grid grid, Problem problem) {
    Formula spatial = given;
    for (int axis = 0; axis < symbols.dimensions(); axis++) {
      spatial = spatial.with(symbols.coordinate(axis), Formula.of(Variable.axes(3).get(axis)));
    }
    return new Features(spatial, grid, problem.start(), problem.end());
  }

  /** Whether it is at most a product of two fields, with no other shape along any axis. */
  boolean isQuadratic() {
    List<Variable> coordinates =
        IntStream.range(0, symbols.dimensions()).mapToObj(symbols::coordinate).toList();
    return formula.degreeIn(coordinates) == 0
        && formula.degreeIn(quantities.stream().map(Symbols.Quantity::variable).toList()) <= 2;
  }
}
