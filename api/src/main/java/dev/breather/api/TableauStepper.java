package dev.breather.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs an exponential Runge-Kutta method on ψ = q − ip/ω, written out for q and p. The force reads
 * only q, so the stages need no velocities.
 */
final class TableauStepper implements Stepper {
  /** Adds gain[k] times the force of one stage. */
  private static final class Contribution {
    private final double[] gain;
    private final double[] force;

    Contribution(double[] gain, double[] force) {
      this.gain = gain;
      this.force = force;
    }

    void addTo(double[] sum) {
      addProduct(sum, gain, force);
    }
  }

  /** Its position is q cos(cτω) + p sin(cτω)/ω, plus the contributions. */
  private final class Stage {
    private final double delay;
    private final double[] cosine;
    private final double[] sineOverOmega;
    private final Contribution[] contributions;

    Stage(Tableau.Row row, double[] omega) {
      double duration = row.fraction() * system.step();
      delay = duration;
      cosine = Arrays.stream(omega).map(w -> Phi.real(0, duration * w)).toArray();
      sineOverOmega = Arrays.stream(omega).map(w -> duration * Phi.real(1, duration * w)).toArray();
      contributions =
          contributions(row.weights(), omega, weight -> w -> weight.positionGain(system.step(), w));
    }

    void evaluate(double t, double[] out) {
      double[] q = system.q();
      for (int k = 0; k < q.length; k++) {
        position[k] = cosine[k] * q[k];
      }
      addProduct(position, sineOverOmega, system.p());
      addAll(contributions, position);
      system.force(position, t + delay, out);
    }
  }

  private final Oscillators system;
  private final double[][] forces;
  private final double[] position;
  private final Stage[] stages;
  private final Flow flow;
  private final Contribution[] toPosition;
  private final Contribution[] toVelocity;

  TableauStepper(Oscillators system, Tableau tableau) {
    this.system = system;
    double[] omega = system.omega();
    forces = new double[tableau.result().size()][system.size()];
    position = new double[system.size()];
    stages = tableau.stages().stream().map(row -> new Stage(row, omega)).toArray(Stage[]::new);
    flow = system.flow(system.step());
    toPosition =
        contributions(
            tableau.result(), omega, weight -> w -> weight.positionGain(system.step(), w));
    toVelocity =
        contributions(
            tableau.result(), omega, weight -> w -> weight.velocityGain(system.step(), w));
  }

  private Contribution[] contributions(
      List<Weight> weights, double[] omega, Function<Weight, DoubleUnaryOperator> gain) {
    return IntStream.range(0, weights.size())
        .filter(j -> !weights.get(j).isEmpty())
        .mapToObj(
            j ->
                new Contribution(
                    Arrays.stream(omega).map(gain.apply(weights.get(j))).toArray(), forces[j]))
        .toArray(Contribution[]::new);
  }

  @Override
  public void advance(long first, int count) {
    for (long n = first; n < first + count; n++) {
      double t = system.time(n);
      system.force(system.q(), t, forces[0]);
      for (int i = 0; i < stages.length; i++) {
        stages[i].evaluate(t, forces[i + 1]);
      }
      flow.apply(system.q(), system.p());
      addAll(toPosition, system.q());
      addAll(toVelocity, system.p());
    }
  }

  private static void addAll(Contribution[] contributions, double[] sum) {
    for (Contribution contribution : contributions) {
      contribution.addTo(sum);
    }
  }

  private static void addProduct(double[] sum, double[] a, double[] b) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a[k] * b[k];
    }
  }
}
