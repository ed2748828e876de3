package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import dev.breather.spectral.plain.LineTransform;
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

  /** From values to coefficients. */
  private final Stage[] stages;

  // The arguments of the force under way. As fields, they let the task be made only once.
  private final IntConsumer forceTask = this::applyForceToPart;
  private Model force = (u, from, to, t) -> {};
  private double[] values = NONE;
  private double time;

  private BatchBasis(Grid grid, TensorBasis plain, Workers workers) {
    this.plain = plain;
    this.workers = workers;
    size = grid.size();
    stages =
        grid.dimensions() == 1
            ? lineStages()
            : IntStream.range(0, grid.dimensions())
                .mapToObj(axis -> axisStage(grid, axis))
                .toArray(Stage[]::new);
  }

  /** The plain basis itself, if none of its axes suits. */
  public static Basis of(Grid grid, TensorBasis plain, Workers workers) {
    boolean suits =
        IntStream.range(0, grid.dimensions()).anyMatch(axis -> suits(grid, axis, plain.line(axis)));
    return suits ? new BatchBasis(grid, plain, workers) : plain;
  }

  /** An axis needs enough lines to fill a vector, and the last one enough points too. */
  private static boolean suits(Grid grid, int axis, LineTransform line) {
    int points = line.points();
    if (LANES < 2 || SeriesKind.of(line).isEmpty() || !Counts.isSmooth(points)) {
      return false;
    }
    if (axis < grid.dimensions() - 1) {
      return grid.stride(axis) >= LANES;
    }
    return points >= LANES && (axis == 0 || grid.size() / points >= LANES);
  }

  private Stage[] lineStages() {
    SeriesKind series = SeriesKind.of(plain.line(0)).orElseThrow();
    Fold fold = Fold.of(size);
    ColumnStage columns =
        new ColumnStage(
            new PanelSeries(SeriesKind.FOURIER, fold.rows(), fold::row),
            1,
            fold.columns(),
            workers);
    return new Stage[] {
      series == SeriesKind.FOURIER ? columns : new WallStage(series, size, columns),
      new TwistStage(series, fold, workers)
    };
  }

  private Stage axisStage(Grid grid, int axis) {
    LineTransform line = plain.line(axis);
    if (!suits(grid, axis, line)) {
      return new PlainStage(grid, axis, line, workers);
    }
    PanelSeries series = new PanelSeries(SeriesKind.of(line).orElseThrow(), line.points());
    int lines = size / line.points();
    return axis == grid.dimensions() - 1
        ? new RowStage(series, lines, workers)
        : new ColumnStage(series, lines / grid.stride(axis), grid.stride(axis), workers);
  }

  @Override
  public void toCoefficients(double[] data) {
    requireSize(data);
    forward(0, data);
  }

  @Override
  public void toValues(double[] data) {
    requireSize(data);
    for (int i = stages.length - 1; i >= 0; i--) {
      stages[i].inverse(data, data);
    }
  }

  @Override
  public void applyForce(Model model, double[] q, double t, double[] out) {
    requireSize(q);
    requireSize(out);
    for (int i = stages.length - 1; i > 0; i--) {
      stages[i].inverse(i == stages.length - 1 ? q : out, out);
    }
    if (stages[0].applyFused(model, out, t)) {
      forward(1, out);
      return;
    }
    stages[0].inverse(out, out);
    if (size <= FORCE_POINTS_PER_TASK) {
      model.force(out, 0, size, t);
    } else {
      force = model;
      values = out;
      time = t;
      workers.forEach((size - 1) / FORCE_POINTS_PER_TASK + 1, forceTask);
      values = NONE;
    }
    forward(0, out);
  }

  private void applyForceToPart(int part) {
    int from = part * FORCE_POINTS_PER_TASK;
    force.force(values, from, from + Math.min(FORCE_POINTS_PER_TASK, size - from), time);
  }

  private void forward(int firstStage, double[] data) {
    for (int i = firstStage; i < stages.length; i++) {
      stages[i].forward(data, data);
    }
  }

  /** The launcher turns off the kernels' own checks. */
  private void requireSize(double[] data) {
    if (data.length != size) {
      throw new IllegalArgumentException("the arrays must have the length " + size);
    }
  }

  int plainIndex(int coefficient) {
    return stages[stages.length - 1].plainIndex(coefficient);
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
    return IntStream.range(0, stages.length)
        .mapToObj(
            axis ->
                stages[axis] instanceof PlainStage
                    ? plain.line(axis).engine()
                    : "Vector API transform in batches, " + Long.SIZE * LANES + " bits")
        .distinct()
        .collect(Collectors.joining(" and "));
  }
}
