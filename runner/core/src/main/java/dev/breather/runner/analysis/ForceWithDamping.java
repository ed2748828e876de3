package dev.breather.runner.analysis;

import dev.breather.api.Damping;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A problem's force with −γu added, so that the switches, pulses and narrow layers of its damping
 * show where those of the force do. It is read, and never solved.
 */
final class ForceWithDamping implements Model {
  private final Model model;
  private final Grid grid;
  private final List<Formula> formulas = new ArrayList<>();
  private final List<Profile> profiles = new ArrayList<>();

  /** With {@code all}, it also has the shapes of the other terms of the kick. */
  private ForceWithDamping(Dynamics dynamics, boolean all) {
    model = dynamics.model();
    grid = dynamics.mesh().grid();
    for (Medium medium : dynamics.problem().media()) {
      Formula formula =
          dynamics
              .problem()
              .typed()
              .filter(typed -> all)
              .map(
                  typed ->
                      typed.beyondForce().stream()
                          .map(typed::shapeOf)
                          .filter(shape -> shape.value().isEmpty())
                          .reduce(medium.damping(), Formula::plus))
              .orElse(medium.damping());
      formulas.add(formula);
      profiles.add(new Profile(formula, dynamics.mesh()));
    }
  }

  /** The dynamics must not be dealiased. */
  static Model of(Dynamics dynamics) {
    return dynamics.problem().damping() == Damping.VARYING || dynamics.terms().isPresent()
        ? new ForceWithDamping(dynamics, true)
        : dynamics.model();
  }

  /** The largest |γ| on a grid as a function of the time, in the user's clock. */
  static DoubleUnaryOperator largestRate(Dynamics dynamics) {
    if (dynamics.problem().damping() == Damping.NONE) {
      return t -> 0;
    }
    List<Profile> profiles = new ForceWithDamping(dynamics, false).profiles;
    return t ->
        profiles.stream()
            .flatMapToDouble(profile -> Arrays.stream(profile.at(t)))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
  }

  @Override
  public void force(double[] u, int from, int to, double t) {
    double[] given = Arrays.copyOfRange(u, from, to);
    model.force(u, from, to, t);
    int points = grid.size();
    for (int field = from / points; field * points < to; field++) {
      double[] damping = profiles.get(field).at(t);
      for (int j = Math.max(from, field * points); j < Math.min(to, (field + 1) * points); j++) {
        u[j] -= damping[j - field * points] / model.clockRate() * given[j - from];
      }
    }
  }

  @Override
  public boolean isAutonomous() {
    return model.isAutonomous()
        && formulas.stream().noneMatch(formula -> formula.reads(Variable.T));
  }

  @Override
  public Optional<double[]> landmarks(double start, double end) {
    Optional<double[]> known =
        model.isAutonomous() ? Optional.of(new double[0]) : model.landmarks(start, end);
    DoubleStream own =
        formulas.stream()
            .flatMapToDouble(
                formula -> Arrays.stream(new Features(formula, grid, start, end).landmarks()));
    return known.map(times -> DoubleStream.concat(Arrays.stream(times), own).sorted().toArray());
  }

  @Override
  public OptionalDouble finestLength(int axis, double start, double end) {
    OptionalDouble known =
        model.isHomogeneous()
            ? OptionalDouble.of(Double.POSITIVE_INFINITY)
            : model.finestLength(axis, start, end);
    DoubleStream own =
        formulas.stream()
            .filter(formula -> formula.reads(Variable.axes(3).get(axis)))
            .mapToDouble(formula -> new Features(formula, grid, start, end).finestLength(axis));
    return known.isEmpty() ? known : DoubleStream.concat(known.stream(), own).min();
  }
}
