package dev.breather.plugins.adaptive;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.StepTooLargeException;
import dev.breather.api.Stepper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The Dormand-Prince pair of orders 5 and 4, in the frame of the linear flow. It divides each step
 * into substeps whose estimated errors stay within a tolerance.
 */
public final class AdaptiveLawson implements Integrator {
  private static final double DEFAULT_TOLERANCE = 1e-8;
  private static final double SMALLEST_TOLERANCE = 1e-15;
  private static final double SMALLEST_FRACTION = 1e-12;
  private static final double[] NODES = {0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1};

  /** The last row is the result, so its force also starts the next substep. */
  private static final double[][] ROWS = {
    {},
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
  };

  /** The weights of order 5 less those of order 4. */
  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };

  private final double tolerance;

  public AdaptiveLawson() {
    this(DEFAULT_TOLERANCE);
  }

  private AdaptiveLawson(double tolerance) {
    this.tolerance = tolerance;
  }

  @Override
  public String name() {
    return "adaptive-lawson";
  }

  @Override
  public String description() {
    return "embedded Runge-Kutta pair that chooses its own substeps";
  }

  @Override
  public String citation() {
    return "Dormand and Prince 1980; Lawson 1967";
  }

  @Override
  public List<Parameter> options() {
    return List.of(
        Parameter.of("tolerance", "the error of a substep, relative to 1 + the solution's norm")
            .positive()
            .withDefault(DEFAULT_TOLERANCE));
  }

  @Override
  public Integrator withOptions(Map<String, Double> values) {
    double wanted = values.getOrDefault("tolerance", DEFAULT_TOLERANCE);
    if (wanted < SMALLEST_TOLERANCE) {
      throw new IllegalArgumentException(
          "the tolerance " + wanted + " is below rounding; take 1e-15 or more");
    }
    return new AdaptiveLawson(wanted);
  }

  @Override
  public int order() {
    return 5;
  }

  @Override
  public int evaluationsPerStep() {
    return NODES.length;
  }

  @Override
  public boolean hasVariableCost() {
    return true;
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return new Substeps(system, tolerance);
  }

  private static final class Substeps implements Stepper {
    private final Oscillators system;
    private final double tolerance;
    private final AdjustableFlow flow;
    private final double[] omega;
    private final double[] weights;
    private final double[] stageQ;
    private final double[] stageP;
    private final double[] g;

    /** Each stage's (0, g), carried back by the flow to the start of the substep. */
    private final double[][] slopeQ;

    private final double[][] slopeP;

    /** The next substep as a fraction of the step: all that one step leaves for the next. */
    private final double[] proposal = {1};

    Substeps(Oscillators system, double tolerance) {
      this.system = system;
      this.tolerance = tolerance;
      flow = system.adjustableFlow();
      omega = system.omega();
      weights = system.grid().weights();
      stageQ = new double[omega.length];
      stageP = new double[omega.length];
      g = new double[omega.length];
      slopeQ = new double[NODES.length][omega.length];
      slopeP = new double[NODES.length][omega.length];
    }

    @Override
    public List<double[]> history() {
      return List.of(proposal);
    }

    @Override
    public void advance(long first, int count) {
      for (long n = first; n < first + count; n++) {
        takeStep(system.time(n));
      }
    }

    private void takeStep(double start) {
      system.force(system.q(), start, slopeP[0]);
      double left = 1;
      while (left > 0) {
        if (proposal[0] < SMALLEST_FRACTION) {
          throw new StepTooLargeException("no substep meets the tolerance");
        }
        // Equal parts leave no sliver at the end, and the last one makes 'left' exactly 0.
        double fraction = left / Math.ceil(left / proposal[0]);
        double error = trySubstep(start + (1 - left) * system.step(), fraction * system.step());
        if (error <= 1) {
          System.arraycopy(stageQ, 0, system.q(), 0, g.length);
          System.arraycopy(stageP, 0, system.p(), 0, g.length);
          System.arraycopy(g, 0, slopeP[0], 0, g.length);
          left -= fraction;
        }
        double growth = Double.isNaN(error) ? 0 : 0.9 * StrictMath.pow(error, -0.2);
        proposal[0] = Math.min(1, fraction * Math.max(0.2, Math.min(5, growth)));
      }
    }

    /** Leaves the result in the stage, and returns its error as a multiple of what is allowed. */
    private double trySubstep(double t, double h) {
      for (int i = 1; i < NODES.length; i++) {
        System.arraycopy(system.q(), 0, stageQ, 0, g.length);
        System.arraycopy(system.p(), 0, stageP, 0, g.length);
        addSlopes(h, ROWS[i], stageQ, stageP);
        if (NODES[i] != NODES[i - 1]) {
          flow.setDuration(NODES[i] * h);
        }
        flow.apply(stageQ, stageP);
        system.force(stageQ, t + NODES[i] * h, g);
        // From q = 0, the flow backwards is the flow forwards with the sign of q changed.
        Arrays.fill(slopeQ[i], 0);
        System.arraycopy(g, 0, slopeP[i], 0, g.length);
        flow.apply(slopeQ[i], slopeP[i]);
        for (int k = 0; k < g.length; k++) {
          slopeQ[i][k] = -slopeQ[i][k];
        }
      }
      // The second slope has no weight in the error, so its arrays can hold it.
      Arrays.fill(slopeQ[1], 0);
      Arrays.fill(slopeP[1], 0);
      addSlopes(h, ERROR, slopeQ[1], slopeP[1]);
      return norm(slopeQ[1], slopeP[1]) / (tolerance * (1 + norm(system.q(), system.p())));
    }

    private void addSlopes(double h, double[] row, double[] q, double[] p) {
      for (int j = 0; j < row.length; j++) {
        double weight = h * row[j];
        for (int k = 0; k < q.length; k++) {
          q[k] += weight * slopeQ[j][k];
          p[k] += weight * slopeP[j][k];
        }
      }
    }

    /** The root mean square in H¹ × L². */
    private double norm(double[] q, double[] p) {
      double sum = 0;
      for (int k = 0; k < q.length; k++) {
        sum += weights[k] * ((1 + omega[k] * omega[k]) * q[k] * q[k] + p[k] * p[k]);
      }
      return Math.sqrt(sum);
    }
  }
}
