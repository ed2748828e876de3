package dev.breather.runner.simulation;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Atom;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.formula.TypedEquation;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a typed equation adds to the kick, beside its force and its damping. It belongs to one
 * thread.
 */
public final class KickTerms {
  private static final int POWERS = 10;

  private final Dynamics dynamics;
  private final TypedEquation typed;
  private final AtomFields atoms;
  private final Mesh mesh;
  private final double[] part;

  KickTerms(Dynamics dynamics) {
    this.dynamics = dynamics;
    typed = dynamics.problem().typed().orElseThrow();
    mesh = dynamics.mesh();
    atoms = new AtomFields(dynamics.problem(), mesh);
    part = new double[mesh.grid().size()];
  }

  /**
   * Adds a multiple of one kind of term to an array of all fields: of values, or of coefficients.
   */
  void add(
      Function<SortedTerms, Formula> kind, double factor, boolean inCoefficients, double[] out) {
    for (int field = 0; field < typed.fields().size(); field++) {
      Formula formula = kind.apply(typed.fields().get(field));
      if (!formula.isZero()) {
        atoms.evaluate(formula, part);
        if (inCoefficients) {
          mesh.toCoefficients(part);
        }
        for (int j = 0; j < part.length; j++) {
          out[field * part.length + j] += factor * part[j];
        }
      }
    }
  }

  /** The state that the next calls read. */
  KickTerms at(double[] q, double[] p, double t) {
    atoms.load(q, p, t);
    return this;
  }

  /** The mean of the energy density that the terms have. */
  double energy() {
    Formula density = typed.density().orElse(Formula.of(0));
    if (density.isZero()) {
      return 0;
    }
    atoms.evaluate(density, part);
    return QuadratureWeights.ofQuadrature(mesh).mean(part, 0) + firstBond(density) / part.length;
  }

  /** Each site counts the bond after it, so that from a lower wall is left. */
  private double firstBond(Formula density) {
    List<Wall> walls = mesh.discretization().walls(0);
    if (!mesh.discretization().isLattice() || walls.isEmpty() || walls.get(0).equals(Wall.FREE)) {
      return 0;
    }
    Point point = new Point();
    for (Variable variable : density.variables()) {
      Atom.Jet jet = (Atom.Jet) typed.atoms().get(variable.inputIndex());
      point.set(variable, atoms.atFirstSite(jet.field(), jet.shift() - 1));
    }
    return density.evaluate(point);
  }

  /**
   * About the fastest rate that the terms give a mode, near the initial data. It takes powers of
   * their derivative.
   */
  public double fastest() {
    Problem problem = dynamics.problem();
    State state = dynamics.initial();
    dynamics.toCoefficients(state);
    double fastest = 0;
    for (double share : new double[] {0, 0.29, 0.62, 1}) {
      double t = problem.start() + share * problem.span();
      fastest =
          DoubleStream.of(fastest, Math.sqrt(gain(state, false, t)), gain(state, true, t))
              .filter(Double::isFinite)
              .max()
              .orElseThrow();
    }
    return fastest;
  }

  private double gain(State state, boolean ofRates, double t) {
    double[] base = ofRates ? state.rates() : state.values();
    double size = length(base) > 0 ? 1e-7 * length(base) : 1e-30;
    double[] rest = push(state.values(), state.rates(), t);
    double[] change = new Random(1).doubles(base.length, -1, 1).toArray();
    double gain = 0;
    for (int n = 0; n < POWERS && length(change) > 0; n++) {
      double[] shaken = new double[base.length];
      double factor = size / length(change);
      Arrays.setAll(shaken, k -> base[k] + factor * change[k]);
      double[] moved = ofRates ? push(state.values(), shaken, t) : push(shaken, state.rates(), t);
      Arrays.setAll(change, k -> moved[k] - rest[k]);
      gain = length(change) / size;
    }
    return gain;
  }

  private double[] push(double[] q, double[] p, double t) {
    double[] out = new double[q.length];
    at(q, p, t).add(SortedTerms::others, 1, true, out);
    add(SortedTerms::inRate, 1, true, out);
    dynamics.frequencies().divideByInertia(out);
    return out;
  }

  private double length(double[] coefficients) {
    return Math.sqrt(
        IntStream.range(0, coefficients.length)
            .mapToDouble(k -> mesh.weight(k) * coefficients[k] * coefficients[k])
            .sum());
  }
}
