package dev.breather.runner.simulation;

import dev.breather.api.Grid;
import dev.breather.api.Setup;
import dev.breather.runner.formula.ArrayFormula;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A formula in the position and the time, on the points of a mesh. Threads may share it while they
 * all ask for the same time, as they do within one evaluation of a force.
 */
public final class Profile {
  private static final double[][] NO_INPUTS = {};

  private final Formula formula;
  private final Mesh mesh;
  private final boolean moves;
  private @Nullable ArrayFormula loops;
  private double[] values = {};

  /** It is written after the values, so a thread that sees it sees them. */
  private volatile double time = Double.NaN;

  /** The points of a mesh, for the loops of a formula. */
  public record Points(Mesh mesh) implements Setup {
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
    this.formula = formula;
    this.mesh = mesh;
    moves = formula.reads(Variable.T);
  }

  /** Its own array, which holds until it is asked for another time. */
  public double[] at(double t) {
    double wanted = moves ? t : 0;
    if (time != wanted) {
      evaluate(wanted);
    }
    return values;
  }

  private synchronized void evaluate(double t) {
    if (time == t) {
      return;
    }
    ArrayFormula used = loops;
    if (used == null) {
      used = new ArrayFormula(List.of(formula), new Points(mesh));
      values = new double[mesh.grid().size()];
    }
    used.apply(NO_INPUTS, values, 0, values.length, t);
    // The loops hold arrays as large as the values.
    loops = moves ? used : null;
    time = t;
  }
}
