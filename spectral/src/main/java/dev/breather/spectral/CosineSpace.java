package dev.breather.spectral;

import dev.breather.api.Axis;
import dev.breather.api.Boundary;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.WallLine;

/** Cosine series, for walls that no flux passes. */
public final class CosineSpace implements LineSpace {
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
  public boolean hasFixedWaves() {
    return true;
  }

  @Override
  public LineTransform line(Axis axis) {
    return new WallLine(axis, /* sine= */ false);
  }
}
