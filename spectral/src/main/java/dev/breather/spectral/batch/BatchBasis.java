package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import dev.breather.spectral.plain.TensorBasis;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The functions and amplitudes of a {@link TensorBasis}, in another order and by faster transforms.
 */
public final class BatchBasis implements Basis {
  private static final int FORCE_POINTS_PER_TASK = 1 << 14;
  private static final double[] NONE = {};

  private final TensorBasis plain;
  private final int size;
  private final Workers workers;

  private final Grid grid;
  private final Transform transform;

  // The arguments of the force under way. As fields, they let the task be made only once.
  private final IntConsumer forceTask = this::applyForceToPart;
  private Model force = (u, from, to, t) -> {};
  private double[] values = NONE;
  private double time;

  BatchBasis(Grid grid, TensorBasis plain, KernelsAndThreads crew) {
    this.grid = grid;
    this.plain = plain;
    workers = crew.workers();
    size = grid.size();
    transform =
        grid.dimensions() == 1
            ? ofLine(SeriesKind.of(plain.line(0)).orElseThrow(), size, crew)
            : new AxisTransform(grid, plain, crew);
  }

  private static Transform ofLine(SeriesKind kind, int points, KernelsAndThreads crew) {
    return NarrowFold.suits(points)
        ? new NarrowFold(kind, points, crew)
        : new FoldedTransform(kind, Fold.of(points), crew);
  }

  /** The plain basis itself, if none of its axes suits. */
  public static Basis of(Grid grid, TensorBasis plain, Workers workers) {
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (AxisTransform.suits(grid, axis, plain.line(axis))) {
        return new BatchBasis(grid, plain, new KernelsAndThreads(workers, KernelWarmUp::kernels));
      }
    }
    return plain;
  }

  @Override
  public void toCoefficients(double[] data) {
    requireSize(data);
    transform.forward(data);
  }

  @Override
  public void toValues(double[] data) {
    requireSize(data);
    transform.inverse(data, data);
  }

  @Override
  public void applyForce(Model model, double[] q, double t, double[] out) {
    requireSize(q);
    requireSize(out);
    if (model.isHomogeneous()) {
      transform.applyHomogeneous(model, q, t, out);
      return;
    }
    transform.inverse(q, out);
    if (size <= FORCE_POINTS_PER_TASK) {
      model.force(out, 0, size, t);
    } else {
      force = model;
      values = out;
      time = t;
      workers.forEach((size - 1) / FORCE_POINTS_PER_TASK + 1, forceTask);
      values = NONE;
    }
    transform.forward(out);
  }

  private void applyForceToPart(int part) {
    int from = part * FORCE_POINTS_PER_TASK;
    force.force(values, from, from + Math.min(FORCE_POINTS_PER_TASK, size - from), time);
  }

  /** The launcher turns off the kernels' own checks. */
  private void requireSize(double[] data) {
    if (data.length != size) {
      throw new IllegalArgumentException("the arrays must have the length " + size);
    }
  }

  int plainIndex(int coefficient) {
    return transform.plainIndex(coefficient);
  }

  @Override
  public double[] coordinates(int axis) {
    return plain.coordinates(axis);
  }

  @Override
  public double wavenumber(int axis, int coefficient) {
    return plain.wavenumber(axis, plainIndex(coefficient));
  }

  @Override
  public double eigenvalue(int coefficient) {
    return plain.eigenvalue(plainIndex(coefficient));
  }

  @Override
  public double weight(int coefficient) {
    return plain.weight(plainIndex(coefficient));
  }

  @Override
  public Optional<Interpolation> interpolationTo(Grid target) {
    return plain.interpolationTo(target);
  }

  @Override
  public Optional<double[]> quadrature(int axis) {
    return plain.quadrature(axis);
  }

  @Override
  public Optional<double[]> innerProduct(int axis) {
    return plain.innerProduct(axis);
  }

  @Override
  public Optional<Calculus> calculus() {
    return plain.calculus();
  }

  @Override
  public String toString() {
    return IntStream.range(0, grid.dimensions())
        .mapToObj(
            axis ->
                !AxisTransform.suits(grid, axis, plain.line(axis))
                    ? plain.line(axis).engine()
                    : "Vector API transform in batches, " + Long.SIZE * LANES + " bits")
        .distinct()
        .collect(Collectors.joining(" and "));
  }
}
