package dev.breather.runner.problem;

import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.runner.text.Numbers;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * Stands in for a method that another program ran, in one cell.
 *
 * @param keys the values of the swept keys under which a file must have it
 * @param result empty if the file does not have it
 * @param fault why it does not, or an empty string
 */
public record Outside(
    String name, Map<String, Double> keys, Optional<Outside.Result> result, String fault)
    implements Integrator {
  public static final String PREFIX = "outside.";

  /** A final state from a file. What the file leaves out is NaN. */
  public record Result(
      Samples state, boolean hasRates, double time, double evaluations, double seconds) {}

  public static Optional<Outside> of(Job job) {
    return job.integrator().provider() instanceof Outside outside
        ? Optional.of(outside)
        : Optional.empty();
  }

  /** Its keys in words. */
  public String cell() {
    return keys.entrySet().stream()
        .map(key -> key.getKey() + " = " + Numbers.full(key.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** None is declared, so the fits take what they see. */
  @Override
  public int order() {
    return 1;
  }

  @Override
  public int evaluationsPerStep() {
    return 0;
  }

  @Override
  public OptionalInt orderWith(Damping damping) {
    return OptionalInt.of(order());
  }

  @Override
  public boolean meets(Demand demand) {
    return true;
  }

  /** Only estimates of memory and time ask for it. */
  @Override
  public Stepper stepper(Oscillators system) {
    return (first, count) -> {};
  }
}
