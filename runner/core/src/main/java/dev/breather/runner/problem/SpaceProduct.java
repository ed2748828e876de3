package dev.breather.runner.problem;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.plugin.Loaded;
import java.util.List;
import java.util.stream.Collectors;

/** One space for each axis, each with its own walls. */
public record SpaceProduct(List<Loaded<Space>> axes) implements Space {
  @Override
  public String name() {
    return axes.stream().map(Loaded::name).collect(Collectors.joining(" x "));
  }

  /** That of the first axis. {@link Discretization#walls} tells those of each. */
  @Override
  public Boundary boundary() {
    return axes.get(0).provider().boundary();
  }

  /** Those of all axes in turn, so that products with other walls differ. */
  @Override
  public List<Wall> walls() {
    return axes.stream().flatMap(axis -> axis.provider().walls().stream()).toList();
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    List<Space> spaces = axes.stream().map(Loaded::provider).toList();
    return spaces
        .get(0)
        .product(spaces, grid, host)
        .orElseGet(() -> new JoinedBasis(spaces, grid, host));
  }
}
