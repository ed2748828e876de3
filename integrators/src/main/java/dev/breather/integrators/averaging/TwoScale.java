package dev.breather.integrators.averaging;

import dev.breather.api.Envelope;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.Stepper;
import dev.breather.integrators.NamedMethod;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Treats the carrier's phase as a variable of its own, so that the error does not grow in the
 * nonrelativistic limit.
 */
public final class TwoScale extends NamedMethod {
  private static final Parameter ORDER =
      Parameter.of("order", "the order of its Adams steps").whole(1, 6).withDefault(4);
  private static final Parameter PHASES =
      Parameter.of("phases", "forces around one period of the carrier")
          .whole(4, 1024)
          .withDefault(32);

  public TwoScale() {
    this(4, 32);
  }

  private TwoScale(int order, int phases) {
    super(
        "two-scale",
        order,
        phases,
        "uniformly accurate in the nonrelativistic limit",
        "Chartier, Crouseilles, Lemou and Mehats 2015");
  }

  @Override
  public List<Parameter> options() {
    return List.of(ORDER, PHASES);
  }

  @Override
  public Integrator withOptions(Map<String, Double> values) {
    return new TwoScale(
        values.getOrDefault(ORDER.name(), (double) order()).intValue(),
        values.getOrDefault(PHASES.name(), (double) evaluationsPerStep()).intValue());
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public boolean isUniformlyAccurate() {
    return true;
  }

  @Override
  public Optional<String> refusal(Oscillators system) {
    return Envelope.refusal(system);
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return new TwoScaleStepper(system, order(), evaluationsPerStep());
  }
}
