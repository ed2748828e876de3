package dev.breather.runner.population;

import java.util.Arrays;
import java.util.Random;

/** A solution and its time derivative on a grid. */
final class Wave {
  final Box box;
  final double[] u;
  final double[] ut;

  Wave(Box box, double[] u, double[] ut) {
    this.box = box;
    this.u = u;
    this.ut = ut;
  }

  /** White noise between −size and size. */
  static Wave noise(Box box, double size) {
    Random random = new Random(1);
    return new Wave(
        box,
        random.doubles(box.size(), -size, size).toArray(),
        random.doubles(box.size(), -size, size).toArray());
  }

  Wave on(Box other) {
    return other.equals(box)
        ? this
        : new Wave(other, box.resample(u, other), box.resample(ut, other));
  }

  /** The difference on this wave's grid. */
  Wave minus(Wave other) {
    Wave same = other.on(box);
    return new Wave(box, difference(u, same.u), difference(ut, same.ut));
  }

  double norm(String name, boolean integral) {
    // With w = (1 − Δ)u, the squares of the norms H1 and H2 are the means of uw and of w².
    double[] w = difference(u, box.laplacian(u));
    double mean =
        switch (name) {
          case "energy" -> Math.hypot(root(u, w), root(ut, ut));
          case "energy-sum" -> root(u, w) + root(ut, ut);
          case "h2" -> root(w, w) + root(ut, difference(ut, box.laplacian(ut)));
          case "l2" -> root(u, u);
          case "max" -> Arrays.stream(u).map(Math::abs).max().orElseThrow();
          default -> throw new IllegalArgumentException(name);
        };
    return integral && !name.equals("max") ? mean * Math.sqrt(box.volume()) : mean;
  }

  private double root(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += box.share(j) * a[j] * b[j];
    }
    return Math.sqrt(sum);
  }

  private static double[] difference(double[] a, double[] b) {
    double[] result = new double[a.length];
    Arrays.setAll(result, j -> a[j] - b[j]);
    return result;
  }
}
