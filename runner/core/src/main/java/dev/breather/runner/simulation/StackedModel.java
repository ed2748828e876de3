package dev.breather.runner.simulation;

import dev.breather.api.Basis;
import dev.breather.api.CoupledModel;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;

/**
 * A model of several fields, for arrays that hold them one after another. Each entry is replaced by
 * the force on its own field, or by the potential at its point, and the entries of the other fields
 * are read where they stand. It belongs to one thread.
 */
final class StackedModel implements Model {
  private static final int CHUNK = 1 << 14;

  private final CoupledModel own;
  private final int points;
  private final int count;

  // These are made when first needed, since most models are only asked for their clock.
  private double[][] fields = {};
  private double[][] directions = {};
  private double[] potential = {};

  private final IntConsumer chunk = this::forceOnChunk;

  /** The time of the call under way. As a field, it lets the task above be made only once. */
  private double time;

  StackedModel(CoupledModel own, int count, int points) {
    this.own = own;
    this.points = points;
    this.count = count;
  }

  /** As {@link Basis#applyForce}, for all fields. */
  void applyForce(Basis basis, Workers workers, double[] q, double t, double[] out) {
    if (fields.length == 0) {
      fields = new double[count][points];
    }
    // Each field is copied and transformed in one go, while it is in the cache.
    for (int field = 0; field < count; field++) {
      System.arraycopy(q, field * points, fields[field], 0, points);
      basis.toValues(fields[field]);
    }
    time = t;
    if (points <= CHUNK) {
      forceOnChunk(0);
    } else {
      workers.forEach((points + CHUNK - 1) / CHUNK, chunk);
    }
    for (int field = count - 1; field >= 0; field--) {
      basis.toCoefficients(fields[field]);
      System.arraycopy(fields[field], 0, out, field * points, points);
    }
  }

  private void forceOnChunk(int index) {
    own.force(fields, index * CHUNK, Math.min(points, (index + 1) * CHUNK), time);
  }

  /** The first grid point of a range of entries. One over several fields has them all. */
  private int first(int from, int to) {
    return from / points == (to - 1) / points ? from % points : 0;
  }

  private int end(int from, int to) {
    return from / points == (to - 1) / points ? (to - 1) % points + 1 : points;
  }

  private double[][] gather(double[] stacked, int from, int to, double[][] buffers) {
    double[][] parts = buffers.length == 0 ? new double[count][points] : buffers;
    int first = first(from, to);
    for (int field = 0; field < count; field++) {
      System.arraycopy(stacked, field * points + first, parts[field], first, end(from, to) - first);
    }
    return parts;
  }

  private void scatter(double[][] parts, double[] stacked, int from, int to) {
    for (int field = from / points; field * points < to; field++) {
      scatter(field, parts[field], stacked, from, to);
    }
  }

  private void scatter(int field, double[] part, double[] stacked, int from, int to) {
    int start = Math.max(from, field * points);
    int length = Math.min(to, (field + 1) * points) - start;
    System.arraycopy(part, start - field * points, stacked, start, length);
  }

  @Override
  public void force(double[] u, int from, int to, double t) {
    fields = gather(u, from, to, fields);
    own.force(fields, first(from, to), end(from, to), t);
    scatter(fields, u, from, to);
  }

  @Override
  public void potential(double[] u, int from, int to, double t) {
    evaluatePotential(u, from, to, t);
    spreadPotential(u, from, to);
  }

  /** The potential at all entries, with ½·weight·u² added for each field. */
  void potential(double[] u, double t, double[] weights) {
    evaluatePotential(u, 0, u.length, t);
    for (int field = 0; field < count; field++) {
      double[] values = fields[field];
      double half = weights[field] / 2;
      for (int j = 0; half != 0 && j < points; j++) {
        potential[j] += half * values[j] * values[j];
      }
    }
    spreadPotential(u, 0, u.length);
  }

  private void evaluatePotential(double[] u, int from, int to, double t) {
    if (potential.length == 0) {
      potential = new double[points];
    }
    fields = gather(u, from, to, fields);
    own.potential(fields, potential, first(from, to), end(from, to), t);
  }

  private void spreadPotential(double[] u, int from, int to) {
    for (int field = from / points; field * points < to; field++) {
      scatter(field, potential, u, from, to);
    }
  }

  @Override
  public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {

    fields = gather(u, from, to, fields);
    directions = gather(v, from, to, directions);
    own.derivative(fields, directions, first(from, to), end(from, to), t, dt);
    scatter(directions, v, from, to);
  }

  /** That of the first field. {@link Frequencies} has them all. */
  @Override
  public double frequencySquared(double eigenvalue) {
    return own.frequencySquared(0, eigenvalue);
  }

  @Override
  public boolean hasPotential() {
    return own.hasPotential();
  }

  @Override
  public boolean hasDerivative() {
    return own.hasDerivative();
  }

  @Override
  public boolean isAutonomous() {
    return own.isAutonomous();
  }

  @Override
  public Optional<double[]> landmarks(double start, double end) {
    return own.landmarks(start, end);
  }

  @Override
  public OptionalDouble finestLength(int axis, double start, double end) {
    return own.isHomogeneous()
        ? OptionalDouble.of(Double.POSITIVE_INFINITY)
        : own.finestLength(axis, start, end);
  }

  @Override
  public double clockRate() {
    return own.clockRate();
  }

  @Override
  public double energyScale() {
    return own.energyScale();
  }
}
