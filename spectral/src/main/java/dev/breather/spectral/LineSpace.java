package dev.breather.spectral;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import dev.breather.spectral.batch.BatchBasis;
import dev.breather.spectral.batch.SmoothCounts;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.TensorBasis;
import dev.breather.spectral.vector.SpectralVectors;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A built-in space. It has a transform for one axis, so any of them can be joined. */
interface LineSpace extends Space {
  LineTransform line(Axis axis);

  @Override
  default Basis basis(Grid grid, Host host) {
    return basis(grid, axis -> line(grid.axis(axis)), host.workers());
  }

  private static Basis basis(Grid grid, IntFunction<LineTransform> lines, Workers workers) {
    TensorBasis plain = new TensorBasis(grid, lines, workers);
    return SpectralVectors.isUsable() ? BatchBasis.of(grid, plain, workers) : plain;
  }

  @Override
  default double transformCost(int points) {
    return SmoothCounts.isSmooth(points) ? 1.5 : Space.super.transformCost(points);
  }

  @Override
  default Optional<Basis> product(List<Space> axes, Grid grid, Host host) {
    if (!axes.stream().allMatch(LineSpace.class::isInstance)) {
      return Optional.empty();
    }
    if (axes.stream().allMatch(FourierSpace.class::isInstance)) {
      return Optional.of(basis(grid, host));
    }
    return Optional.of(
        basis(grid, axis -> ((LineSpace) axes.get(axis)).line(grid.axis(axis)), host.workers()));
  }
}
