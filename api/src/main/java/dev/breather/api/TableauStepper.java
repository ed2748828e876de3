package dev.breather.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs an exponential Runge-Kutta method on ψ = q − ip/ω, written out for q and p. The force reads
 * only q, so the stages need no velocities. Constant damping joins the linear part. Varying damping
 * joins the force, and then they do.
 */
final class TableauStepper implements Stepper {
  /** The arguments of a sum in {@link Combinations}. */
  private static final class Sum {
    private double[][] gains = {};
    private double[][] terms = {};

    void append(double[] gain, double[] term) {
      gains = Arrays.copyOf(gains, gains.length + 1);
      terms = Arrays.copyOf(terms, terms.length + 1);
      gains[gains.length - 1] = gain;
      terms[terms.length - 1] = term;
    }
  }

  private record Stage(double delay, Sum position, Sum velocity) {}

  private final Oscillators system;
  private final double[][] forces;
  private final double[] position;
  private final double[] velocity;
  private final @Nullable DampedForce dampedForce;
  private final Stage[] stages;
  private final Flow flow;
  private final Sum toPosition = new Sum();
  private final Sum toVelocity = new Sum();

  TableauStepper(Oscillators system, Tableau tableau) {
    this.system = system;
    forces = new double[tableau.result().size()][system.size()];
    position = new double[tableau.stages().isEmpty() ? 0 : system.size()];
    dampedForce = system.damping() == Damping.VARYING ? system.dampedForce() : null;
    velocity = new double[dampedForce == null ? 0 : position.length];
    Tables tables = new Tables(system);
    stages = new Stage[tableau.stages().size()];
    for (int i = 0; i < stages.length; i++) {
      Tableau.Row row = tableau.stages().get(i);
      double delay = row.fraction() * system.step();
      Sum sum = new Sum();
      sum.append(tables.cosine(delay), system.q());
      sum.append(tables.sineOverOmega(delay), system.p());
      appendForces(sum, row.weights(), tables);
      Sum rate = new Sum();
      if (dampedForce != null) {
        rate.append(tables.slopeOfCosine(delay), system.q());
        rate.append(tables.cosine(delay), system.p());
        appendToVelocity(rate, row.weights(), tables);
      }
      stages[i] = new Stage(delay, sum, rate);
    }
    flow = system.flow(system.step());
    appendForces(toPosition, tableau.result(), tables);
    appendToVelocity(toVelocity, tableau.result(), tables);
  }

  private void appendToVelocity(Sum sum, List<Weight> weights, Tables tables) {
    for (int j = 0; j < weights.size(); j++) {
      if (!weights.get(j).isEmpty()) {
        sum.append(tables.velocityGain(weights.get(j)), forces[j]);
      }
    }
  }

  private void appendForces(Sum sum, List<Weight> weights, Tables tables) {
    for (int j = 0; j < weights.size(); j++) {
      if (weights.get(j).movesPosition()) {
        sum.append(tables.positionGain(weights.get(j)), forces[j]);
      }
    }
  }

  @Override
  public void advance(long first, int count) {
    for (long n = first; n < first + count; n++) {
      takeStep(system.time(n));
    }
  }

  private void takeStep(double t) {
    force(system.q(), system.p(), t, forces[0]);
    for (int i = 0; i < stages.length; i++) {
      Stage stage = stages[i];
      Combinations.write(position, stage.position.gains, stage.position.terms);
      if (dampedForce != null) {
        Combinations.write(velocity, stage.velocity.gains, stage.velocity.terms);
      }
      force(position, velocity, t + stage.delay, forces[i + 1]);
    }
    flow.apply(system.q(), system.p());
    Combinations.add(system.q(), toPosition.gains, toPosition.terms);
    Combinations.add(system.p(), toVelocity.gains, toVelocity.terms);
  }

  private void force(double[] q, double[] p, double t, double[] out) {
    if (dampedForce == null) {
      system.force(q, t, out);
    } else {
      dampedForce.write(q, p, t, out);
    }
  }

  /**
   * Functions of ω and γ. Entries that recur share one array, which spares memory and the cache.
   */
  private static final class Tables {
    private final double step;
    private final double[] omega;
    private final double[] gamma;
    private final Map<List<?>, double[]> made = new HashMap<>();

    Tables(Oscillators system) {
      step = system.step();
      omega = system.omega();
      gamma = system.damping() == Damping.CONSTANT ? system.flowDamping() : new double[0];
    }

    double[] cosine(double duration) {
      return table(List.of("cosine", duration), (w, g) -> cosine(duration * w, duration * g));
    }

    private static double cosine(double theta, double delta) {
      return delta == 0 ? Phi.real(0, theta) : 1 - theta * theta * Phi.damped(2, theta, delta);
    }

    double[] slopeOfCosine(double duration) {
      return table(
          List.of("slope", duration),
          (w, g) -> -w * w * duration * Phi.damped(1, duration * w, duration * g));
    }

    double[] sineOverOmega(double duration) {
      return table(
          List.of("sine", duration),
          (w, g) -> duration * Phi.damped(1, duration * w, duration * g));
    }

    double[] positionGain(Weight weight) {
      return table(List.of("position", weight), (w, g) -> weight.positionGain(step, w, g));
    }

    double[] velocityGain(Weight weight) {
      return table(List.of("velocity", weight), (w, g) -> weight.velocityGain(step, w, g));
    }

    private double[] table(List<?> key, DoubleBinaryOperator function) {
      return made.computeIfAbsent(
          key,
          absent -> {
            double[] table = new double[omega.length];
            Arrays.setAll(
                table, k -> function.applyAsDouble(omega[k], gamma.length == 0 ? 0 : gamma[k]));
            return table;
          });
    }
  }
}
