package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.problem.Tolerance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings with one value picked from each sweep. */
record Choice(Settings settings, List<Sweep> sweeps, List<Integer> position) {
  private static final Set<String> METHOD_KEYS =
      Set.of("integrator", "step", "keep", "tolerance", "space", "points");

  /** The position without the sweeps that cannot change the problem. */
  List<Integer> problemPosition() {
    return IntStream.range(0, sweeps.size())
        .filter(i -> changesProblem(sweeps.get(i).key()))
        .mapToObj(position::get)
        .toList();
  }

  /** A space implies the walls that the key boundary leaves out, and may be a disc or a lattice. */
  private boolean changesProblem(String key) {
    return !(METHOD_KEYS.contains(key) || key.startsWith(Tolerance.PREFIX))
        || (key.equals("space") && Boundaries.areGiven(settings))
        || (key.matches("space|points")
            && settings.find("space").stream()
                .flatMap(given -> given.values().stream())
                .anyMatch(name -> !name.matches("(?i)(fourier|sine|cosine|legendre|[x×*\\s])*")));
  }

  Optional<Value> find(String key) {
    return settings.find(key).map(this::pick);
  }

  Value pick(Setting setting) {
    if (setting.isBroken()) {
      throw new Faults.Recorded();
    }
    if (setting.values().isEmpty()) {
      throw settings.fault(setting, " has no value; give one, or remove the key");
    }
    int index = 0;
    for (int i = 0; i < sweeps.size(); i++) {
      if (sweeps.get(i).key().equals(setting.key())) {
        index = position.get(i);
      }
    }
    return new Value(setting.key(), setting.values().get(index), setting.place(), faults());
  }

  Value require(String key, String example) {
    return find(key)
        .orElseThrow(
            () ->
                settings.fault(key + " is missing; add it, as in '" + key + ": " + example + "'"));
  }

  /** Reads a key if it is given, as an independent check. */
  <T> Supplier<Optional<T>> optional(String key, Function<Value, T> reader) {
    return faults().reading(() -> find(key).map(reader));
  }

  /** The same for a length of time. */
  Supplier<OptionalDouble> interval(String key, Scope scope) {
    return faults()
        .reading(() -> find(key).stream().mapToDouble(value -> value.positive(scope)).findFirst());
  }

  /** For a key with two possible words: whether it has the one that is not its default. */
  boolean says(String key, String usual, String other) {
    return orDefault(key, usual).oneOf(List.of(usual, other)).equals(other);
  }

  Value orDefault(String key, String text) {
    return find(key).orElseGet(() -> new Value(key, text, settings.source(), faults()));
  }

  /** Whether any tolerance is given, for the fields or for a number. */
  boolean hasTolerance() {
    return !tolerances().isEmpty();
  }

  /** The one for the fields comes first. */
  List<Setting> tolerances() {
    return Stream.concat(
            settings.find("tolerance").stream(), settings.under(Tolerance.PREFIX).stream())
        .toList();
  }

  /** Whether Breather is to choose the points. */
  boolean leavesPoints() {
    return find("points")
        .map(value -> value.text().strip().equalsIgnoreCase("auto"))
        .orElseGet(this::hasTolerance);
  }

  boolean has(String key) {
    return settings.find(key).isPresent();
  }

  Faults faults() {
    return settings.faults();
  }
}
