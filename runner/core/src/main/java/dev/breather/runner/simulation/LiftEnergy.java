package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * What the {@link Lift} L adds to the energy of u = v + L, beside its place in the potential. All
 * terms are means over the box, on the points of the force.
 *
 * <p>With σ from a wall's condition ∂ₙu + σu = h, the gradient and the walls hold ½a(u, u), where
 * a(f, g) = c²∫∇f·∇g + c²∮σfg. The eigenvalues give a(v, v). By parts, a(v, L) = −c²∫vΔL + c²∮vh,
 * so that no derivative of v is needed.
 */
final class LiftEnergy {
  /** An eigenvalue that stands for the longest waves. */
  private static final double LONG_WAVE = 1e-5;

  private final Dynamics dynamics;
  private final Mesh mesh;
  private final Grid grid;
  private final QuadratureWeights shares;
  private final QuadratureWeights whole;
  private final List<Formula> lifts;
  private final double[] speedSquared;

  /** The part of ω²(0) that a dispersion adds, and the potential does not hold. */
  private final double[] gap;

  /** The terms that are linear in v, divided by it, and those that are free of it. */
  private final Profiles linear;

  private final Profiles constant;
  private final double[] work;

  LiftEnergy(Dynamics dynamics) {
    this.dynamics = dynamics;
    mesh = dynamics.forceMesh();
    grid = mesh.grid();
    shares = QuadratureWeights.ofInnerProduct(mesh);
    whole = QuadratureWeights.ofQuadrature(mesh);
    lifts = Mesh.lifts(dynamics.problem());
    speedSquared = new double[lifts.size()];
    gap = new double[lifts.size()];
    work = new double[mesh.size()];
    List<Formula> linears = new ArrayList<>();
    List<Formula> constants = new ArrayList<>();
    for (int field = 0; field < lifts.size(); field++) {
      Formula lift = lifts.get(field);
      speedSquared[field] = lift.isZero() ? 0 : longWaveSpeedSquared(field);
      gap[field] =
          lift.isZero()
              ? 0
              : dynamics.frequencies().squared(field, 0)
                  - dynamics.frequencies().ownMassSquared(field);
      Formula rate = lift.derivative(Variable.T).times(1 / dynamics.clockRate());
      Formula factor = lift.times(gap[field]);
      Formula squares = factor.times(lift).plus(rate.times(rate));
      for (Variable x : Variable.axes(grid.dimensions())) {
        Formula slope = lift.derivative(x);
        factor = factor.minus(mesh.curvature(lift, x.slot()).times(speedSquared[field]));
        // Between fixed walls a lattice has more bonds than sites.
        double bonds =
            mesh.discretization().isLattice()
                ? grid.axis(x.slot()).length() / mesh.basis().measure(x.slot()).orElseThrow()
                : 1;
        squares = squares.plus(slope.times(slope).times(bonds * speedSquared[field]));
      }
      linears.add(factor);
      constants.add(squares.times(0.5));
    }
    linear = new Profiles(linears, mesh);
    constant = new Profiles(constants, mesh);
  }

  /**
   * The limit of (ω²(k) − ω²(0))/k², which is all that the ramp of a jump feels. Where it is
   * infinite, as for k^1.5, the ramp's own energy is left out.
   */
  private double longWaveSpeedSquared(int field) {
    double plain = slope(field, 1);
    if (Math.abs(slope(field, 0.37) - plain) <= 1e-12 * Math.abs(plain)) {
      return plain;
    }
    double near = slope(field, LONG_WAVE);
    double change = slope(field, 2 * LONG_WAVE) - near;
    return Math.abs(change) <= 0.1 * Math.abs(near) ? near - change : 0;
  }

  private double slope(int field, double eigenvalue) {
    Frequencies frequencies = dynamics.frequencies();
    return (frequencies.squared(field, eigenvalue) - frequencies.squared(field, 0)) / eigenvalue;
  }

