package dev.breather.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Runs an exponential Runge-Kutta method on ψ = q − ip/ω, written out for q and p. The force reads
 * only q, so the stages need no velocities.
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

  private record Stage(double delay, Sum position) {}

  private final Oscillators system;
  private final double[][] forces;
  private final double[] position;
  private final Stage[] stages;
  private final Flow flow;
  private final Sum toPosition = new Sum();
  private final Sum toVelocity = new Sum();

  TableauStepper(Oscillators system, Tableau tableau) {
    this.system = system;
    forces = new double[tableau.result().size()][system.size()];
    position = new double[tableau.stages().isEmpty() ? 0 : system.size()];
    Tables tables = new Tables(system);
    stages = new Stage[tableau.stages().size()];
    for (int i = 0; i < stages.length; i++) {
      Tableau.Row row = tableau.stages().get(i);
      double delay = row.fraction() * system.step();
      Sum sum = new Sum();
      sum.append(tables.cosine(delay), system.q());
      sum.append(tables.sineOverOmega(delay), system.p());
      appendForces(sum, row.weights(), tables);
      stages[i] = new Stage(delay, sum);
    }
    flow = system.flow(system.step());
    appendForces(toPosition, tableau.result(), tables);
    for (int j = 0; j < forces.length; j++) {
      Weight weight = tableau.result().get(j);
      if (!weight.isEmpty()) {
        toVelocity.append(tables.velocityGain(weight), forces[j]);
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
    system.force(system.q(), t, forces[0]);
    for (int i = 0; i < stages.length; i++) {
      Stage stage = stages[i];
      Combinations.write(position, stage.position.gains, stage.position.terms);
      system.force(position, t + stage.delay, forces[i + 1]);
    }
    flow.apply(system.q(), system.p());
    Combinations.add(system.q(), toPosition.gains, toPosition.terms);
    Combinations.add(system.p(), toVelocity.gains, toVelocity.terms);
  }

  /** Functions of ω. Entries that recur share one array, which spares memory and the cache. */
  private static final class Tables {
    private final double step;
    private final double[] omega;
    private final Map<List<?>, double[]> made = new HashMap<>();

    Tables(Oscillators system) {
      step = system.step();
      omega = system.omega();
    }

    double[] cosine(double duration) {
      return table(List.of("cosine", duration), w -> Phi.real(0, duration * w));
    }

    double[] sineOverOmega(double duration) {
      return table(List.of("sine", duration), w -> duration * Phi.real(1, duration * w));
    }

    double[] positionGain(Weight weight) {
      return table(List.of("position", weight), w -> weight.positionGain(step, w));
    }

    double[] velocityGain(Weight weight) {
      return table(List.of("velocity", weight), w -> weight.velocityGain(step, w));
    }

    private double[] table(List<?> key, DoubleUnaryOperator function) {
      return made.computeIfAbsent(key, absent -> Arrays.stream(omega).map(function).toArray());
    }
  }
}
