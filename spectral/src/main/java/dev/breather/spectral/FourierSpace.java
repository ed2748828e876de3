package dev.breather.spectral;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.spectral.plain.FourierLine;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.vector.SpectralVectors;
import dev.breather.spectral.vector.VectorFourierBasis;

/** Trigonometric interpolation on a periodic box. */
public final class FourierSpace implements LineSpace {
  private static final boolean VECTORS = SpectralVectors.isUsable();

  @Override
  public String name() {
    return "fourier";
  }

  @Override
  public String description() {
    return "Fourier pseudospectral, periodic";
  }

  @Override
  public Boundary boundary() {
    return Boundary.PERIODIC;
  }

  @Override
  public boolean hasFixedWaves() {
    return true;
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    return VECTORS && VectorFourierBasis.suits(grid)
        ? new VectorFourierBasis(grid, host.workers())
        : LineSpace.super.basis(grid, host);
  }

  @Override
  public LineTransform line(Axis axis) {
    return new FourierLine(axis);
  }

  @Override
  public double transformCost(int points) {
    return Integer.bitCount(points) == 1 ? 1 : LineSpace.super.transformCost(points);
  }
}
