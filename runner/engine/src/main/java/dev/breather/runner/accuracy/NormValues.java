package dev.breather.runner.accuracy;

import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.NormChoice;
import dev.breather.runner.problem.Problem;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * The size of one pair (u, u_t), most often an error, in every norm of its problem.
 *
 * @param otherwise the size in any norm that is not listed
 */
public record NormValues(Map<Norm, Double> byNorm, double otherwise) {
  public static final NormValues ZERO = new NormValues(Map.of(), 0);
  public static final NormValues UNKNOWN = new NormValues(Map.of(), Double.NaN);

  /** In the usual norms alone. */
  public static NormValues of(ToDoubleFunction<Norm> size) {
    return of(Norm.USUAL, size);
  }

  static NormValues of(Collection<Norm> norms, ToDoubleFunction<Norm> size) {
    Map<Norm, Double> byNorm = new HashMap<>();
    norms.forEach(norm -> byNorm.put(norm, size.applyAsDouble(norm)));
    return new NormValues(Map.copyOf(byNorm), Double.NaN);
  }

  public double in(Norm norm) {
    return byNorm.getOrDefault(norm, otherwise);
  }

  public double energy() {
    return in(Norm.ENERGY);
  }

  /** In the norm that no choice of units distorts. Breather's own decisions go by it. */
  public double natural() {
    return in(Norm.RELATIVE);
  }

  public double energySum() {
    return in(Norm.ENERGY_SUM);
  }

  public double h2() {
    return in(Norm.H2);
  }

  public double l2() {
    return in(Norm.L2);
  }

  public double max() {
    return in(Norm.MAX);
  }

  /** Combines the two in each norm. */
  NormValues with(NormValues other, DoubleBinaryOperator rule) {
    Set<Norm> norms = new HashSet<>(byNorm.keySet());
    norms.addAll(other.byNorm.keySet());
    return new NormValues(
        of(norms, norm -> rule.applyAsDouble(in(norm), other.in(norm))).byNorm,
        rule.applyAsDouble(otherwise, other.otherwise));
  }

  public NormValues plus(NormValues other) {
    return with(other, Double::sum);
  }

  /** The larger of the two in each norm. */
  public NormValues atLeast(NormValues other) {
    return with(other, Math::max);
  }

  public NormValues times(double factor) {
    return with(this, (size, same) -> factor * size);
  }

  /** From means over the box to the normalisation that the user asked for. */
  public NormValues normalized(NormChoice measure, Problem problem) {
    return of(problem.norms(), norm -> measure.scale(norm, problem) * in(norm));
  }

  /** Without the velocity, only the norms of u itself are known. */
  public NormValues known(boolean hasVelocity) {
    return of(
        byNorm.keySet(), norm -> norm.needsVelocity() && !hasVelocity ? Double.NaN : in(norm));
  }
}
