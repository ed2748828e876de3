package dev.breather.plugins.difference;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Interpolation;
import dev.breather.api.Space;
import java.util.Optional;

/**
 * The three-point Laplacian on a periodic grid. Fourier modes are its eigenvectors too, so it
 * borrows their transform and changes only the eigenvalues.
 */
public final class FiniteDifference implements Space {
  @Override
  public String name() {
    return "finite-difference";
  }

  @Override
  public String description() {
    return "second-order central differences, periodic";
  }

  @Override
  public Boundary boundary() {
    return Boundary.PERIODIC;
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    return new Stencil(grid, host.space("fourier").basis(grid, host));
  }

  private record Stencil(Grid grid, Basis fourier) implements Basis {
    /** The sum over the axes of (2/h sin(mu h/2))^2. */
    @Override
    public double eigenvalue(int coefficient) {
      double sum = 0;
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        double h = grid.axis(axis).spacing();
        double root = 2 / h * Math.sin(wavenumber(axis, coefficient) * h / 2);
        sum += root * root;
      }
      return sum;
    }

    @Override
    public double[] coordinates(int axis) {
      return fourier.coordinates(axis);
    }

    @Override
    public void toCoefficients(double[] data) {
      fourier.toCoefficients(data);
    }

    @Override
    public void toValues(double[] data) {
      fourier.toValues(data);
    }

    @Override
    public double wavenumber(int axis, int coefficient) {
      return fourier.wavenumber(axis, coefficient);
    }

    @Override
    public double weight(int coefficient) {
      return fourier.weight(coefficient);
    }

    @Override
    public Optional<Interpolation> interpolationTo(Grid target) {
      return fourier.interpolationTo(target);
    }
  }
}
