package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.problem.Noise;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads the section initial.noise. */
final class NoiseReader {
  private static final String SECTION = "initial.noise.";

  /** Above this, two seeds could round to one number. */
  private static final long MAX_SEED = (1L << 53) - 1;

  private NoiseReader() {}

  static boolean isGiven(Choice choice) {
    return Stream.of("regularity", "seed", "amplitude", "ut-amplitude", "cutoff")
        .anyMatch(name -> choice.has(SECTION + name));
  }

  /** Empty without the section, and with both amplitudes 0. */
  static Optional<Noise> read(Choice choice, Scope scope) {
    if (!isGiven(choice)) {
      return Optional.empty();
    }
    Faults faults = choice.faults();
    Supplier<Double> regularity =
        faults.reading(() -> choice.require(SECTION + "regularity", "1").number(scope));
    Supplier<Long> seed =
        faults.reading(() -> seed(choice.orDefault(SECTION + "seed", "0"), scope));
    Supplier<Double> amplitude =
        faults.reading(() -> amplitude(choice.orDefault(SECTION + "amplitude", "1"), scope));
    Supplier<Optional<Double>> rateAmplitude =
        choice.optional(SECTION + "ut-amplitude", value -> amplitude(value, scope));
    double cutoff =
        choice
            .find(SECTION + "cutoff")
            .map(value -> value.positive(scope))
            .orElse(Double.POSITIVE_INFINITY);
    return Optional.of(
            new Noise(
                regularity.get(),
                seed.get(),
                amplitude.get(),
                rateAmplitude.get().orElseGet(amplitude),
                cutoff))
        .filter(noise -> noise.amplitude() + noise.rateAmplitude() > 0);
  }

  private static long seed(Value value, Scope scope) {
    double number = value.number(scope);
    long seed = Math.round(number);
    // 0.3/0.1 is meant as 3.
    if (seed < 0
        || seed > MAX_SEED
        || Math.abs(number - (double) seed) > Math.min(1e-6, 4 * Math.ulp(number))) {
      throw value.fault("must be a whole number from 0 to " + MAX_SEED);
    }
    return seed;
  }

  private static double amplitude(Value value, Scope scope) {
    double amplitude = value.number(scope);
    if (amplitude < 0) {
      throw value.fault("must be 0 or more");
    }
    return amplitude;
  }
}
