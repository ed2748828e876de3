package dev.breather.spectral.vector;

import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import dev.breather.spectral.plain.FourierLine;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.SpectralInterpolation;
import dev.breather.spectral.plain.TensorCalculus;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Fourier basis of {@link VectorTransform}: orthonormal plane waves, in the order of its tree.
 */
public final class VectorFourierBasis implements Basis {
  private final Grid grid;
  private final Workers workers;
  private final VectorTransform transform;
  private final int lanes = Butterflies.LANES;
  private final int[] pointBits;
  private final int[] strideBits;
  private final double[] fundamentals;
  private final double weight;

  public VectorFourierBasis(Grid grid, Workers workers) {
    this.grid = grid;
    this.workers = workers;
    transform = new VectorTransform(grid, workers);
    pointBits =
        grid.axes().stream()
            .mapToInt(axis -> Integer.numberOfTrailingZeros(axis.points()))
            .toArray();
    strideBits =
        IntStream.range(0, grid.dimensions())
            .map(axis -> Integer.numberOfTrailingZeros(grid.stride(axis)))
            .toArray();
    fundamentals = grid.axes().stream().mapToDouble(axis -> 2 * Math.PI / axis.length()).toArray();
    weight = 1.0 / grid.size();
  }

  /** Powers of two, with at least one leaf along the last axis. */
  public static boolean suits(Grid grid) {
    return Integer.bitCount(grid.size()) == 1
        && grid.axis(grid.dimensions() - 1).points() >= 2 * Butterflies.LANES;
  }

  @Override
  public double[] coordinates(int axis) {
    return IntStream.range(0, grid.axis(axis).points())
        .mapToDouble(point -> FourierLine.coordinate(grid.axis(axis), point))
        .toArray();
  }

  @Override
  public void toCoefficients(double[] data) {
    transform.forward(data);
  }

  @Override
  public void toValues(double[] data) {
    transform.inverse(data);
  }

  @Override
  public void applyForce(Model model, double[] q, double t, double[] out) {
    transform.applyForce(model, q, t, out);
  }

  @Override
  public double wavenumber(int axis, int coefficient) {
    int harmonic = harmonic(axis, coefficient);
    return fundamentals[axis] * Math.min(harmonic, (1 << pointBits[axis]) - harmonic);
  }

  /** Reads the path through the tree, which the bits of a coefficient's position spell out. */
  private int harmonic(int axis, int coefficient) {
    int last = pointBits.length - 1;
    int split = 0;
    int rest = coefficient;
    // Rows 0 and 1 of an axis, the mean and the Nyquist mode, stay real.
    while (split < last && rest >> strideBits[split] < 2) {
      if (split == axis) {
        return (rest >> strideBits[split]) << pointBits[axis] >> 1;
      }
      rest &= (1 << strideBits[split++]) - 1;
    }
    if (split == last && rest < 2 * lanes) {
      return Twiddles.harmonicOfRealLeaf(rest, lanes) * ((1 << pointBits[last]) / (2 * lanes));
    }
    // One bit chooses the real or the imaginary part, and the leading one stands for node 2.
    int path = (rest >> 1 & -lanes) | (rest & (lanes - 1));
    int node = (path + Integer.highestOneBit(path)) >> strideBits[axis];
    return pointBits[axis] == 0 ? 0 : Integer.reverse(node) >>> (Integer.SIZE - pointBits[axis]);
  }

  @Override
  public double eigenvalue(int coefficient) {
    double sum = 0;
    for (int axis = 0; axis < pointBits.length; axis++) {
      double wavenumber = wavenumber(axis, coefficient);
      sum += wavenumber * wavenumber;
    }
    return sum;
  }

  @Override
  public double weight(int coefficient) {
    return weight;
  }

  @Override
  public Optional<Interpolation> interpolationTo(Grid target) {
    return Optional.of(new SpectralInterpolation(grid, target, this::line, workers));
  }

  @Override
  public Optional<Calculus> calculus() {
    return Optional.of(new TensorCalculus(grid, this::line, workers));
  }

  private LineTransform line(int axis) {
    return new FourierLine(grid.axis(axis));
  }

  @Override
  public String toString() {
    return "Vector API transform, " + Long.SIZE * lanes + " bits";
  }
}
