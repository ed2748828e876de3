package dev.breather.runner.simulation;

import dev.breather.api.Calculus;
import dev.breather.api.Wall;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.ArrayFormula;
import dev.breather.runner.formula.Atom;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the formulas of a typed equation on the grid. Each derivative and nonlocal term that
 * they read is taken once for a state.
 */
final class AtomFields {
  @SuppressWarnings("ArrayRecordComponent")
  private record Loops(ArrayFormula loops, int[] inputs) {}

  private final Mesh mesh;
  private final Problem problem;
  private final List<Atom> atoms;
  private final int points;
  private final double[][] values;
  private final @Nullable Runnable[] makers;
  private final boolean[] fresh;
  private final Map<Formula, Loops> compiled = new HashMap<>();
  private final double[] scratch;
  private double[] q = {};
  private double[] p = {};
  private double time;

  AtomFields(Problem problem, Mesh mesh) {
    this.problem = problem;
    this.mesh = mesh;
    atoms = problem.typed().orElseThrow().atoms();
    points = mesh.grid().size();
    values = new double[atoms.size()][0];
    makers = new Runnable[atoms.size()];
    fresh = new boolean[atoms.size()];
    scratch = new double[points];
  }

  /** Takes the coefficients of a state, which must stay as they are while it is read. */
  void load(double[] positions, double[] rates, double t) {
    q = positions;
    p = rates;
    time = t;
    Arrays.fill(fresh, false);
  }

  void evaluate(Formula formula, double[] out) {
    Loops known = compiled.get(formula);
    if (known == null) {
      known =
          new Loops(
              new ArrayFormula(List.of(formula), new Profile.Points(mesh)),
              formula.variables().stream()
                  .mapToInt(Variable::inputIndex)
                  .filter(index -> index >= 0)
                  .toArray());
      compiled.put(formula, known);
    }
    for (int index : known.inputs) {
      update(index);
    }
    known.loops.apply(values, out, 0, points, time);
  }

  /** A field at the first site of a lattice, or with the shift −1 at the wall before it. */
  double atFirstSite(int field, int shift) {
    jet(new Atom.Jet(field, 0, Atom.Orders.along(0, 0), shift), scratch).run();
    return scratch[0];
  }

  private void update(int index) {
    Runnable maker = makers[index];
    if (maker == null) {
      values[index] = new double[points];
      maker = maker(atoms.get(index), values[index]);
      makers[index] = maker;
    }
    if (!fresh[index]) {
      maker.run();
      fresh[index] = true;
    }
  }

  private Runnable maker(Atom atom, double[] out) {
    if (atom instanceof Atom.Jet jet) {
      return jet(jet, out);
    }
    if (atom instanceof Atom.Slope slope) {
      Runnable derive = derivative(slope.orders(), out);
      return () -> {
        evaluate(slope.body(), out);
        mesh.toCoefficients(out);
        derive.run();
      };
    }
    if (atom instanceof Atom.Mean mean) {
      QuadratureWeights shares = QuadratureWeights.ofQuadrature(mesh);
      return () -> {
        evaluate(mean.body(), out);
        Arrays.fill(out, shares.mean(out, 0) * (mean.isIntegral() ? mesh.volume() : 1));
      };
    }
    return probe((Atom.Probe) atom, out);
  }

  private Formula lift(int field, int inTime) {
    Formula lift = problem.media().get(field).lift();
    return inTime == 0 ? lift : lift.derivative(Variable.T);
  }

  private Runnable jet(Atom.Jet jet, double[] out) {
    Runnable derive = derivative(jet.orders(), out);
    Formula lift =
        jet.orders()
            .of(
                lift(jet.field(), jet.time()),
                mesh.grid().dimensions(),
                mesh.discretization().radial());
    Profiles added =
        new Profiles(
            List.of(
                lift.with(
                    Variable.X,
                    Formula.of(Variable.X).plus(Formula.of(jet.shift() * mesh.volume() / points)))),
            mesh);
    List<Wall> walls = mesh.discretization().walls(0);
    int edge = jet.shift() > 0 ? points - 1 : 0;
    return () -> {
      System.arraycopy(jet.time() == 0 ? q : p, jet.field() * points, out, 0, points);
      derive.run();
      if (jet.shift() != 0) {
        double beyond =
            walls.isEmpty()
                ? out[points - 1 - edge]
                : walls.get(jet.shift() > 0 ? 1 : 0).equals(Wall.FREE) ? out[edge] : 0;
        System.arraycopy(out, Math.max(0, jet.shift()), out, Math.max(0, -jet.shift()), points - 1);
        out[edge] = beyond;
      }
      added.add(1, out, 0, points, time);
    };
  }

  /**
   * From coefficients to the values of a derivative: its even part by the eigenvalues, and the rest
   * by the space's calculus.
   */
  private Runnable derivative(Atom.Orders orders, double[] data) {
    double[] factors = new double[orders.total() > 1 ? points : 0];
    Arrays.setAll(
        factors, k -> orders.factor(axis -> mesh.eigenvalue(axis, k), mesh.eigenvalue(k)));
    int[] odd = IntStream.range(0, 3).filter(axis -> orders.axes().get(axis) % 2 == 1).toArray();
    Optional<Calculus> calculus = odd.length == 0 ? Optional.empty() : Optional.of(calculus());
    return () -> {
      for (int k = 0; k < factors.length; k++) {
        data[k] *= factors[k];
      }
      mesh.toValues(data);
      for (int axis : odd) {
        System.arraycopy(data, 0, scratch, 0, points);
        calculus.orElseThrow().differentiate(axis, scratch, data);
      }
    };
  }

  private Calculus calculus() {
    return mesh.basis()
        .calculus()
        .orElseThrow(
            () ->
                new InputException(
                    "equation: it needs derivatives or values between the points, which the space '"
                        + mesh.discretization().space().name()
                        + "' does not give; choose another space, or add calculus() to the plugin's"
                        + " Basis"));
  }

  private Runnable probe(Atom.Probe probe, double[] out) {
    double[] weights = new double[points];
    Arrays.fill(weights, 1);
    Point place = new Point();
    for (int a = 0; a < probe.point().size(); a++) {
      int axis = a;
      double x = probe.point().get(axis);
      double[] along =
          mesh.discretization().isLattice() ? mesh.site(axis, x) : calculus().weightsAt(axis, x, 0);
      Arrays.setAll(weights, j -> weights[j] * along[mesh.grid().index(axis, j)]);
      place.set(Variable.axes(3).get(axis), x);
    }
    Formula lift = lift(probe.field(), probe.time());
    return () -> {
      System.arraycopy(probe.time() == 0 ? q : p, probe.field() * points, out, 0, points);
      mesh.toValues(out);
      place.set(Variable.T, time);
      double sum = lift.evaluate(place);
      for (int j = 0; j < points; j++) {
        sum += weights[j] * out[j];
      }
      Arrays.fill(out, sum);
    };
  }
}
