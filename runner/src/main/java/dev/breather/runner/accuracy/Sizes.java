package dev.breather.runner.accuracy;

import dev.breather.runner.problem.Measure;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import java.util.function.ToDoubleFunction;

/** The size of one pair (u, u_t), most often an error, in every norm. */
public record Sizes(double energy, double energySum, double h2, double l2, double max) {
  public static final Sizes ZERO = of(norm -> 0);
  public static final Sizes UNKNOWN = of(norm -> Double.NaN);

  public static Sizes of(ToDoubleFunction<Norm> size) {
    return new Sizes(
        size.applyAsDouble(Norm.ENERGY),
        size.applyAsDouble(Norm.ENERGY_SUM),
        size.applyAsDouble(Norm.H2),
        size.applyAsDouble(Norm.L2),
        size.applyAsDouble(Norm.MAX));
  }

  public double in(Norm norm) {
    return switch (norm) {
      case ENERGY -> energy;
      case ENERGY_SUM -> energySum;
      case H2 -> h2;
      case L2 -> l2;
      case MAX -> max;
    };
  }

  public Sizes plus(Sizes other) {
    return of(norm -> in(norm) + other.in(norm));
  }

  /** The larger of the two in each norm. */
  public Sizes atLeast(Sizes other) {
    return of(norm -> Math.max(in(norm), other.in(norm)));
  }

  public Sizes times(double factor) {
    return of(norm -> factor * in(norm));
  }

  /** From means over the box to the normalisation that the user asked for. */
  public Sizes normalized(Measure measure, Problem problem) {
    return of(norm -> measure.scale(norm, problem) * in(norm));
  }
}
