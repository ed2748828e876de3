package dev.breather.runner.simulation;

import dev.breather.api.DampedForce;
import dev.breather.api.Demand;
import dev.breather.api.StepTooLargeException;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * The force g − γp of a system. A γ that depends on the position acts at the mesh's own points,
 * also where g is dealiased. Any other acts on the coefficients, and costs no transform.
 */
public final class Friction implements DampedForce {
  /** Its size at most, in arrays of doubles. */
  public static final double ARRAYS = 4;

  /**
   * Up to here the polynomial for φ₁ is right to rounding, and from here on exp z − 1 nearly so.
   */
  private static final double SMALL = 0.125;

  /** Tables of φ₁ are kept for this many durations, and with this many entries in all. */
  private static final int MAX_TABLES = 24;

  private static final int MAX_ENTRIES = 1 << 21;

  private final OscillatorSystem system;
  private final Dynamics dynamics;
  private final List<Formula> formulas;
  private final List<Profile> profiles;
  private final Point point = new Point();
  private final boolean uniform;
  private final int points;
  private final int fields;

  /** g − γp: coefficients if γ is uniform, and otherwise values. */
  private final double[] acceleration;

  private final double[] scratch;

  /** γ at the points in the oscillators' clock, unless it is uniform. */
  private final double[] gamma;

  private final boolean moves;
  private final boolean readsFields;
  private final boolean byMode;
  private final Outlets outlets;

  /** The coefficients of any other force in the rates. */
  private final double[] general;

  private final double[] durations;
  private final double[][] tables;
  private int tablesMade;
  private double userTime = Double.NaN;

  Friction(OscillatorSystem system, Dynamics dynamics) {
    this.system = system;
    this.dynamics = dynamics;
    formulas = dynamics.problem().media().stream().map(Medium::damping).toList();
    profiles = formulas.stream().map(formula -> new Profile(formula, dynamics.mesh())).toList();
    outlets = new Outlets(dynamics);
    readsFields =
        dynamics.problem().typed().stream()
            .flatMap(typed -> typed.fields().stream())
            .anyMatch(field -> !field.friction().isZero());
    byMode = dynamics.problem().demands().contains(Demand.DAMPING_BY_MODE);
    general =
        new double[dynamics.problem().demands().contains(Demand.FORCE_IN_RATE) ? system.size() : 0];
    uniform =
        !readsFields
            && outlets.rates.length == 0
            && formulas.stream()
                .noneMatch(formula -> Variable.axes(3).stream().anyMatch(formula::reads));
    points = dynamics.mesh().grid().size();
    fields = system.size() / points;
    acceleration = new double[system.size()];
    scratch = new double[uniform ? 0 : system.size()];
    gamma = new double[scratch.length];
    moves = readsFields || formulas.stream().anyMatch(formula -> formula.reads(Variable.T));
    durations = new double[moves ? 0 : Math.min(MAX_TABLES, MAX_ENTRIES / system.size())];
    tables = new double[durations.length][];
  }

  @Override
  public void evaluate(double[] q, double[] p, double t) {
    if (q.length != acceleration.length || p.length != acceleration.length) {
      throw new IllegalArgumentException("a damped force needs arrays of length size()");
    }
    boolean sampled = !Double.isNaN(userTime) && !moves;
    userTime = system.userTime(t);
    if (general.length > 0) {
      Arrays.fill(general, 0);
      dynamics.terms().orElseThrow().at(q, p, userTime).add(SortedTerms::inRate, -1, true, general);
      dynamics.frequencies().divideByInertia(general);
    }
    if (uniform) {
      system.force(q, t, acceleration);
      for (int field = 0; field < fields; field++) {
        subtractUniform(field, p);
      }
      return;
    }
    for (int field = 0; field < fields && !sampled; field++) {
      sample(field);
    }
    for (int j = 0; j < outlets.rates.length && !sampled; j++) {
      gamma[j] += outlets.rates[j] / dynamics.clockRate();
    }
    system.forceAtPoints(q, t, acceleration, scratch);
    if (readsFields) {
      addFrictionOfFields(q, p);
    }
    outlets.addDragOnLift(
        -1 / (dynamics.clockRate() * dynamics.clockRate()), userTime, scratch, acceleration);
    System.arraycopy(p, 0, scratch, 0, p.length);
    dynamics.mesh().toValues(scratch);
    subtractProducts(acceleration, gamma, scratch);
  }

