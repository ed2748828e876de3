package dev.breather.runner.formula;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A sum of even derivatives with constant factors. It multiplies each mode by a number. */
public record Multiplier(Map<Atom.Orders, Double> factors) {
  public static final Multiplier ZERO = new Multiplier(Map.of());
  public static final Multiplier ONE = ZERO.plus(Atom.Orders.NONE, 1);

  Multiplier plus(Atom.Orders orders, double factor) {
    Map<Atom.Orders, Double> sum = new LinkedHashMap<>(factors);
    sum.merge(orders, factor, Double::sum);
    sum.values().removeIf(value -> value == 0);
    return new Multiplier(Collections.unmodifiableMap(sum));
  }

  public boolean isZero() {
    return factors.isEmpty();
  }

  public int order() {
    return factors.keySet().stream().mapToInt(Atom.Orders::total).max().orElse(0);
  }

  /** For a mode with these eigenvalues of −∂² along the axes, and this one of −Δ. */
  public double at(IntToDoubleFunction ofAxis, double eigenvalue) {
    double sum = 0;
    for (Map.Entry<Atom.Orders, Double> term : factors.entrySet()) {
      sum += term.getValue() * term.getKey().factor(ofAxis, eigenvalue);
    }
    return sum;
  }

  /** For a wave along one axis. */
  public double along(int axis, double eigenvalue) {
    return at(other -> other == axis ? eigenvalue : 0, eigenvalue);
  }

  /** The c of −c²Δ, if it is that. */
  public OptionalDouble speed(int dimensions) {
    double squared = along(0, 1);
    return order() <= 2
            && squared >= 0
            && IntStream.range(0, dimensions).allMatch(axis -> along(axis, 1) == squared)
        ? OptionalDouble.of(Math.sqrt(squared))
        : OptionalDouble.empty();
  }

  /** Applied to a formula, as in {@link Atom.Orders#of}. */
  public Formula of(Formula formula, int dimensions, int radial) {
    return factors.entrySet().stream()
        .map(term -> term.getKey().of(formula, dimensions, radial).times(term.getValue()))
        .reduce(Formula.of(0), Formula::plus);
  }

  /** A spelling that never changes. */
  public String canonical() {
    return factors.entrySet().stream()
        .map(
            term ->
                term.getKey().axes()
                    + " "
                    + term.getKey().laplacians()
                    + " "
                    + Double.toHexString(term.getValue()))
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
