package dev.breather.spectral.plain;

import dev.breather.api.Grid;
import dev.breather.api.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Applies an operation to every line of an array along one axis, which may change its length. */
public final class LinePass {

  /** Neighbouring lines are gathered together, so that a cache line is fetched once. */
  private static final int BATCH = 8;

  private static final int POINTS_PER_TASK = 1 << 15;
  private static final int MAX_TASKS = 32;
  private static final double[] NONE = {};

  private final int length;
  private final int resultLength;
  private final int stride;
  private final int lines;
  private final LineOperation[] operations;
  private final double[][][] buffers;
  private final double[][][] results;
  private final IntConsumer task = this::runTask;
  private double[] source = NONE;
  private double[] target = NONE;

  LinePass(Grid grid, int axis, int resultLength, Supplier<LineOperation> operation) {
    length = grid.axis(axis).points();
    stride = grid.stride(axis);
    lines = grid.size() / length;
    this.resultLength = resultLength;

    int tasks =
        Math.max(1, Math.min(Math.min(MAX_TASKS, lines / BATCH), grid.size() / POINTS_PER_TASK));
    operations = new LineOperation[tasks];
    Arrays.setAll(operations, index -> operation.get());
    int batch = lines == 1 ? 0 : Math.min(BATCH, stride);
    buffers = new double[tasks][batch][length];
    results = resultLength == length ? buffers : new double[tasks][batch][resultLength];
  }

  /** To the coefficients, or back to the values. */
  public static LinePass transform(Grid grid, int axis, LineTransform line, boolean forward) {
    return new LinePass(grid, axis, line.points(), () -> transform(line.forThread(), forward));
  }

  private static LineOperation transform(LineTransform line, boolean forward) {
    return forward ? (data, same) -> line.forward(data) : (data, same) -> line.inverse(data);
  }

  /** The arrays must be the same one exactly if the length stays. */
  public void run(double[] from, double[] to, Workers workers) {
    if (lines == 1) {
      operations[0].apply(from, to);
      return;
    }
    source = from;
    target = to;
    workers.forEach(buffers.length, task);
    // The caller may need the memory of these arrays for its next ones.
    source = NONE;
    target = NONE;
  }

  private void runTask(int index) {
    int end = (int) ((long) lines * (index + 1) / buffers.length);
    int line = (int) ((long) lines * index / buffers.length);
    while (line < end) {
      int outer = line / stride;
      int inner = line % stride;
      int count = Math.min(BATCH, Math.min(end - line, stride - inner));
      gather(outer * length * stride + inner, buffers[index], count);
      for (int i = 0; i < count; i++) {
        operations[index].apply(buffers[index][i], results[index][i]);
      }
      scatter(outer * resultLength * stride + inner, results[index], count);
      line += count;
    }
  }

  private void gather(int start, double[][] batch, int count) {
    if (stride == 1) {
      System.arraycopy(source, start, batch[0], 0, length);
      return;
    }
    for (int j = 0; j < length; j++) {
      for (int i = 0; i < count; i++) {
        batch[i][j] = source[start + j * stride + i];
      }
    }
  }

  private void scatter(int start, double[][] batch, int count) {
    if (stride == 1) {
      System.arraycopy(batch[0], 0, target, start, resultLength);
      return;
    }
    for (int j = 0; j < resultLength; j++) {
      for (int i = 0; i < count; i++) {
        target[start + j * stride + i] = batch[i][j];
      }
    }
  }
}
