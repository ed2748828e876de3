package dev.breather.runner.simulation;

import dev.breather.api.StepTooLargeException;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem's γ on its mesh, in the user's clock. */
final class DampingRates {
  private final Dynamics dynamics;
  private final List<Formula> formulas;
  private final @Nullable Profile[] profiles;
  private final Point point = new Point();

  DampingRates(Dynamics dynamics) {
    this.dynamics = dynamics;
    formulas = dynamics.problem().media().stream().map(Medium::damping).toList();
    profiles = new Profile[formulas.size()];
  }

  /** Whether no field's γ depends on the position. */
  boolean isUniform() {
    return formulas.stream()
        .noneMatch(formula -> Variable.axes(3).stream().anyMatch(formula::reads));
  }

  /** Whether some field's γ depends on the time. */
  boolean moves() {
    return formulas.stream().anyMatch(formula -> formula.reads(Variable.T));
  }

  /** For a γ that is uniform. */
  double at(int field, double t) {
    point.set(Variable.T, t);
    double rate = formulas.get(field).evaluate(point);
    if (!Double.isFinite(rate)) {
      refuse(field, rate, "", t);
    }
    return rate;
  }

  /** At each point, in an array that holds until the next call. */
  double[] profileAt(int field, double t) {
    Profile profile = profiles[field];
    if (profile == null) {
      profile = new Profile(formulas.get(field), dynamics.mesh());
      profiles[field] = profile;
    }
    return profile.at(t);
  }

  /** Refuses a γ that is not finite at a point. */
  void refuseAt(int field, int index, double t) {
    refuse(field, profileAt(field, t)[index], dynamics.mesh().describe(index) + ", ", t);
  }

  /** Outside the run's times it is a stage that has gone too far, and only that step fails. */
  private void refuse(int field, double rate, String place, double t) {
    Problem problem = dynamics.problem();
    String fault =
        formulas.get(field).cite("damping")
            + " gives "
            + rate
            + " at "
            + place
            + "t = "
            + Numbers.brief(t);
    if ((t - problem.start()) * (t - problem.end()) > 0) {
      throw new StepTooLargeException(fault);
    }
    throw new InputException(
        fault + "; it must be finite at every grid point, from the start to the end");
  }
}
