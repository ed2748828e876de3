package dev.breather.runner.analysis;

import dev.breather.api.Grid;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Judges the mass of a splitting by the initial data. In a vacuum u ≠ 0 the whole force vanishes,
 * but the flow's share mass²·u and the kick's do not. They cancel only up to the method's error,
 * which shakes the vacuum and pushes kinks. With mass 0 both vanish.
 */
public final class Vacuum {
  /** A point rests if it swings about a vacuum by less than this part of the vacuum's value. */
  private static final double NEAR = 0.1;

  /** The part of ∫ u² + (u_t/mass)² that must rest. An empty box around it does not count. */
  private static final double GOOD_PART = 0.25;

  /** Slopes of the force, in units of mass²: one that is none, and one that is far too small. */
  private static final double FLAT = 1e-3;

  private static final double WEAK = 0.25;
  private static final int NEWTON_STEPS = 6;
  private static final double[] TIMES = {0, 0.37, 0.81};

  private final Problem problem;
  private final Dynamics dynamics;
  private final State initial;
  private final Probe probe;
  private final double massSquared;
  private final double[] u;
  private final double[] rates;
  private final double reach;

  /** The dynamics must not be dealiased, and must have a mass above 0. */
  public Vacuum(Problem problem, Dynamics dynamics, State initial) {
    this.problem = problem;
    this.dynamics = dynamics;
    this.initial = initial;
    probe = new Probe(dynamics, initial.values());
    massSquared = dynamics.massSquared();
    u = probe.pick(initial.values());
    rates =
        Arrays.stream(probe.pick(initial.rates()))
            .map(rate -> rate / dynamics.clockRate())
            .toArray();
    double largest = 0;
    for (int i = 0; i < u.length; i++) {
      largest = Math.max(largest, Math.sqrt(weight(i)));
    }
    reach = largest > 0 ? largest : 1;
  }

  /** 0 if the field rests in a vacuum other than u = 0, or the equation has no such mass term. */
  public static OptionalDouble preferredMass(Problem problem, Dynamics dynamics) {
    if (!(dynamics.massSquared() > 0) || dynamics.leastMassSquared() > 0) {
      return OptionalDouble.empty();
    }
    Vacuum vacuum = new Vacuum(problem, dynamics.aliased(), dynamics.initial());
    return vacuum.restingValue().isPresent() || vacuum.forceIsWeak() || vacuum.isLeftBehind()
        ? OptionalDouble.of(0)
        : OptionalDouble.empty();
  }

  /** Whether the field rests nowhere, but runs on as a phase does. */
  public boolean isLeftBehind() {
    return RunningPhase.of(dynamics, initial);
  }

  /** A vacuum other than u = 0, if a good part of the field rests in such. */
  public OptionalDouble restingValue() {
    double[] roots = roots(problem.start());
    boolean[] moves = new boolean[u.length];
    // A drive can pass through a balance, so it must hold at later times too.
    for (double t : times()) {
      double[] force = probe.force(roots, t);
      double[] slope = probe.slope(roots, width(), t);
      for (int i = 0; i < u.length; i++) {
        moves[i] |= !rests(i, roots[i], force[i], slope[i]);
      }
    }
    double all = 0;
    double resting = 0;
    double value = 0;
    for (int i = 0; i < u.length; i++) {
      all += weight(i);
      if (!moves[i]) {
        resting += weight(i);
        value = Math.abs(roots[i]) > Math.abs(value) ? roots[i] : value;
      }
    }
    return resting > GOOD_PART * all ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private boolean rests(int i, double root, double force, double slope) {
    double allowed = NEAR * Math.abs(root);
    double motion = rates[i] * rates[i] + gradientSquared(probe.point(i));
    double offset = u[i] - root;
    return slope > -FLAT * massSquared
        && Math.abs(force) < allowed * Math.max(slope, FLAT * massSquared)
        && offset * offset + motion / Math.max(slope, massSquared) < allowed * allowed;
  }

  /** The largest squared frequency of long, small waves: about u = 0, or a vacuum near the data. */
  public double stiffness() {
    double stiffness = 0;
    for (double t : times()) {
      double[] roots = roots(t);
      double[] force = probe.force(roots, t);
      double[] slope = probe.slope(roots, width(), t);
      double[] atZero = probe.slope(new double[u.length], width(), t);
      for (int i = 0; i < u.length; i++) {
        if (slope[i] > stiffness && Math.abs(force[i]) <= slope[i] * width()) {
          stiffness = slope[i];
        }
        stiffness = atZero[i] > stiffness ? atZero[i] : stiffness;
      }
    }
    return stiffness;
  }

  /** Whether the force hardly depends on u, as far as the data reaches. */
  private boolean forceIsWeak() {
    for (double t : times()) {
      for (double part : new double[] {-1, -0.43, 0, 0.43, 1}) {
        double[] level = new double[u.length];
        Arrays.fill(level, part * reach);
        double mean =
            Arrays.stream(probe.slope(level, width(), t)).map(Math::abs).average().orElse(0);
        if (!(mean < WEAK * massSquared)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Newton's method from the data. It stays put where the force does not restore. */
  private double[] roots(double t) {
    double[] roots = u.clone();
    for (int n = 0; n < NEWTON_STEPS; n++) {
      double[] force = probe.force(roots, t);
      double[] slope = probe.slope(roots, width(), t);
      for (int i = 0; i < u.length; i++) {
        if (slope[i] > FLAT * massSquared && Math.abs(force[i]) < slope[i] * reach) {
          roots[i] -= force[i] / slope[i];
        }
      }
    }
    return roots;
  }

  private double[] times() {
    return Arrays.stream(TIMES)
        .limit(dynamics.ownModel().isAutonomous() ? 1 : TIMES.length)
        .map(part -> problem.start() + part * problem.span())
        .toArray();
  }

  private double width() {
    return 1e-5 * reach;
  }

  private double weight(int i) {
    return u[i] * u[i] + rates[i] * rates[i] / massSquared;
  }

  private double gradientSquared(int index) {
    Mesh mesh = dynamics.mesh();
    Grid grid = mesh.grid();
    int point = index % grid.size();
    double sum = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (grid.axis(axis).points() > 1) {
        int shift = (grid.index(axis, point) == 0 ? 1 : -1) * grid.stride(axis);
        double slope =
            (initial.values()[index + shift] - initial.values()[index])
                / (mesh.coordinate(axis, point + shift) - mesh.coordinate(axis, point));
        sum += slope * slope;
      }
    }
    return sum;
  }
}