  /** Overwrites {@code scratch}. */
  double of(double[] q, double[] p, double t, double[] scratch) {
    double[] rates = new double[work.length];
    double sum = 0;
    if (lifts.stream().anyMatch(lift -> lift.reads(Variable.T))) {
      dynamics.toForceValues(p, rates, scratch);
      sum += shares.meanOfProduct(rates, mesh.lift().rates().write(work, t)) / dynamics.clockRate();
      mesh.lift().rates().add(1 / dynamics.clockRate(), rates, 0, rates.length, t);
    }
    double[] v = dynamics.valuesForModel(q, scratch);
    sum += shares.meanOfProduct(v, linear.write(work, t));
    constant.write(work, t);
    for (int field = 0; field < lifts.size(); field++) {
      sum += whole.mean(work, field);
    }
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      List<Wall> walls = mesh.discretization().walls(axis);
      sum += walls.isEmpty() && !mesh.discretization().isLattice() ? seam(axis, v, rates, t) : 0;
      for (int side = 0; side < walls.size(); side++) {
        sum += walls.get(side).equals(Wall.FIXED) ? 0 : wall(axis, side, v, t);
      }
    }
    return sum;
  }

  /** c²∮ vh + ½σL², at a wall that leaves u free. */
  private double wall(int axis, int side, double[] v, double t) {
    Wall wall = mesh.discretization().walls(axis).get(side);
    boolean upper = side == 1;
    Axis line = grid.axis(axis);
    Variable x = Variable.axes(3).get(axis);
    double position = upper ? line.upper() : line.lower();
    double[] weights =
        mesh.basis()
            .calculus()
            .map(calculus -> calculus.weightsAt(axis, position, 0))
            .orElse(new double[] {Double.NaN});
    int stride = grid.stride(axis);
    double sum = 0;
    for (int field = 0; field < lifts.size(); field++) {
      Formula lift = lifts.get(field).at(x, position);
      Formula slope = lifts.get(field).derivative(x).at(x, position);
      for (int j : Lines.starts(grid, axis)) {
        Point point = point(j, t);
        double value = lift.evaluate(point);
        double rightSide = slope.evaluate(point) + wall.value() * value;
        double trace = 0;
        for (int i = 0; i < weights.length && rightSide != 0; i++) {
          trace += weights[i] * v[field * grid.size() + j + i * stride];
        }
        sum +=
            speedSquared[field]
                * (shares.across(axis, j) * trace * rightSide
                    + whole.across(axis, j) * wall.value() * value * value / 2);
      }
    }
    return (upper ? sum : -sum) * mesh.basis().density(axis, position) / line.length();
  }

  /**
   * Across a jump the energy density need not be periodic, and a grid that starts at the lower end
   * then lacks the trapezoidal rule's half cell. Under a tilt, such as −βu, that is its whole
   * error.
   */
  private double seam(int axis, double[] v, double[] rates, double t) {
    Axis line = grid.axis(axis);
    Variable x = Variable.axes(3).get(axis);
    if (lifts.stream().noneMatch(lift -> lift.reads(x))) {
      return 0;
    }
    double[] u = v.clone();
    mesh.lift().values().add(1, u, 0, u.length, t);
    System.arraycopy(u, 0, work, 0, u.length);
    int[] face = Lines.starts(grid, axis);
    double sum = 0;
    for (int field = 0; field < lifts.size(); field++) {
      Formula jump =
          lifts.get(field).at(x, line.upper()).minus(lifts.get(field).at(x, line.lower()));
      Formula jumpRate = jump.derivative(Variable.T).times(1 / dynamics.clockRate());
      for (int j : face) {
        Point point = point(j, t);
        int entry = field * grid.size() + j;
        double rise = jump.evaluate(point);
        double gain = jumpRate.evaluate(point);
        work[entry] += rise;
        sum +=
            whole.across(axis, j)
                * (gain * (rates[entry] + gain / 2) + gap[field] * rise * (u[entry] + rise / 2));
      }
    }
    dynamics.ownModel().potential(u, 0, grid.size(), t);
    dynamics.ownModel().potential(work, 0, grid.size(), t);
    for (int j : face) {
      sum += whole.across(axis, j) * (work[j] - u[j]);
    }
    double offset = (mesh.coordinate(axis, 0) - line.lower()) / line.spacing();
    return (0.5 - offset) / line.points() * sum;
  }

  private Point point(int index, double t) {
    Point point = new Point();
    point.set(Variable.T, t);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      point.set(Variable.axes(3).get(axis), mesh.coordinate(axis, index));
    }
    return point;
  }
}
