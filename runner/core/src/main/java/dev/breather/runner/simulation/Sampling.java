package dev.breather.runner.simulation;

import dev.breather.api.Grid;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Evaluates a user's formulas at the points of a mesh. */
final class Sampling {
  private Sampling() {}

  static State of(Formulas formulas, Mesh mesh, double time) {
    int points = mesh.grid().size();
    int count = formulas.fields().size();
    State state =
        new State(time, formulas.fields(), new double[count * points], new double[count * points]);
    int index = 0;
    for (Map.Entry<String, Formula> named : formulas.byName().entrySet()) {
      double[] values = index < count ? state.values() : state.rates();
      int start = index++ % count * points;
      Formula formula = named.getValue();
      write(formula, mesh, time, values, start);
      for (int j = 0; j < points; j++) {
        if (!Double.isFinite(values[start + j])) {
          throw new InputException(
              formula.cite(formulas.key() + "." + named.getKey())
                  + " gives "
                  + values[start + j]
                  + " at "
                  + mesh.describe(j)
                  + ", t = "
                  + Numbers.brief(time)
                  + "; it must be finite at every grid point");
        }
      }
    }
    return state;
  }

  /** Goes line by line along the last axis. */
  private static void write(Formula formula, Mesh mesh, double time, double[] values, int start) {
    Grid grid = mesh.grid();
    List<Variable> axes = Variable.axes(grid.dimensions());
    int last = axes.size() - 1;
    double[][] positions = mesh.coordinates();
    Point point = new Point();
    point.set(Variable.T, time);
    for (int line = 0; line < grid.size(); line += positions[last].length) {
      for (int axis = 0; axis < last; axis++) {
        point.set(axes.get(axis), positions[axis][grid.index(axis, line)]);
      }
      writeLine(formula, point, axes.get(last), positions[last], values, start + line);
    }
  }

  private static void writeLine(
      Formula formula, Point point, Variable axis, double[] positions, double[] values, int start) {
    if (!formula.reads(axis)) {
      Arrays.fill(values, start, start + positions.length, formula.evaluate(point));
      return;
    }
    for (int j = 0; j < positions.length; j++) {
      point.set(axis, positions[j]);
      values[start + j] = formula.evaluate(point);
    }
  }
}
