package dev.breather.runner.formula;

import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The names that a formula may use, beside pi, e and the functions. */
public interface Scope {
  Set<String> parameterNames();

  /** The value of one of {@link #parameterNames()}. */
  double parameter(String name);

  /** Hears of a reading that the writer of a formula may not expect. */
  default void remark(String message) {}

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