  /** It acts on the lift's motion too. */
  private void addFrictionOfFields(double[] q, double[] p) {
    Arrays.fill(scratch, 0);
    dynamics.terms().orElseThrow().at(q, p, userTime).add(SortedTerms::friction, 1, false, scratch);
    for (int j = 0; j < scratch.length; j++) {
      gamma[j] += scratch[j];
    }
    if (!dynamics.mesh().lift().isZero()) {
      subtractProducts(
          acceleration,
          scratch,
          dynamics.mesh().lift().rates().write(new double[scratch.length], userTime));
    }
  }

  private void subtractUniform(int field, double[] p) {
    double rate = uniformRate(field) / dynamics.clockRate();
    for (int k = field * points; k < (field + 1) * points; k++) {
      acceleration[k] -= (byMode ? system.flowRate(k) : rate) * p[k];
    }
  }

  private void sample(int field) {
    double[] profile = profiles.get(field).at(userTime);
    double scale = 1 / dynamics.clockRate();
    int offset = field * points;
    for (int j = 0; j < points; j++) {
      if (!Double.isFinite(profile[j])) {
        refuse(field, profile[j], dynamics.mesh().describe(j) + ", ");
      }
      gamma[offset + j] = scale * profile[j];
    }
  }

  /** In the user's clock. */
  private double uniformRate(int field) {
    point.set(Variable.T, userTime);
    double rate = formulas.get(field).evaluate(point);
    if (!Double.isFinite(rate)) {
      refuse(field, rate, "");
    }
    return rate;
  }

  /** Outside the run's times it is a stage that has gone too far, and only that step fails. */
  private void refuse(int field, double rate, String place) {
    Problem problem = dynamics.problem();
    String fault =
        formulas.get(field).cite("damping")
            + " gives "
            + rate
            + " at "
            + place
            + "t = "
            + Numbers.brief(userTime);
    if ((userTime - problem.start()) * (userTime - problem.end()) > 0) {
      throw new StepTooLargeException(fault);
    }
    throw new InputException(
        fault + "; it must be finite at every grid point, from the start to the end");
  }

  private static void subtractProducts(double[] sum, double[] a, double[] b) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] -= a[j] * b[j];
    }
  }

  @Override
  public void writeMean(double duration, double[] out) {
    if (duration != 0 && (byMode || general.length > 0)) {
      throw new IllegalArgumentException(
          "this damping has no exact kick, so a method that meets the demand must use write");
    }
    writeDamped(duration, out);
    for (int k = 0; k < general.length; k++) {
      out[k] += general[k];
    }
  }

  private void writeDamped(double duration, double[] out) {
    if (out.length != acceleration.length) {
      throw new IllegalArgumentException("a damped force needs arrays of length size()");
    }
    if (uniform) {
      for (int field = 0; field < fields; field++) {
        double factor = phi1(-duration * uniformRate(field) / dynamics.clockRate());
        for (int k = field * points; k < (field + 1) * points; k++) {
          out[k] = factor * acceleration[k];
        }
      }
      return;
    }
    if (duration == 0) {
      System.arraycopy(acceleration, 0, out, 0, out.length);
    } else {
      multiply(weights(duration), acceleration, out);
    }
    dynamics.mesh().toCoefficients(out);
  }

  private static void multiply(double[] a, double[] b, double[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = a[j] * b[j];
    }
  }

  /** φ₁(−γh) at the points. The first steps of a run fill the tables. */
  private double[] weights(double duration) {
    for (int i = 0; i < tablesMade; i++) {
      if (durations[i] == duration) {
        return tables[i];
      }
    }
    double[] weights = scratch;
    if (tablesMade < tables.length) {
      weights = new double[gamma.length];
      durations[tablesMade] = duration;
      tables[tablesMade++] = weights;
    }
    for (int j = 0; j < weights.length; j++) {
      weights[j] = phi1(-duration * gamma[j]);
    }
    return weights;
  }

  /** (exp z − 1)/z. Java's expm1 would cost more than the rest of a step. */
  static double phi1(double z) {
    if (Math.abs(z) > SMALL) {
      return (Math.exp(z) - 1) / z;
    }
    double s = z * z;
    double even = 1 + s * (1.0 / 6 + s * (1.0 / 120 + s * (1.0 / 5040 + s * (1.0 / 362_880))));
    double odd =
        0.5 + s * (1.0 / 24 + s * (1.0 / 720 + s * (1.0 / 40_320 + s * (1.0 / 3_628_800))));
    return even + z * odd;
  }
}
