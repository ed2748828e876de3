package dev.breather.spectral.plain;

import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Workers;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Derivatives and values along the lines of a grid. It prepares an axis when first asked. */
public final class TensorCalculus implements Calculus {
  private final Grid grid;
  private final IntFunction<LineTransform> lineOfAxis;
  private final Workers workers;
  private final Map<Integer, LineTransform> lines = new HashMap<>();
  private final Map<Integer, LinePass> derivatives = new HashMap<>();

  public TensorCalculus(Grid grid, IntFunction<LineTransform> lineOfAxis, Workers workers) {
    this.grid = grid;
    this.lineOfAxis = lineOfAxis;
    this.workers = workers;
  }

  private LineTransform line(int axis) {
    return lines.computeIfAbsent(axis, lineOfAxis::apply);
  }

  @Override
  public void differentiate(int axis, double[] values, double[] out) {
    LinePass pass = derivatives.get(axis);
    if (pass == null) {
      pass = new LinePass(grid, axis, grid.axis(axis).points(), line(axis).derivative());
      derivatives.put(axis, pass);
    }
    System.arraycopy(values, 0, out, 0, grid.size());
    pass.run(out, out, workers);
  }

  @Override
  public double[] weightsAt(int axis, double position, int order) {
    if (order != 0 && order != 1) {
      throw new IllegalArgumentException("the order must be 0 or 1, not " + order);
    }
    return line(axis).weightsAt(position, order);
  }
}
