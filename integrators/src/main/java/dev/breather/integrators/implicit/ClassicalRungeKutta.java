package dev.breather.integrators.implicit;

import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.integrators.FlowRemainder;
import dev.breather.integrators.NamedMethod;
import java.util.Arrays;
import java.util.OptionalInt;

/** The classical explicit method on the whole equation: the baseline beside {@link Gauss}. */
public final class ClassicalRungeKutta extends NamedMethod {
  /** Each stage starts from the slope of the one before. The last entry only ends the loop. */
  private static final double[] NODES = {0, 0.5, 0.5, 1, 0};

  private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  public ClassicalRungeKutta() {
    super(
        "rk4",
        /* order= */ 4,
        /* evaluations= */ WEIGHTS.length,
        "classical Runge-Kutta method; needs step * highest frequency < 2.83",
        "Kutta 1901");
  }

  @Override
  public OptionalInt orderWith(Damping damping) {
    return OptionalInt.of(order());
  }

  @Override
  public boolean meets(Demand demand) {
    return true;
  }

  /** |R(iθ)|² = 1 − θ⁶/72 + θ⁸/576. */
  @Override
  public double stabilityLimit() {
    return Math.sqrt(8);
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return new Stages(system);
  }

  private static final class Stages implements Stepper {
    private final Oscillators system;
    private final double[] omegaSquared;
    private final double[] stageQ;
    private final double[] stageP;
    private final double[] changeQ;
    private final double[] changeP;
    private final double[] g;
    private final FlowRemainder remainder;

    Stages(Oscillators system) {
      this.system = system;
      omegaSquared = Arrays.stream(system.omega()).map(w -> w * w).toArray();
      stageQ = new double[system.size()];
      stageP = new double[system.size()];
      changeQ = new double[system.size()];
      changeP = new double[system.size()];
      g = new double[system.size()];
      remainder = FlowRemainder.withoutFlow(system);
    }

    @Override
    public void advance(long first, int count) {
      double step = system.step();
      double[] q = system.q();
      double[] p = system.p();
      for (long n = first; n < first + count; n++) {
        System.arraycopy(q, 0, stageQ, 0, q.length);
        System.arraycopy(p, 0, stageP, 0, p.length);
        for (int i = 0; i < WEIGHTS.length; i++) {
          remainder.write(stageQ, stageP, system.time(n) + NODES[i] * step, g);
          for (int k = 0; k < g.length; k++) {
            g[k] -= omegaSquared[k] * stageQ[k];
          }
          useSlope(stageP, WEIGHTS[i] * step, changeQ, q, NODES[i + 1] * step, stageQ);
          useSlope(g, WEIGHTS[i] * step, changeP, p, NODES[i + 1] * step, stageP);
        }
        collect(changeQ, q);
        collect(changeP, p);
      }
    }

    /** Few arrays in a loop let the compiler use vector instructions. */
    private static void useSlope(
        double[] slope,
        double weight,
        double[] change,
        double[] start,
        double reach,
        double[] next) {
      for (int k = 0; k < slope.length; k++) {
        change[k] += weight * slope[k];
      }
      for (int k = 0; k < slope.length; k++) {
        next[k] = start[k] + reach * slope[k];
      }
    }

    private static void collect(double[] change, double[] sum) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += change[k];
      }
      Arrays.fill(change, 0);
    }
  }
}
