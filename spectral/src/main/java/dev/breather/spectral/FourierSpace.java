package dev.breather.spectral;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.spectral.plain.FourierLine;
import dev.breather.spectral.plain.TensorBasis;
import dev.breather.spectral.vector.VectorFourierBasis;
import dev.breather.spectral.vector.VectorModule;

/** Trigonometric interpolation on a periodic box. */
public final class FourierSpace implements Space {
  private static final boolean VECTORS = VectorModule.isUsable();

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
  public Basis basis(Grid grid, Host host) {
    return VECTORS && VectorFourierBasis.suits(grid)
        ? new VectorFourierBasis(grid, host.workers())
        : new TensorBasis(grid, FourierLine::new, host.workers());
  }
}
