package dev.breather.runner.problem;

import dev.breather.api.Damping;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What surrounds one field: the linear terms that a config adds to its equation, and its walls.
 *
 * @param dispersion a formula in k that replaces −Δ
 * @param damping γ(x, y, z, t) in the user's clock; the constant 0 if there is none
 * @param mass that of this field's exact flow, in place of the problem's
 * @param lift a smooth function of x, y, z and t that meets the walls' conditions and has the
 *     jumps. What is left of the field is in its space. It is the constant 0 if none is needed
 * @param stated the config's formulas with their parameters filled in, by keys without the field's
 *     name, such as damping and boundary.x.lower
 */
public record Medium(
    double speed,
    Optional<Formula> dispersion,
    Formula damping,
    OptionalDouble mass,
    Formula lift,
    Map<String, String> stated) {
  /** Without the words of a config. */
  public Medium(
      double speed,
      Optional<Formula> dispersion,
      Formula damping,
      OptionalDouble mass,
      Formula lift) {
    this(speed, dispersion, damping, mass, lift, Map.of());
  }

  /** That of a config with none of these keys. */
  public static final Medium PLAIN =
      new Medium(1, Optional.empty(), Formula.of(0), OptionalDouble.empty(), Formula.of(0));

  /** What takes the place of an eigenvalue of −Δ. */
  public double operator(double eigenvalue) {
    if (dispersion.isEmpty()) {
      return speed * speed * eigenvalue;
    }
    Point point = new Point();
    point.set(Variable.K, Math.sqrt(eigenvalue));
    return dispersion.get().evaluate(point);
  }

  public Damping dampingKind() {
    return damping.isZero()
        ? Damping.NONE
        : damping.value().isPresent() ? Damping.CONSTANT : Damping.VARYING;
  }

  public Medium withLift(Formula other) {
    return new Medium(speed, dispersion, damping, mass, other, stated);
  }

  /** With these texts after its own. */
  public Medium stating(Map<String, String> more) {
    Map<String, String> all = new LinkedHashMap<>(stated);
    all.putAll(more);
    return new Medium(speed, dispersion, damping, mass, lift, Collections.unmodifiableMap(all));
  }
}
