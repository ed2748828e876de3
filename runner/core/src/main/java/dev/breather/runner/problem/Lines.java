package dev.breather.runner.problem;

import dev.breather.api.Grid;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Applies an operation on single lines to all lines along one axis, of one field or of many. */
public final class Lines {
  private final int stride;
  private final double[] line;
  private final double[] result;

  /** The results may be longer or shorter than the lines. */
  public Lines(Grid grid, int axis, int resultLength) {
    stride = grid.stride(axis);
    line = new double[grid.axis(axis).points()];
    result = new double[resultLength];
  }

  /** The grid points at which the lines along an axis begin. */
  public static int[] starts(Grid grid, int axis) {
    Lines lines = new Lines(grid, axis, 0);
    int length = lines.line.length;
    return IntStream.range(0, grid.size() / length)
        .map(index -> lines.start(index, length))
        .toArray();
  }

  /** The two arrays may be the same if the length stays. */
  public void map(double[] from, double[] to, BiConsumer<double[], double[]> operation) {
    for (int index = 0; index < from.length / line.length; index++) {
      gather(from, index);
      operation.accept(line, result);
      scatter(result, to, index);
    }
  }

  /** For an operation that works in place. */
  public void replace(double[] data, Consumer<double[]> operation) {
    for (int index = 0; index < data.length / line.length; index++) {
      gather(data, index);
      operation.accept(line);
      scatter(line, data, index);
    }
  }

  private int start(int index, int length) {
    return index / stride * stride * length + index % stride;
  }

  private void gather(double[] from, int index) {
    int start = start(index, line.length);
    for (int j = 0; j < line.length; j++) {
      line[j] = from[start + j * stride];
    }
  }

  private void scatter(double[] values, double[] to, int index) {
    int start = start(index, values.length);
    for (int j = 0; j < values.length; j++) {
      to[start + j * stride] = values[j];
    }
  }
}
