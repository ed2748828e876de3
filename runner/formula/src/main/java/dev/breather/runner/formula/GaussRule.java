package dev.breather.runner.formula;

import java.util.ArrayList;
import java.util.List;

/** The Gauss-Legendre rules on (0, 1). */
public final class GaussRule {
  private GaussRule() {}

  /** A place with its weight. */
  public record Node(double position, double share) {}

  public static List<Node> of(int count) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double x = StrictMath.cos(Math.PI * (i + 0.75) / (count + 0.5));
      double slope = 0;
      for (int newton = 0; newton < 5; newton++) {
        double lower = 1;
        double legendre = x;
        for (int n = 2; n <= count; n++) {
          double next = ((2 * n - 1) * x * legendre - (n - 1) * lower) / n;
          lower = legendre;
          legendre = next;
        }
        slope = count * (lower - x * legendre) / ((1 - x) * (1 + x));
        x -= legendre / slope;
      }
      nodes.add(new Node((1 - x) / 2, 1 / ((1 - x) * (1 + x) * slope * slope)));
    }
    return nodes;
  }
}
