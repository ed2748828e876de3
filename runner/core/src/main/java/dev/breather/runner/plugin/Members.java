package dev.breather.runner.plugin;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.api.Parameter;
import dev.breather.api.Provider;
import dev.breather.runner.log.Log;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** The methods that an integrator with options stands for. */
public final class Members {
  /** The most values of one option that {@link #of} goes through. */
  private static final int MAX_VALUES = 12;

  static final String SOUND =
      "must declare an order of 1 or more, a cost of 0 or more and a stability limit above 0";

  private Members() {}

  /**
   * Each combination of the whole options that have few values, with the others at their defaults.
   * What the family refuses is left out, and a method without such options is its only member.
   */
  public static List<Loaded<Integrator>> of(Loaded<Integrator> family) {
    List<Map<String, Double>> choices = List.of(Map.of());
    for (Parameter option : family.provider().options()) {
      if (option.isWhole() && (long) option.highest() - option.lowest() < MAX_VALUES) {
        choices = withEachValue(choices, option);
      }
    }
    List<Loaded<Integrator>> members = new ArrayList<>();
    for (Map<String, Double> choice : choices) {
      try {
        members.add(with(family, choice));
      } catch (IllegalArgumentException refused) {
        Log.detail(() -> family.name() + " has no member " + choice + ": " + refused.getMessage());
      }
    }
    return members.isEmpty() ? List.of(family) : members;
  }

  private static List<Map<String, Double>> withEachValue(
      List<Map<String, Double>> choices, Parameter option) {
    List<Map<String, Double>> longer = new ArrayList<>();
    for (Map<String, Double> choice : choices) {
      for (long value = option.lowest(); value <= option.highest(); value++) {
        if (value > 0 || !option.isPositive()) {
          Map<String, Double> more = new HashMap<>(choice);
          more.put(option.name(), (double) value);
          longer.add(more);
        }
      }
    }
    return longer;
  }

  /**
   * The member with these values, which must be in range. Its name shows them in the order in which
   * the family declares them.
   *
   * @throws IllegalArgumentException if the family refuses them
   */
  public static Loaded<Integrator> with(Loaded<Integrator> family, Map<String, Double> given) {
    if (given.isEmpty()) {
      return family;
    }
    Map<String, Double> values = new LinkedHashMap<>(family.options());
    StringJoiner name = new StringJoiner(", ", family.name() + "(", ")");
    for (String option : family.options().keySet()) {
      Double value = given.get(option);
      if (value != null) {
        // Adding 0 turns −0 into 0.
        values.put(option, value + 0.0);
        name.add(option + "=" + Numbers.full(value));
      }
    }
    Map<String, Double> all = Collections.unmodifiableMap(values);
    Integrator member =
        Objects.requireNonNull(family.provider().withOptions(all), "withOptions() gave null");
    if (!isSound(member)) {
      throw new IllegalStateException("'" + name + "' " + SOUND);
    }
    return new Loaded<>(name.toString(), member, family.origin(), all);
  }

  /** The order of a method under damping that it accepts. */
  public static int order(Loaded<Integrator> method, Damping damping) {
    Integrator provider = method.provider();
    return damping == Damping.NONE
        ? provider.order()
        : provider.orderWith(damping).orElseGet(provider::order);
  }

  /** The default of each option, in the order of their declaration. */
  static Map<String, Double> defaults(Provider provider) {
    if (!(provider instanceof Integrator integrator)) {
      return Map.of();
    }
    Map<String, Double> defaults = new LinkedHashMap<>();
    for (Parameter option : integrator.options()) {
      double value = option.defaultValue().orElse(Double.NaN);
      if (!option.name().matches("[A-Za-z][A-Za-z0-9_-]*")
          || !Ranges.allows(option, value)
          || defaults.keySet().stream().anyMatch(option.name()::equalsIgnoreCase)) {
        throw new IllegalArgumentException(
            "the option "
                + Words.quote(option.name())
                + " of '"
                + provider.name()
                + "' needs a name of its own, in letters, digits, _ and -, and a default in its"
                + " range");
      }
      defaults.put(option.name(), value);
    }
    return Collections.unmodifiableMap(defaults);
  }

  static boolean isSound(Integrator integrator) {
    return integrator.order() >= 1
        && Arrays.stream(Damping.values())
            .allMatch(kind -> integrator.orderWith(kind).orElse(1) >= 1)
        && integrator.evaluationsPerStep() >= 0
        && integrator.derivativesPerStep() >= 0
        && integrator.stabilityLimit() > 0;
  }
}
