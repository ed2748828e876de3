package dev.breather.integrators;

import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import dev.breather.api.Stepper;
import java.util.Arrays;
import java.util.List;

/**
 * Gautschi's exponential wave integrator. With a = g − ω²q,
 *
 * <pre>
 * q[n+1] − 2q[n] + q[n−1] = τ² sinc²(τω/2) a[n]
 * p[n+1] − p[n−1]         = 2τ sinc(τω) a[n]
 * </pre>
 *
 * <p>It carries q[n] − q[n−1] in place of q[n−1], since the two-step form gathers rounding errors
 * like n².
 */
public final class Gautschi extends NamedMethod {
  public Gautschi() {
    super(
        "ewi",
        /* order= */ 2,
        /* evaluations= */ 1,
        "Gautschi-type exponential wave integrator, two steps",
        "Gautschi 1961");
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public int exactPolynomialDegree() {
    return 0;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return new TwoStep(system);
  }

  private static double sinc(double x) {
    return Phi.real(1, x);
  }

  private static final class TwoStep implements Stepper {
    private final Oscillators system;
    private final double[] omegaSquared;
    private final double[] positionGain;
    private final double[] velocityGain;
    private final double[] difference;
    private final double[] previousP;
    private final double[] g;

    TwoStep(Oscillators system) {
      this.system = system;
      double step = system.step();
      double[] omega = system.omega();
      omegaSquared = Arrays.stream(omega).map(w -> w * w).toArray();
      positionGain =
          Arrays.stream(omega).map(w -> Math.pow(step * sinc(step * w / 2), 2)).toArray();
      velocityGain = Arrays.stream(omega).map(w -> 2 * step * sinc(step * w)).toArray();
      difference = new double[omega.length];
      previousP = new double[omega.length];
      g = new double[omega.length];
    }

    @Override
    public void advance(long first, int count) {
      for (long n = first; n < first + count; n++) {
        system.force(system.q(), system.time(n), g);
        accelerate(system.q());
        if (n == 0) {
          inventStepBeforeStart(system.p());
        }
        movePositions(system.q());
        moveVelocities(system.p());
      }
    }

    private void accelerate(double[] q) {
      for (int k = 0; k < q.length; k++) {
        g[k] -= omegaSquared[k] * q[k];
      }
    }

    /**
     * The exact step backwards under a constant force, which makes the first step the usual one.
     */
    private void inventStepBeforeStart(double[] p) {
      for (int k = 0; k < p.length; k++) {
        double cosine = 1 - omegaSquared[k] * positionGain[k] / 2;
        difference[k] = (velocityGain[k] * p[k] - positionGain[k] * g[k]) / 2;
        previousP[k] = cosine * p[k] - velocityGain[k] * g[k] / 2;
      }
    }

    private void movePositions(double[] q) {
      for (int k = 0; k < q.length; k++) {
        difference[k] += positionGain[k] * g[k];
        q[k] += difference[k];
      }
    }

    private void moveVelocities(double[] p) {
      for (int k = 0; k < p.length; k++) {
        double next = previousP[k] + velocityGain[k] * g[k];
        previousP[k] = p[k];
        p[k] = next;
      }
    }

    @Override
    public List<double[]> history() {
      return List.of(difference, previousP);
    }
  }
}
