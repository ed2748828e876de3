package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import java.util.Arrays;

/**
 * Chebyshev's polynomials, as the cosine series of θ with x = centre − half·cos θ. It serves to
 * sample and to judge smoothness, never to take steps. Its wavenumber for degree n is nπ/length.
 */
final class ChebyshevSpace implements Space {
  static final Loaded<Space> LOADED =
      new Loaded<>("chebyshev", new ChebyshevSpace(), Origin.of(ChebyshevSpace.class));

  @Override
  public String name() {
    return "chebyshev";
  }

  @Override
  public Boundary boundary() {
    return Boundary.NEUMANN;
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    Basis cosine = host.space("cosine").basis(grid, host);
    return new Basis() {
      @Override
      public double[] coordinates(int axis) {
        Axis side = grid.axis(axis);
        double[] points = new double[side.points()];
        Arrays.setAll(
            points,
            j ->
                side.lower()
                    + side.length()
                        * (1 - StrictMath.cos(Math.PI * (j + 0.5) / points.length))
                        / 2);
        return points;
      }

      @Override
      public void toCoefficients(double[] data) {
        cosine.toCoefficients(data);
      }

      @Override
      public void toValues(double[] data) {
        cosine.toValues(data);
      }

      @Override
      public double wavenumber(int axis, int coefficient) {
        return cosine.wavenumber(axis, coefficient);
      }

      @Override
      public double eigenvalue(int coefficient) {
        return cosine.eigenvalue(coefficient);
      }

      @Override
      public double weight(int coefficient) {
        return cosine.weight(coefficient);
      }
    };
  }
}
