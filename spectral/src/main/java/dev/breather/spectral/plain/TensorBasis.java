package dev.breather.spectral.plain;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Workers;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Products of one real function for each axis, which are eigenfunctions of the Laplacian too. */
public final class TensorBasis implements Basis {
  private final Grid grid;
  private final Function<Axis, LineTransform> family;
  private final Workers workers;
  private final LineTransform[] lines;
  private final LinePass[] forward;
  private final LinePass[] inverse;

  public TensorBasis(Grid grid, Function<Axis, LineTransform> family, Workers workers) {
    this.grid = grid;
    this.family = family;
    this.workers = workers;
    lines = new LineTransform[grid.dimensions()];
    forward = new LinePass[lines.length];
    inverse = new LinePass[lines.length];
    for (int axis = 0; axis < lines.length; axis++) {
      LineTransform line = family.apply(grid.axis(axis));
      lines[axis] = line;
      forward[axis] = new LinePass(grid, axis, line.points(), (data, same) -> line.forward(data));
      inverse[axis] = new LinePass(grid, axis, line.points(), (data, same) -> line.inverse(data));
    }
  }

  @Override
  public double[] coordinates(int axis) {
    return IntStream.range(0, lines[axis].points()).mapToDouble(lines[axis]::coordinate).toArray();
  }

  @Override
  public void toCoefficients(double[] data) {
    for (LinePass pass : forward) {
      pass.run(data, data, workers);
    }
  }

  @Override
  public void toValues(double[] data) {
    for (LinePass pass : inverse) {
      pass.run(data, data, workers);
    }
  }

  @Override
  public double wavenumber(int axis, int coefficient) {
    return lines[axis].wavenumber(grid.index(axis, coefficient));
  }

  @Override
  public double eigenvalue(int coefficient) {
    return squaredWavenumber(this, lines.length, coefficient);
  }

  public static double squaredWavenumber(Basis basis, int dimensions, int coefficient) {
    double sum = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double wavenumber = basis.wavenumber(axis, coefficient);
      sum += wavenumber * wavenumber;
    }
    return sum;
  }

  @Override
  public double weight(int coefficient) {
    double product = 1;
    for (int axis = 0; axis < lines.length; axis++) {
      product *= lines[axis].weight(grid.index(axis, coefficient));
    }
    return product;
  }

  @Override
  public Optional<Interpolation> interpolationTo(Grid target) {
    return Optional.of(new SpectralInterpolation(grid, target, family, workers));
  }

  @Override
  public String toString() {
    return "JTransforms";
  }
}
