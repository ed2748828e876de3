package dev.breather.runner.analysis;

import dev.breather.api.Model;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Frequencies;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** The linear part of an equation's force, and how far the rest is from 0. */
final class Linearisation {
  private static final double WEAK = 0.1;

  /** The part of the solution's size over which differences are taken. */
  private static final double WIDTH = 0x1p-20;

  /** Where halving the width changes a difference by this share, there is no slope. */
  private static final double MAX_CHANGE = 1e-4;

  private Linearisation() {}

  /** The slope of the whole force by one field at 0, at the start, as a mean over the box. */
  static double slope(Dynamics dynamics, int field, DoubleSupplier reach) {
    double own = dynamics.frequencies().ownMassSquared(field);
    Model model = dynamics.ownModel();
    if (model.hasDerivative()) {
      double[] slope = level(dynamics, field, 1);
      model.derivative(
          new double[slope.length], slope, 0, slope.length, dynamics.problem().start(), 0);
      return own - dynamics.mesh().mean(slope, field);
    }
    double size = reach.getAsDouble();
    double wide = secant(dynamics, field, WIDTH * size);
    double narrow = secant(dynamics, field, WIDTH * size / 2);
    // The slope itself may be 0, and the force may be undefined as far out as the solution's size.
    double scale =
        DoubleStream.of(own, narrow, secant(dynamics, field, size))
            .filter(Double::isFinite)
            .map(Math::abs)
            .sum();
    return Math.abs(wide - narrow) <= MAX_CHANGE * scale
        ? own - (4 * narrow - wide) / 3
        : Double.NaN;
  }

  /** (g(h) − g(−h))/2h. */
  private static double secant(Dynamics dynamics, int field, double h) {
    double[] above = level(dynamics, field, h);
    double[] below = level(dynamics, field, -h);
    dynamics.ownModel().force(above, 0, above.length, dynamics.problem().start());
    dynamics.ownModel().force(below, 0, below.length, dynamics.problem().start());
    Arrays.setAll(above, j -> (above[j] - below[j]) / (2 * h));
    return dynamics.mesh().mean(above, field);
  }

  /** One field at a value everywhere, and the others at 0. */
  private static double[] level(Dynamics dynamics, int field, double value) {
    int points = dynamics.mesh().grid().size();
    double[] values = new double[dynamics.mesh().size()];
    Arrays.fill(values, field * points, (field + 1) * points, value);
    return values;
  }

  /** Whether the kick is small beside the mass term, at the amplitude that the data will reach. */
  static boolean isClose(Dynamics dynamics) {
    Problem problem = dynamics.problem();
    Frequencies frequencies = dynamics.frequencies();
    if (!(dynamics.massSquared() > 0)) {
      return false;
    }
    double rate = dynamics.clockRate() * Math.sqrt(dynamics.massSquared());
    State initial = dynamics.initial();
    double[] u = new double[initial.values().length];
    Arrays.setAll(u, j -> Math.hypot(initial.values()[j], initial.rates()[j] / rate));
    double linear = dynamics.massSquared() * ProblemAnalysis.largest(u);
    for (double share : new double[] {0, 0.37, 0.81}) {
      double[] g = u.clone();
      dynamics.model().force(g, 0, g.length, problem.start() + share * problem.span());
      Arrays.setAll(g, j -> g[j] + frequencies.massShift(frequencies.field(j)) * u[j]);
      if (!(ProblemAnalysis.largest(g) < WEAK * linear)) {
        return false;
      }
    }
    return true;
  }
}
