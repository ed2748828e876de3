package dev.breather.integrators;

import dev.breather.api.Splitting;
import java.util.Arrays;

/** The splitting methods: each is a set of weights for {@link Splitting}. */
public final class Splittings {
  private Splittings() {}

  /** Completes a symmetric list of weights that sum to one, from those before its middle. */
  private static double[] palindrome(int length, double... head) {
    double[] weights = new double[length];
    Arrays.fill(weights, (1 - 2 * Arrays.stream(head).sum()) / (length - 2 * head.length));
    for (int i = 0; i < head.length; i++) {
      weights[i] = head[i];
      weights[length - 1 - i] = head[i];
    }
    return weights;
  }

  private static class Published extends Splitting {
    private final String description;
    private final String citation;

    Published(
        String name,
        int order,
        double[] flows,
        double[] kicks,
        String description,
        String citation) {
      super(name, order, flows, kicks);
      this.description = description;
      this.citation = citation;
    }

    @Override
    public String description() {
      return description;
    }

    @Override
    public String citation() {
      return citation;
    }
  }

  /** The Lawson scheme's nonlinear term changes only u_t, so it is exactly a kick, then a flow. */
  public static final class Lei extends Published {
    public Lei() {
      super(
          "lei",
          1,
          palindrome(1),
          palindrome(1),
          "Lawson-type exponential integrator: kick, flow",
          "Feng and Schratz");
    }
  }

  /** flow(τ/2) kick(τ) flow(τ/2). */
  public static final class Strang extends Published {
    public Strang() {
      super(
          "strang",
          2,
          palindrome(2),
          palindrome(1),
          "Strang splitting: half flow, kick, half flow",
          "Strang 1968");
    }
  }

  /** kick(τ/2) flow(τ) kick(τ/2), which is also Deuflhard's trigonometric method. */
  public static final class StrangKick extends Published {
    public StrangKick() {
      super(
          "strang-kick",
          2,
          palindrome(1),
          palindrome(2),
          "Strang splitting: half kick, flow, half kick",
          "Deuflhard 1979");
    }
  }
}
