package dev.breather.integrators;

import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.ExponentialRungeKutta;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.Stepper;
import dev.breather.api.Tableau;
import dev.breather.api.Weight;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A classical Runge-Kutta method in the frame that turns with the flow: its entry aᵢⱼ becomes aᵢⱼ
 * exp((cᵢ − cⱼ)z). Euler's method then is a kick and a flow, and runs as that splitting.
 */
public final class Lawson extends NamedMethod {
  /** The rows aᵢⱼ and last the weights bⱼ: the midpoint rule, Kutta's and the classical method. */
  private static final double[][][] BUTCHER = {
    {{0.5}, {0, 1}},
    {{0.5}, {-1, 2}, {1.0 / 6, 2.0 / 3, 1.0 / 6}},
    {{0.5}, {0, 0.5}, {0, 0, 1}, {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6}}
  };

  private static final int MAX_ORDER = 4;
  private static final Parameter ORDER =
      Parameter.of("order", "the order, and the forces in a step")
          .whole(1, MAX_ORDER)
          .withDefault(MAX_ORDER);

  public Lawson() {
    this(MAX_ORDER);
  }

  private Lawson(int order) {
    super(
        "lawson",
        order,
        /* evaluations= */ order,
        "Runge-Kutta method in the frame of the flow; order 1 is lei",
        "Lawson 1967");
  }

  @Override
  public List<Parameter> options() {
    return List.of(ORDER);
  }

  @Override
  public Integrator withOptions(Map<String, Double> values) {
    return new Lawson(Options.whole(ORDER, values));
  }

  @Override
  public OptionalInt orderWith(Damping damping) {
    return OptionalInt.of(order());
  }

  @Override
  public boolean meets(Demand demand) {
    return true;
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    Integrator method =
        order() == 1
            ? new Splittings.Lei()
            : new ExponentialRungeKutta(name(), order(), tableau(BUTCHER[order() - 2]));
    return method.stepper(system);
  }

  private static Tableau tableau(double[][] rows) {
    double[] nodes = new double[rows.length];
    Tableau.Stages stages = Tableau.start();
    for (int i = 1; i < rows.length; i++) {
      nodes[i] = Arrays.stream(rows[i - 1]).sum();
      stages = stages.stage(nodes[i], turned(rows[i - 1], nodes, nodes[i]));
    }
    return stages.result(turned(rows[rows.length - 1], nodes, 1));
  }

  private static Weight[] turned(double[] row, double[] nodes, double fraction) {
    Weight[] weights = new Weight[row.length];
    Arrays.setAll(
        weights, j -> row[j] == 0 ? Weight.NONE : Weight.phi(row[j], 0, fraction - nodes[j]));
    return weights;
  }
}
