package dev.breather.runner.simulation;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.Workers;
import java.util.function.IntConsumer;

/** A flow that moves each mode by itself, so that threads can share the modes in chunks. */
abstract class ChunkedFlow implements AdjustableFlow {
  private static final int CHUNK = 1 << 14;

  /** Long enough to hold many modes of one frequency. */
  private static final int SET_UP_CHUNK = 1 << 15;

  final int size;
  double duration;
  private final Workers workers;
  private final IntConsumer chunk = this::moveChunk;

  // The arguments of the call under way. As fields, they let the task above be made only once.
  private double[] positions = new double[0];
  private double[] velocities = positions;
  private double[] forces = positions;
  private double kick;

  ChunkedFlow(int size, double duration, Workers workers) {
    this.size = size;
    this.duration = duration;
    this.workers = workers;
  }

  /** Fills its tables, once they exist. */
  final void setUp() {
    workers.forEach(
        (size + SET_UP_CHUNK - 1) / SET_UP_CHUNK,
        index -> setUp(index * SET_UP_CHUNK, Math.min(size, (index + 1) * SET_UP_CHUNK)));
  }

  /** The same for a range of the modes, with the same bits on every machine. */
  abstract void setUp(int from, int to);

  /** Takes up a new duration. This runs in every substep, and StrictMath is slow or allocates. */
  abstract void retime();

  /** As {@link #kickAndApply}, for a range of the modes. */
  abstract void move(double[] q, double[] p, double weight, double[] g, int from, int to);

  @Override
  public void setDuration(double other) {
    if (other != duration) {
      duration = other;
      retime();
    }
  }

  @Override
  public void apply(double[] q, double[] p) {
    kickAndApply(q, p, 0, p);
  }

  @Override
  public void kickAndApply(double[] q, double[] p, double weight, double[] g) {
    if (q.length != size || p.length != size || g.length != size) {
      throw new IllegalArgumentException("a flow needs arrays of length size()");
    }
    if (size <= CHUNK) {
      move(q, p, weight, g, 0, size);
      return;
    }
    positions = q;
    velocities = p;
    forces = g;
    kick = weight;
    workers.forEach((size + CHUNK - 1) / CHUNK, chunk);
  }

  private void moveChunk(int index) {
    move(positions, velocities, kick, forces, index * CHUNK, Math.min(size, (index + 1) * CHUNK));
  }
}
