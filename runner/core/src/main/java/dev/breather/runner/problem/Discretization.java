package dev.breather.runner.problem;

import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.plugin.Loaded;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How a problem is discretised in space. */
public record Discretization(Loaded<Space> space, List<Integer> points, boolean dealias) {
  /** 512³. One record of a larger grid would soon pass what NetCDF classic can hold. */
  public static final long MAX_POINTS = 1 << 27;

  /** The space of one axis. */
  public Loaded<Space> space(int axis) {
    return space.provider() instanceof SpaceProduct product ? product.axes().get(axis) : space;
  }

  /** The lower and the upper wall of an axis, or none if it is periodic. */
  public List<Wall> walls(int axis) {
    return space(axis).provider().walls();
  }

  /** Whether all axes have {@link Space#hasFixedWaves fixed waves}. */
  public boolean hasFixedWaves() {
    return IntStream.range(0, points.size())
        .allMatch(axis -> space(axis).provider().hasFixedWaves());
  }

  /** The number of grid points. */
  public long size() {
    long size = 1;
    for (int count : points) {
      size = Math.multiplyExact(size, (long) count);
    }
    return size;
  }

  /** As configs write it: 128, or 32x64. */
  public String shape() {
    return points.stream().map(String::valueOf).collect(Collectors.joining("x"));
  }

  public Discretization withPoints(List<Integer> others) {
    return new Discretization(space, others, dealias);
  }

  public Discretization withSpace(Loaded<Space> other) {
    return new Discretization(other, points, dealias);
  }

  /** The same without dealiasing. */
  public Discretization aliased() {
    return new Discretization(space, points, false);
  }

  /** The grid on which a dealiased force is evaluated. */
  public Discretization padded() {
    return aliased().scaled(2);
  }

  /** The same space with each count multiplied, and rounded up. */
  public Discretization scaled(double factor) {
    return withPoints(points.stream().map(count -> (int) Math.ceil(count * factor)).toList());
  }

  /** This grid, halved until it has no more than this many points. */
  public Discretization atMost(long size) {
    return size() <= size ? this : scaled(0.5).atMost(size);
  }

  /** The same space on the coarsest grid that is as fine as both on every axis. */
  public Discretization covering(Discretization other) {
    return withPoints(
        IntStream.range(0, points.size())
            .mapToObj(i -> Math.max(points.get(i), other.points.get(i)))
            .toList());
  }

  /** Whether a constant meets the conditions of all its walls, so that the mean is free to move. */
  public boolean holdsConstants() {
    return IntStream.range(0, points.size())
        .mapToObj(this::walls)
        .flatMap(List::stream)
        .allMatch(Wall.FREE::equals);
  }

  public boolean isLattice() {
    return space(0).provider().isLattice();
  }

  /** The dimensions that its first axis stands for. */
  public int radial() {
    return space(0).provider().radialDimensions();
  }
}
