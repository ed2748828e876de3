package dev.breather.runner.simulation;

import dev.breather.api.Grid;
import dev.breather.api.Setup;
import dev.breather.runner.formula.ArrayFormula;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import java.util.Arrays;

/** A formula in the position and the time, on the points of a mesh. Threads may share it. */
public final class Profile {
  private final ArrayFormula formula;
  private final boolean moves;
  private final double[] values;
  private double time = Double.NaN;

  private record Points(Mesh mesh) implements Setup {
    @Override
    public double parameter(String name) {
      throw new IllegalArgumentException("a parsed formula has its parameters filled in");
    }

    @Override
    public Grid grid() {
      return mesh.grid();
    }

    @Override
    public double coordinate(int axis, int point) {
      return mesh.coordinate(axis, point);
    }
  }

  public Profile(Formula formula, Mesh mesh) {
    this.formula = new ArrayFormula(0, 1, formula, new Points(mesh));
    moves = formula.reads(Variable.T);
    values = new double[mesh.grid().size()];
  }

  /** Its own array, which holds until it is asked for another time. */
  public synchronized double[] at(double t) {
    if (Double.isNaN(time) || (moves && t != time)) {
      Arrays.fill(values, 0);
      formula.apply(values, 0, values.length, t);
      time = t;
    }
    return values;
  }
}
