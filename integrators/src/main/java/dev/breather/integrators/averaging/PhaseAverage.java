package dev.breather.integrators.averaging;

import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.Stepper;
import dev.breather.integrators.NamedMethod;
import java.util.List;
import java.util.Map;

/**
 * Replaces a weak force by its mean along the linear flow. What remains changes only on the slow
 * time of the nonlinearity, so a few steps of Lawson's fourth-order method cross it.
 */
public final class PhaseAverage extends NamedMethod {
  private static final int DEFAULT_SAMPLES = 1024;
  private static final int MAX_SAMPLES = 1 << 18;
  private static final double DEFAULT_SPACING = 0.5;

  private final int samples;
  private final double spacing;

  public PhaseAverage() {
    this(DEFAULT_SAMPLES, DEFAULT_SPACING);
  }

  private PhaseAverage(int samples, double spacing) {
    // The order is that in which it approaches the solution of the averaged equation.
    super(
        "phase-average",
        /* order= */ 4,
        /* evaluations= */ 4 * samples,
        "averages a weak force over the linear waves; huge steps, and an error of its own",
        "Haut and Wingate 2014");

    this.samples = samples;
    this.spacing = spacing;
  }

  @Override
  public List<Parameter> options() {
    return List.of(
        Parameter.of("samples", "forces in each mean")
            .whole(1, MAX_SAMPLES)
            .withDefault(DEFAULT_SAMPLES),
        Parameter.of("spacing", "time between two samples")
            .positive()
            .withDefault(DEFAULT_SPACING));
  }

  @Override
  public Integrator withOptions(Map<String, Double> values) {
    return new PhaseAverage(
        values.getOrDefault("samples", (double) samples).intValue(),
        values.getOrDefault("spacing", spacing));
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  /**
   * A drive can resonate with the waves, so its time would have to shift with each sample. The
   * window would then smear pulses, and reach to times before the start and after the end.
   */
  @Override
  public boolean needsAutonomousForce() {
    return true;
  }

  @Override
  public boolean converges() {
    return false;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return new AveragedStepper(system, new MeanSlope(system, samples, spacing));
  }
}
