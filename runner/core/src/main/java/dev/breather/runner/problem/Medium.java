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

  /** That of a config with none of these keys. */
  public static final Medium PLAIN = damped(Formula.of(0));

  /** With this damping alone, and without the words of a config. */
  public static Medium damped(Formula damping) {
    return new Medium(
        1, Optional.empty(), damping, OptionalDouble.empty(), Formula.of(0), Map.of());
  }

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

  /** With a lift, and with the texts of its conditions after its own. */
  public Medium withLift(Formula other, Map<String, String> conditions) {
    Map<String, String> all = new LinkedHashMap<>(stated);
    all.putAll(conditions);
    return new Medium(speed, dispersion, damping, mass, other, Collections.unmodifiableMap(all));
  }
}
