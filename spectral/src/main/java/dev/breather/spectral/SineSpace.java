package dev.breather.spectral;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.spectral.plain.TensorBasis;
import dev.breather.spectral.plain.WallLine;

/** Sine series, for u = 0 at the walls. */
public final class SineSpace implements Space {
  @Override
  public String name() {
    return "sine";
  }

  @Override
  public String description() {
    return "sine series: u = 0 at the walls";
  }

  @Override
  public Boundary boundary() {
    return Boundary.DIRICHLET;
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    return new TensorBasis(grid, axis -> new WallLine(axis, true), host.workers());
  }
}
