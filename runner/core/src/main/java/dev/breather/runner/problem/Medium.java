package dev.breather.runner.problem;

import dev.breather.api.Damping;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.formula.Variable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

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
 * @param modes what a typed equation does to each mode, beside the speed and the damping
 */
public record Medium(
    double speed,
    Optional<Formula> dispersion,
    Formula damping,
    OptionalDouble mass,
    Formula lift,
    Map<String, String> stated,
    SortedTerms.Modes modes,
    List<Outlet> outlets) {

  /**
   * A wall with ut + a·ux = …, which in the weak form is a damping of c²/|a| at its point.
   *
   * @param pace |a|, or NaN for the speed of the waves
   * @param tension c² at the wall, or NaN for that of the flow
   */
  public record Outlet(int axis, boolean isUpper, double pace, double tension) {}

  /** That of a config with none of these keys. */
  public static final Medium PLAIN = damped(Formula.of(0));

  /** With this damping alone, and without the words of a config. */
  public static Medium damped(Formula damping) {
    return new Medium(
        1,
        Optional.empty(),
        damping,
        OptionalDouble.empty(),
        Formula.of(0),
        Map.of(),
        SortedTerms.Modes.PLAIN,
        List.of());
  }

  /** Whether its waves are other than those of one speed. */
  public boolean disperses() {
    return dispersion.isPresent() || modes.order() > 2;
  }

  /**
   * What takes the place of an eigenvalue of −Δ. Where that depends on the direction, it is that of
   * the slowest axis.
   */
  public double operator(double eigenvalue) {
    if (!modes.stiffness().isZero()) {
      return IntStream.range(0, 3)
          .mapToDouble(axis -> modes.stiffness().along(axis, eigenvalue))
          .filter(value -> value != 0)
          .min()
          .orElse(0);
    }
    if (dispersion.isEmpty()) {
      return speed * speed * eigenvalue;
    }
    Point point = new Point();
    point.set(Variable.K, Math.sqrt(eigenvalue));
    return dispersion.get().evaluate(point);
  }

  public Damping dampingKind() {
    return damping.value().isEmpty() || !outlets.isEmpty()
        ? Damping.VARYING
        : damping.isZero() && modes.friction().isZero() ? Damping.NONE : Damping.CONSTANT;
  }

  /** With a lift, and with the texts of its conditions after its own. */
  public Medium withLift(Formula other, Map<String, String> conditions, List<Outlet> open) {
    Map<String, String> all = new LinkedHashMap<>(stated);
    all.putAll(conditions);
    return new Medium(
        speed, dispersion, damping, mass, other, Collections.unmodifiableMap(all), modes, open);
  }
}
