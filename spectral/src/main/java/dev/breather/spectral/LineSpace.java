package dev.breather.spectral;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.TensorBasis;
import java.util.List;
import java.util.Optional;

/** A built-in space. It has a transform for one axis, so any of them can be joined. */
interface LineSpace extends Space {
  LineTransform line(Axis axis);

  @Override
  default Basis basis(Grid grid, Host host) {
    return new TensorBasis(grid, axis -> line(grid.axis(axis)), host.workers());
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
        new TensorBasis(
            grid, axis -> ((LineSpace) axes.get(axis)).line(grid.axis(axis)), host.workers()));
  }
}
