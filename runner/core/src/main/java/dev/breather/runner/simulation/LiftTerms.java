package dev.breather.runner.simulation;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * What the {@link Lift} L adds to the equation of v = u − L. The force on v is g(v + L) − m²L + R,
 * where m² is the model's ω²(0). R is what L leaves of the rest of the linear part: for plain waves
 * it is c²ΔL − L_tt − γL_t. The potential of v is V(v + L) − Rv, summed over the fields.
 */
final class LiftTerms {
  private final Profiles lift;
  private final Profiles liftRate;
  private final Profiles remainder;
  private final Profiles remainderRate;
  private final double[] massSquared;
  private final boolean steady;

  LiftTerms(Problem problem, Mesh mesh, Frequencies frequencies, double clockRate) {
    List<Formula> remainders = new ArrayList<>();
    massSquared = new double[problem.media().size()];
    for (int field = 0; field < massSquared.length; field++) {
      Medium medium = problem.media().get(field);
      Formula rate = medium.lift().derivative(Variable.T);

      Formula inertia = rate.derivative(Variable.T).plus(rate.times(medium.damping()));
      remainders.add(
          tension(medium, field, mesh, frequencies)
              .minus(mixed(medium, rate, mesh))
              .plus(inertia.times(-1 / (clockRate * clockRate))));
      massSquared[field] = frequencies.ownMassSquared(field);
    }
    steady =
        remainders.stream().allMatch(Formula::isZero)
            && problem.media().stream().noneMatch(medium -> medium.lift().reads(Variable.T));
    lift = mesh.lift().values();
    liftRate = mesh.lift().rates();
    remainder = new Profiles(remainders, mesh);
    remainderRate =
        new Profiles(remainders.stream().map(r -> r.derivative(Variable.T)).toList(), mesh);
  }

  /** ΓL_t + (M − 1)L_tt. */
  private static Formula mixed(Medium medium, Formula rate, Mesh mesh) {
    int dimensions = mesh.grid().dimensions();
    Formula acceleration = rate.derivative(Variable.T);
    Formula friction =
        medium.modes().friction().of(rate, dimensions, mesh.discretization().radial());
    return medium.modes().inertia().order() == 0
        ? friction
        : friction.plus(
            medium
                .modes()
                .inertia()
                .of(acceleration, dimensions, mesh.discretization().radial())
                .minus(acceleration));
  }

  /** c²ΔL. Any dispersion acts on the straight ramp of a jump as it does on a constant. */
  private static Formula tension(Medium medium, int field, Mesh mesh, Frequencies frequencies) {
    Formula lift = medium.lift();
    if (!medium.modes().stiffness().isZero()) {
      return medium
          .modes()
          .stiffness()
          .of(lift, mesh.grid().dimensions(), mesh.discretization().radial())
          .times(-1);
    }
    Formula sum = lift.times(frequencies.ownMassSquared(field) - frequencies.squared(field, 0));
    for (int axis = 0; axis < mesh.grid().dimensions() && !lift.isZero(); axis++) {
      Variable x = Variable.axes(3).get(axis);
      Formula curvature = mesh.curvature(lift, axis);
      boolean carriesWall =
          mesh.discretization().walls(axis).stream()
              .anyMatch(wall -> lift.reads(x) || !wall.equals(Wall.FREE));
      if (carriesWall || !curvature.isZero()) {
        sum = sum.plus(curvature.times(frequencies.speedSquared(field)));
      }
    }
    return sum;
  }

  /** Whether L stands still and leaves no R, as with a fixed jump or fixed values at the walls. */
  boolean isSteady() {
    return steady;
  }

  double massSquared(int field) {
    return massSquared[field];
  }

  /** Turns v into u. */
  void addLift(int field, double[] v, int from, int to, double t) {
    lift.addToField(field, 1, v, from, to, t);
  }

  /** Turns g into the force on v. */
  void addSource(int field, double[] g, int from, int to, double t) {
    lift.addToField(field, -massSquared[field], g, from, to, t);
    remainder.addToField(field, 1, g, from, to, t);
  }

  /** Turns a direction of v into one of u. */
  void addLiftRate(int field, double[] direction, int from, int to, double t, double dt) {
    liftRate.addToField(field, dt, direction, from, to, t);
  }

  /** Turns the derivative of g into that of the force on v. */
  void addSourceRate(int field, double[] slope, int from, int to, double t, double dt) {
    liftRate.addToField(field, -massSquared[field] * dt, slope, from, to, t);
    remainderRate.addToField(field, dt, slope, from, to, t);
  }

  /** Takes one field's Rv from a potential. */
  void subtractWork(int field, double[] v, double[] potential, int from, int to, double t) {
    remainder.subtractProduct(field, v, potential, from, to, t);
  }
}
