package dev.breather.integrators.implicit;

import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.Stepper;
import dev.breather.integrators.NamedMethod;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Gauss-Legendre collocation on the whole equation. One stage is the implicit midpoint rule. */
public final class Gauss extends NamedMethod {
  private static final int DEFAULT_STAGES = 2;
  private static final int TYPICAL_ITERATIONS = 6;

  private final int stages;

  public Gauss() {
    this(DEFAULT_STAGES);
  }

  private Gauss(int stages) {
    super(
        "gauss",
        /* order= */ 2 * stages,
        /* evaluations= */ 1 + TYPICAL_ITERATIONS * stages,
        "Gauss-Legendre Runge-Kutta method; implicit, symplectic",
        "Butcher 1964");

    this.stages = stages;
  }

  @Override
  public List<Parameter> options() {
    return List.of(
        Parameter.of("stages", "half the order").whole(1, 3).withDefault(DEFAULT_STAGES));
  }

  @Override
  public Integrator withOptions(Map<String, Double> values) {
    return new Gauss(values.getOrDefault("stages", (double) stages).intValue());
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
  public boolean hasVariableCost() {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return true;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return switch (stages) {
      case 1 -> new CollocationStepper(system, new double[][] {{0.5}}, new double[] {1});
      case 2 -> {
        double r = Math.sqrt(3) / 6;
        double[][] a = {{0.25, 0.25 - r}, {0.25 + r, 0.25}};
        yield new CollocationStepper(system, a, new double[] {0.5, 0.5});
      }
      default -> {
        double r = Math.sqrt(15);
        double[][] a = {
          {5.0 / 36, 2.0 / 9 - r / 15, 5.0 / 36 - r / 30},
          {5.0 / 36 + r / 24, 2.0 / 9, 5.0 / 36 - r / 24},
          {5.0 / 36 + r / 30, 2.0 / 9 + r / 15, 5.0 / 36}
        };
        yield new CollocationStepper(system, a, new double[] {5.0 / 18, 4.0 / 9, 5.0 / 18});
      }
    };
  }
}
