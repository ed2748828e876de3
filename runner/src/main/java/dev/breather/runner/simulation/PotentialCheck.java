package dev.breather.runner.simulation;

import dev.breather.api.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where a model's potential agrees least with its force, and by how much, relatively. */
public record PotentialCheck(int point, double deviation) {
  public static final double TOLERANCE = 1e-6;

  /** Compares V' with ω²(0) u − g at these values, skipping those where one is undefined. */
  public static PotentialCheck worst(Model model, double[] u, double t) {
    double[] g = u.clone();
    model.force(g, 0, g.length, t);
    double size = Arrays.stream(u).map(Math::abs).max().orElse(0);
    double[] restoring =
        IntStream.range(0, u.length)
            .mapToDouble(j -> model.frequencySquared(0) * u[j] - g[j])
            .toArray();
    double scale =
        Arrays.stream(restoring).filter(Double::isFinite).map(Math::abs).max().orElse(0)
            + 1e-6 * size;
    double[] deviations = new double[u.length];
    double[] centre = potential(model, u, 0, t);
    boolean definedSomewhere = Arrays.stream(centre).anyMatch(Double::isFinite);
    Arrays.setAll(
        deviations,
        j -> Double.isFinite(centre[j]) || !definedSomewhere ? Double.POSITIVE_INFINITY : 0);
    // No one spacing suits every potential, so each point keeps its best.
    for (double spacing : new double[] {1e-3 * size, 1e-5 * size, 1e-7 * size}) {
      double[] above = potential(model, u, spacing, t);
      double[] below = potential(model, u, -spacing, t);
      for (int j = 0; j < u.length; j++) {
        double deviation =
            Double.isFinite(restoring[j])
                ? Math.abs((above[j] - below[j]) / (2 * spacing) - restoring[j]) / scale
                : 0;
        deviations[j] = deviation < deviations[j] ? deviation : deviations[j];
      }
    }
    int worst =
        IntStream.range(0, u.length)
            .reduce((a, b) -> deviations[b] > deviations[a] ? b : a)
            .orElseThrow();
    return new PotentialCheck(worst, deviations[worst]);
  }

  private static double[] potential(Model model, double[] u, double shift, double t) {
    double[] values = Arrays.stream(u).map(value -> value + shift).toArray();
    model.potential(values, 0, values.length, t);
    return values;
  }
}
