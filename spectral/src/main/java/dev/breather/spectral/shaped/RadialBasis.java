package dev.breather.spectral.shaped;

import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a disc and a ball share: their measure, and derivatives and other grids through the weights
 * of a position.
 */
abstract class RadialBasis implements Basis, Calculus {
  final double radius;

  private final int dimensions;

  RadialBasis(Grid grid, int dimensions) {
    if (grid.dimensions() > 1 || grid.axis(0).lower() != 0) {
      throw new IllegalArgumentException("a radius is one axis, from 0 to R");
    }
    radius = grid.axis(0).upper();
    this.dimensions = dimensions;
  }

  @Override
  public final OptionalDouble measure(int axis) {
    return OptionalDouble.of(Math.PI * radius * radius * (dimensions == 2 ? 1 : 4 * radius / 3));
  }

  @Override
  public final double density(int axis, double position) {
    return dimensions * position / radius * (dimensions == 2 ? 1 : position / radius);
  }

  /** The last point also stands for the rim, so that a constant has its own mean. */
  @Override
  public Optional<double[]> quadrature(int axis) {
    double[] shares = innerProduct(axis).orElseThrow();
    shares[shares.length - 1] += 1 - Arrays.stream(shares).sum();
    return Optional.of(shares);
  }

  @Override
  public final Optional<Calculus> calculus() {
    return Optional.of(this);
  }
}
