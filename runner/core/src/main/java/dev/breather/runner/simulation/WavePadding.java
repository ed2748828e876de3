package dev.breather.runner.simulation;

import dev.breather.api.Model;
import dev.breather.api.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Pads by moving each coefficient to its place among those of the finer mesh. */
final class WavePadding implements Padding {
  private static final int CHUNK = 1 << 14;
  private static final double[] NONE = {};

  private final WaveMap waves;
  private final Mesh fine;
  private final Workers workers;
  private final int fields;
  private final double[] buffer;

  /** The places of the shorter waves are never written, and so stay 0. */
  private double[] padded = NONE;

  private final IntConsumer chunk = this::moveChunk;

  // The arguments of the call under way. As fields, they let the task above be made only once.
  private double[] coarseArray = NONE;
  private double[] fineArray = NONE;
  private int field;
  private Way way = Way.UP;

  private enum Way {
    UP,
    DOWN
  }

  WavePadding(WaveMap waves, Mesh coarse, Mesh fine, Workers workers) {
    this.waves = waves;
    this.fine = fine;
    this.workers = workers;
    fields = coarse.size() / coarse.grid().size();
    buffer = new double[fine.size()];
  }

  @Override
  public double[] buffer() {
    return buffer;
  }

  @Override
  public void pad(double[] q, double[] values, double[] scratch) {
    Arrays.fill(values, 0);
    move(q, values, Way.UP);
    fine.toValues(values);
  }

  @Override
  public void cut(double[] values, double[] out) {
    System.arraycopy(values, 0, buffer, 0, buffer.length);
    fine.toCoefficients(buffer);
    move(out, buffer, Way.DOWN);
  }

  @Override
  public void force(Model model, double[] q, double t, double[] out) {
    if (padded.length == 0) {
      padded = new double[buffer.length];
    }
    move(q, padded, Way.UP);
    fine.applyForce(model, workers, padded, t, buffer);
    move(out, buffer, Way.DOWN);
  }

  private void move(double[] coarseSide, double[] fineSide, Way direction) {
    coarseArray = coarseSide;
    fineArray = fineSide;
    way = direction;
    for (field = 0; field < fields; field++) {
      if (waves.size() <= CHUNK) {
        moveChunk(0);
      } else {
        workers.forEach((waves.size() + CHUNK - 1) / CHUNK, chunk);
      }
      if (way == Way.UP) {
        waves.padShared(field, coarseSide, fineSide);
      } else {
        waves.cutShared(field, coarseSide, fineSide);
      }
    }
    // The caller may need the memory of these arrays for its next ones.
    coarseArray = NONE;
    fineArray = NONE;
  }

  private void moveChunk(int index) {
    int end = Math.min(waves.size(), (index + 1) * CHUNK);
    if (way == Way.UP) {
      waves.padPartners(field, coarseArray, fineArray, index * CHUNK, end);
    } else {
      waves.cutPartners(field, coarseArray, fineArray, index * CHUNK, end);
    }
  }
}
