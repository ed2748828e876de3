package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.runner.problem.Lines;
import dev.breather.runner.problem.Medium;
import java.util.Arrays;
import java.util.List;

/** The damping by which walls let waves out. It lies on the points of those walls alone. */
public final class Outlets {
  /** For all fields, in the user's clock. Empty if there is no such wall. */
  final double[] rates;

  private final Mesh mesh;

  public Outlets(Dynamics dynamics) {
    mesh = dynamics.mesh();
    List<Medium> media = dynamics.problem().media();
    rates =
        new double[media.stream().allMatch(medium -> medium.outlets().isEmpty()) ? 0 : mesh.size()];
    for (int field = 0; field < media.size(); field++) {
      for (Medium.Outlet outlet : media.get(field).outlets()) {
        double tension =
            Double.isNaN(outlet.tension())
                ? dynamics.frequencies().speedSquared(field)
                    * dynamics.clockRate()
                    * dynamics.clockRate()
                : outlet.tension();
        add(
            field,
            outlet,
            Double.isNaN(outlet.pace()) ? Math.sqrt(tension) : tension / outlet.pace());
      }
    }
  }

  private void add(int field, Medium.Outlet outlet, double rate) {
    Grid grid = mesh.grid();
    Axis side = grid.axis(outlet.axis());
    int node = outlet.isUpper() ? side.points() - 1 : 0;
    double share =
        mesh.basis()
            .innerProduct(outlet.axis())
            .map(shares -> shares[node])
            .orElse(1.0 / side.points());
    double density =
        mesh.wallShare(outlet.axis(), outlet.isUpper() ? side.upper() : side.lower()) / share;
    for (int start : Lines.starts(grid, outlet.axis())) {
      rates[field * grid.size() + start + node * grid.stride(outlet.axis())] += rate * density;
    }
  }

  public double fastest() {
    return Arrays.stream(rates).max().orElse(0);
  }

  /** Adds a multiple of their force on the lift's own motion. */
  void addDragOnLift(double factor, double t, double[] scratch, double[] out) {
    if (rates.length > 0 && !mesh.lift().isZero()) {
      mesh.lift().rates().write(scratch, t);
      for (int j = 0; j < rates.length; j++) {
        out[j] += factor * rates[j] * scratch[j];
      }
    }
  }
}
