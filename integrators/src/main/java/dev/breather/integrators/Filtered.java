package dev.breather.integrators;

import static dev.breather.api.Splitting.palindrome;

import dev.breather.api.Damping;
import dev.breather.api.ModifiedSplitting;
import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The trigonometric methods: half kick, flow, half kick, with the force Ψ·g(Φq). The filters Ψ and
 * Φ are powers of sinc τω, which vanishes where the step resonates with a mode.
 */
public final class Filtered {
  private Filtered() {}

  private static class Trigonometric extends ModifiedSplitting {
    private final int outerPower;
    private final boolean filtersPosition;
    private final String citation;

    Trigonometric(String name, int outerPower, boolean filtersPosition, String citation) {
      super(name, 2, palindrome(1), palindrome(2));
      this.outerPower = outerPower;
      this.filtersPosition = filtersPosition;
      this.citation = citation;
    }

    @Override
    public String description() {
      return "strang-kick with the filtered force "
          + (outerPower == 1 ? "sinc" : "sinc^" + outerPower)
          + (filtersPosition ? " g(sinc u)" : " g(u)");
    }

    @Override
    public String citation() {
      return citation;
    }

    /** The filters are 1 + O(τ²), whatever the flow. */
    @Override
    public OptionalInt orderWith(Damping damping) {
      return damping == Damping.VARYING ? OptionalInt.empty() : OptionalInt.of(order());
    }

    @Override
    protected Kick kick(Oscillators system) {
      double[] sinc = system.omega();
      Arrays.setAll(sinc, k -> Phi.real(1, system.step() * sinc[k]));
      double[] outer =
          outerPower == 1
              ? sinc
              : Arrays.stream(sinc).map(s -> StrictMath.pow(s, outerPower)).toArray();
      double[] filtered = new double[filtersPosition ? system.size() : 0];
      return (index, q, t, out) -> {
        system.force(filtersPosition ? multiply(sinc, q, filtered) : q, t, out);
        multiply(outer, out, out);
      };
    }

    private static double[] multiply(double[] filter, double[] x, double[] out) {
      for (int k = 0; k < out.length; k++) {
        out[k] = filter[k] * x[k];
      }
      return out;
    }
  }

  /** Ψ = Φ = sinc, which makes it symplectic. */
  public static final class MollifiedImpulse extends Trigonometric {
    public MollifiedImpulse() {
      super("mollified-impulse", 1, true, "Garcia-Archilla, Sanz-Serna and Skeel 1998");
    }
  }

  /** Ψ = sinc and Φ = 1. */
  public static final class HairerLubich extends Trigonometric {
    public HairerLubich() {
      super("hairer-lubich", 1, false, "Hairer and Lubich 2000");
    }
  }

  /** Ψ = sinc² and Φ = sinc. */
  public static final class GrimmHochbruck extends Trigonometric {
    public GrimmHochbruck() {
      super("grimm-hochbruck", 2, true, "Grimm and Hochbruck 2006");
    }
  }
}
