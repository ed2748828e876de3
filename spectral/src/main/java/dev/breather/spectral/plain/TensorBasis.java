package dev.breather.spectral.plain;

import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Products of one real function for each axis, which are eigenfunctions of the Laplacian too. */
public final class TensorBasis implements Basis {
  private final Grid grid;

  private final Workers workers;
  private final LineTransform[] lines;
  private final LinePass[] forward;
  private final LinePass[] inverse;

  public TensorBasis(Grid grid, IntFunction<LineTransform> lineOfAxis, Workers workers) {
    this.grid = grid;

    this.workers = workers;
    lines = new LineTransform[grid.dimensions()];
    forward = new LinePass[lines.length];
    inverse = new LinePass[lines.length];
    for (int axis = 0; axis < lines.length; axis++) {
      LineTransform line = lineOfAxis.apply(axis);
      lines[axis] = line;
      forward[axis] = LinePass.transform(grid, axis, line, /* forward= */ true);
      inverse[axis] = LinePass.transform(grid, axis, line, /* forward= */ false);
    }
  }

  public LineTransform line(int axis) {
    return lines[axis];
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
    double sum = 0;
    for (int axis = 0; axis < lines.length; axis++) {
      sum += lines[axis].eigenvalue(grid.index(axis, coefficient));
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
    return Optional.of(new SpectralInterpolation(grid, target, axis -> lines[axis], workers));
  }

  @Override
  public Optional<double[]> quadrature(int axis) {
    return lines[axis].quadrature();
  }

  @Override
  public Optional<double[]> innerProduct(int axis) {
    return lines[axis].innerProduct();
  }

  @Override
  public Optional<Calculus> calculus() {
    return Optional.of(new TensorCalculus(grid, axis -> lines[axis], workers));
  }

  @Override
  public String toString() {
    return Arrays.stream(lines)
        .map(LineTransform::engine)
        .distinct()
        .collect(Collectors.joining(" and "));
  }
}
