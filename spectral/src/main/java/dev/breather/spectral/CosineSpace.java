package dev.breather.spectral;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.spectral.plain.TensorBasis;
import dev.breather.spectral.plain.WallLine;

/** Cosine series, for walls that no flux passes. */
public final class CosineSpace implements Space {
  @Override
  public String name() {
    return "cosine";
  }

  @Override
  public String description() {
    return "cosine series: no flux through the walls";
  }

  @Override
  public Boundary boundary() {
    return Boundary.NEUMANN;
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    return new TensorBasis(grid, axis -> new WallLine(axis, false), host.workers());
  }
}
