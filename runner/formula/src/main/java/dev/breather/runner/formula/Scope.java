package dev.breather.runner.formula;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The names that a formula may use, beside pi, e and the functions. */
public interface Scope {
  Set<String> parameterNames();

  /** The value of one of {@link #parameterNames()}. */
  double parameter(String name);

  /** Hears of a reading that the writer of a formula may not expect. */
  default void remark(String message) {}

  /** A function that a config defines. It is written out wherever it is called. */
  record Definition(int arity, Function<List<Formula>, Formula> body) {}

  default Optional<Definition> function(String name) {
    return Optional.empty();
  }

  /** The letters of the coordinates: "xyz", or "r" or "rz" in a radial space. */
  default String axes() {
    return "xyz";
  }

  /** A scope that adds to another, or hides some of it. */
  interface Within extends Scope {
    Scope outer();

    @Override
    default Set<String> parameterNames() {
      return outer().parameterNames();
    }

    @Override
    default double parameter(String name) {
      return outer().parameter(name);
    }

    @Override
    default void remark(String message) {
      outer().remark(message);
    }

    @Override
    default Optional<Definition> function(String name) {
      return outer().function(name);
    }

    @Override
    default String axes() {
      return outer().axes();
    }
  }

  /** A scope with fixed values. */
  static Scope of(Map<String, Double> values) {
    return new Scope() {
      @Override
      public Set<String> parameterNames() {
        return values.keySet();
      }

      @Override
      public double parameter(String name) {
        return Objects.requireNonNull(values.get(name));
      }
    };
  }
}
