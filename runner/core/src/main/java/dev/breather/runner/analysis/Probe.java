package dev.breather.runner.analysis;

import dev.breather.api.Model;
import dev.breather.runner.simulation.Dynamics;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A model's force and potential at a few entries of its arrays, for any values of the field there.
 * With several fields, the others stand still meanwhile.
 */
public final class Probe {
  private static final int MAX_POINTS = 2048;

  private final Model model;
  private final int[] points;

  /** A model that varies in space finds its place by the index, so it needs a whole array. */
  private final double[] scratch;

  private final IntToDoubleFunction massSquared;

  /** For a model of one field on a grid of this size. */
  public Probe(Model model, int size) {
    this(model, size, j -> model.frequencySquared(0));
  }

  /** For an equation's own model, not dealiased, with the fields at these values. */
  public Probe(Dynamics dynamics, double[] values) {
    this(
        dynamics.ownModel(),
        values.length,
        j -> dynamics.frequencies().ownMassSquared(dynamics.frequencies().field(j)));
    surround(values);
  }

  private Probe(Model model, int size, IntToDoubleFunction massSquared) {
    this.model = model;
    this.massSquared = massSquared;
    points = new int[Math.min(size, MAX_POINTS)];
    // One from each equal stretch, at random, since even spacing can keep time with the rows.
    Random random = new Random(1);
    for (int i = 0; i < points.length; i++) {
      int from = (int) ((long) i * size / points.length);
      int to = (int) ((i + 1L) * size / points.length);
      points[i] = from + random.nextInt(to - from);
    }
    scratch = new double[model.isHomogeneous() ? 1 : size];
  }

  /** Moves the other fields to these values. */
  public void surround(double[] values) {
    System.arraycopy(values, 0, scratch, 0, scratch.length);
  }

  /** The index of an entry in an array with all fields. */
  public int point(int entry) {
    return points[entry];
  }

  /** A few entries, spread over one of several fields. */
  int[] entriesOf(int field, int fields, int count) {
    return IntStream.range(0, count)
        .map(i -> (int) ((field + (i + 0.5) / count) * points.length / fields))
        .toArray();
  }

  /** The entries of a field on the whole grid. */
  public double[] pick(double[] field) {
    return Arrays.stream(points).mapToDouble(point -> field[point]).toArray();
  }

  /** The model's largest ω²(0). */
  double massSquared() {
    return Arrays.stream(points).mapToDouble(massSquared).max().orElseThrow();
  }

  /** The whole force ω²(0) u − g, which does not depend on the splitting. */
  public double[] force(double[] u, double t) {
    double[] force = new double[u.length];
    Arrays.setAll(force, i -> force(i, u[i], t));
    return force;
  }

  /** The slope of the whole force, between u − width and u + width. */
  public double[] slope(double[] u, double width, double t) {
    double[] above = force(Arrays.stream(u).map(value -> value + width).toArray(), t);
    double[] below = force(Arrays.stream(u).map(value -> value - width).toArray(), t);
    Arrays.setAll(above, i -> (above[i] - below[i]) / (2 * width));
    return above;
  }

  double[] potential(double[] u, double t) {
    double[] potential = new double[u.length];
    Arrays.setAll(potential, i -> potential(i, u[i], t));
    return potential;
  }

  double force(int entry, double u, double t) {
    int j = index(entry);
    double standing = swap(j, u);
    model.force(scratch, j, j + 1, t);
    return massSquared.applyAsDouble(points[entry]) * u - swap(j, standing);
  }

  double potential(int entry, double u, double t) {
    int j = index(entry);
    double standing = swap(j, u);
    model.potential(scratch, j, j + 1, t);
    return swap(j, standing);
  }

  private int index(int entry) {
    return scratch.length == 1 ? 0 : points[entry];
  }

  private double swap(int index, double value) {
    double before = scratch[index];
    scratch[index] = value;
    return before;
  }
}
