package dev.breather.runner.simulation;

import dev.breather.api.Model;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A model's force and potential at a few grid points, for any values of u there. */
public final class Probe {
  private static final int MAX_POINTS = 2048;

  private final Model model;
  private final int[] points;

  /** A model that varies in space finds its place by the index, so it needs a whole array. */
  private double @Nullable [] whole;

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
    whole = model.isHomogeneous() || points.length == size ? null : new double[size];
  }

  public int count() {
    return points.length;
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
  public double massSquared() {
    return model.frequencySquared(0);
  }

  /** The whole force ω²(0) u − g, which does not depend on the splitting. */
  public double[] force(double[] u, double t) {
    double[] force = apply(model::force, u, t);
    double massSquared = massSquared();
    Arrays.setAll(force, i -> massSquared * u[i] - force[i]);
    return force;
  }

  /** The slope of the whole force, between u − width and u + width. */
  public double[] slope(double[] u, double width, double t) {
    double[] above = force(Arrays.stream(u).map(value -> value + width).toArray(), t);
    double[] below = force(Arrays.stream(u).map(value -> value - width).toArray(), t);
    Arrays.setAll(above, i -> (above[i] - below[i]) / (2 * width));
    return above;
  }

  public double[] potential(double[] u, double t) {
    return apply(model::potential, u, t);
  }

  private double[] apply(Model function, double[] u, double t) {
    double[] result = u.clone();
    if (whole == null) {
      function.force(result, 0, result.length, t);
      return result;
    }
    for (int i = 0; i < points.length; i++) {
      whole[points[i]] = u[i];
      function.force(whole, points[i], points[i] + 1, t);
      result[i] = whole[points[i]];
    }
    return result;
  }
}
