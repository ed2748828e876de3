package dev.breather.runner.simulation;

import dev.breather.api.Model;
import java.util.Arrays;
import java.util.Random;

/** A model's force and potential at a few grid points, for any values of u there. */
public final class Probe {
  private static final int MAX_POINTS = 2048;

  private final Model model;
  private final int[] points;

  /** A model that varies in space finds its place by the index, so it needs a whole array. */
  private final double[] scratch;

  /** For a model on a grid of this size. */
  public Probe(Model model, int size) {
    this.model = model;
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

  /** The grid point of an entry. */
  public int point(int entry) {
    return points[entry];
  }

  /** The entries of a field on the whole grid. */
  public double[] pick(double[] field) {
    return Arrays.stream(points).mapToDouble(point -> field[point]).toArray();
  }

  /** The model's ω²(0). */
  double massSquared() {
    return model.frequencySquared(0);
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
    int j = place(entry, u);
    model.force(scratch, j, j + 1, t);
    return massSquared() * u - scratch[j];
  }

  double potential(int entry, double u, double t) {
    int j = place(entry, u);
    model.potential(scratch, j, j + 1, t);
    return scratch[j];
  }

  private int place(int entry, double u) {
    int j = scratch.length == 1 ? 0 : points[entry];
    scratch[j] = u;
    return j;
  }
}
