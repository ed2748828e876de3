package dev.breather.spectral;

import dev.breather.api.Axis;
import dev.breather.api.Boundary;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.WallLine;

/** Sine series, for u = 0 at the walls. */
public final class SineSpace implements LineSpace {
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
  public boolean hasFixedWaves() {
    return true;
  }

  @Override
  public LineTransform line(Axis axis) {
    return new WallLine(axis, /* sine= */ true);
  }
}
