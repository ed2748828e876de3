package dev.breather.runner.analysis;

import dev.breather.api.Axis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.runner.formula.Features;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.SmoothView;
import dev.breather.runner.simulation.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a grid misses of the initial data and of the force. They are sampled on a grid that is fine
 * enough for their narrowest feature, and a file is taken with all of its points.
 */
public final class InputSpectrum {
  private static final int MAX_POINTS = 1 << 21;

  /** The points for a force that says nothing of its features. */
  private static final int DENSE_POINTS = 1 << 16;

  private static final double ROUNDING = 1e-14;
  private static final int OCTAVES = 32;

  private final Problem problem;
  private final Discretization grid;
  private final Discretization view;
  private final DrivenWaves waves;

  /** For each j, the largest share of any input that 2^j times as many points would still miss. */
  private final double[] missed = new double[OCTAVES];

  /**
   * How many times as many points it takes to see every feature at all; 1 once all were sampled.
   */
  private double unseenFactor = 1;

  private double missedOfForce;
  private boolean smoothUnsampled;

  InputSpectrum(
      Problem problem,
      Discretization grid,
      NaturalScales scales,
      double[] times,
      DrivenWaves waves,
      Environment environment) {
    this.waves = waves;
    this.problem = problem;
    this.grid = grid;
    view = SmoothView.forInputs(problem, grid, environment);
    Model model = ForceWithDamping.of(environment.dynamics(problem, grid));
    int dimensions = grid.points().size();
    double most = Math.floor(Math.pow(MAX_POINTS, 1.0 / dimensions) + 1e-9);
    List<Integer> points = new ArrayList<>();
    boolean uneven = false;
    boolean seen = true;
    for (int axis = 0; axis < dimensions; axis++) {
      double length = problem.domain().get(axis).upper() - problem.domain().get(axis).lower();
      OptionalDouble ofForce =
          model.isHomogeneous()
              ? OptionalDouble.of(Double.POSITIVE_INFINITY)
              : model.finestLength(axis, problem.start(), problem.end());
      uneven |= ofForce.isEmpty() || Double.isFinite(ofForce.getAsDouble());
      double features = length / Math.min(finestOfData(axis), ofForce.orElse(length));
      int own = grid.points().get(axis);
      seen &= features <= own;
      double wanted =
          Math.max(
              4 * Math.max(own, features),
              ofForce.isEmpty() ? Math.pow(DENSE_POINTS, 1.0 / dimensions) : 0);
      points.add(
          (int) Math.min(most, Math.pow(2, Math.ceil(Math.log(wanted) / Math.log(2) - 1e-9))));
      if (features / 2 > most || 3.0 * own > most) {
        unseenFactor = Math.max(unseenFactor, Math.max(1.01, features / 2 / own));
      }
    }
    missedOfForce = uneven && unseenFactor > 1 ? 1 : 0;
    smoothUnsampled =
        unseenFactor > 1
            && seen
            && problem.noise().isEmpty()
            && problem.initial() instanceof Formulas formulas
            && formulas.byName().values().stream()
                .noneMatch(
                    formula ->
                        new Features(
                                formula,
                                problem.grid(grid.points()),
                                problem.start(),
                                problem.start())
                            .hasSwitch());
    if (unseenFactor == 1) {

      // Random data belongs to the modes of its own space, and NoiseTail counts what they leave
      // out.
      sample(
          environment.dynamics(
              isPolynomial() ? problem.withoutNoise() : problem, view.withPoints(points)),
          uneven ? times : new double[0],
          scales);
    }
  }

  private double finestOfData(int axis) {
    if (problem.initial() instanceof Samples samples) {
      Interval side = problem.domain().get(axis);
      return 2 * (side.upper() - side.lower()) / samples.coordinates().get(axis).length;
    }
    Grid box = problem.grid(grid.points());
    return ((Formulas) problem.initial())
        .byName().values().stream()
            .mapToDouble(
                formula ->
                    new Features(formula, box, problem.start(), problem.start()).finestLength(axis))
            .min()
            .orElseThrow();
  }

  private void sample(Dynamics fine, double[] times, NaturalScales scales) {
    Mesh mesh = fine.mesh();
    double reach = scales.reach();
    double own = scales.frequency() * scales.frequency();
    double level = grid.holdsConstants() && !problem.isLifted() ? scales.levels().get(0) : 0;
    int size = mesh.size();
    int[] octave = new int[size];
    Arrays.setAll(octave, k -> octave(mesh, k));
    State initial = fine.initial();
    fine.toCoefficients(initial);
    Arrays.setAll(initial.rates(), k -> initial.rates()[k] / scales.frequency());
    dropRounding(mesh, 0, initial.values(), initial.rates());
    note(
        octave,
        0,
        k ->
            mesh.weight(k)
                * ((mesh.eigenvalue(k) == 0
                            ? 0
                            : 1 + Math.abs(fine.frequencies().stiffness(k)) / own)
                        * Math.pow(initial.values()[k], 2)
                    + Math.pow(initial.rates()[k], 2)));
    // A force that is tiny at some time must not count for more than the linear motion's own.
    double linear =
        Math.pow(reach * (fine.massSquared() + Math.pow(problem.span() * fine.clockRate(), -2)), 2);
    Model model = ForceWithDamping.of(fine);
    for (double t : times) {
      double[] drive = force(model, mesh, level, 0, t);
      double[] rest = force(model, mesh, level, 0.7 * reach, t);
      Arrays.setAll(rest, j -> (rest[j] - drive[j]) * window(mesh, j % mesh.grid().size()));
      mesh.toCoefficients(drive);
      mesh.toCoefficients(rest);
      dropRounding(mesh, linear, drive, rest);
      double share =
          note(octave, linear, k -> mesh.weight(k) * (drive[k] * drive[k] + rest[k] * rest[k]));
      missedOfForce = Math.max(missedOfForce, share);
    }
  }

  /** Rounding leaves a little in every mode, which no grid would ever hold. */
  private static void dropRounding(Mesh mesh, double others, double[] first, double[] second) {

    double whole =
        others
            + IntStream.range(0, first.length)
                .mapToDouble(k -> mesh.weight(k) * (first[k] * first[k] + second[k] * second[k]))
                .sum();
    for (double[] coefficients : List.of(first, second)) {
      Arrays.setAll(
          coefficients,
          k ->
              mesh.weight(k) * coefficients[k] * coefficients[k] < ROUNDING * ROUNDING * whole
                  ? 0
                  : coefficients[k]);
    }
  }

  /** The least j for which 2^j times the grid's points hold a mode. */
  private int octave(Mesh fine, int coefficient) {
    double ratio = 0;
    for (int axis = 0; axis < grid.points().size(); axis++) {
      ratio =
          Math.max(
              ratio,
              fine.wavenumber(axis, coefficient)
                  * fine.grid().axis(axis).length()
                  / (Math.PI * grid.points().get(axis)));
    }
    return Math.max(0, Math.getExponent(ratio + 1e-9) + 1);
  }

  /** Each further field gets another value, so that no difference of two vanishes. */
  private static double[] force(Model model, Mesh mesh, double level, double u, double t) {
    double[] values = new double[mesh.size()];
    for (int start = 0, share = 1; start < values.length; start += mesh.grid().size(), share++) {
      Arrays.fill(values, start, values.length, level + u / Math.sqrt(share));
    }
    model.force(values, 0, values.length, t);
    Arrays.setAll(values, j -> Double.isFinite(values[j]) ? values[j] : 0);
    return values;
  }

  /** Between fixed walls u is 0, and so is the part of the force that comes from u. */
  private static double window(Mesh mesh, int point) {
    double product = 1;
    for (int axis = 0; axis < mesh.grid().dimensions(); axis++) {
      if (mesh.discretization().space(axis).provider().boundary() == Boundary.DIRICHLET) {
        Axis side = mesh.grid().axis(axis);
        product *=
            Math.sin(Math.PI * (mesh.coordinate(axis, point) - side.lower()) / side.length());
      }
    }
    return product;
  }

  /** Returns the share of this input that the grid misses. */
  private double note(int[] octave, double others, IntToDoubleFunction square) {
    double[] beyond = new double[OCTAVES + 1];
    beyond[0] = others;
    for (int k = 0; k < octave.length; k++) {
      beyond[octave[k]] += square.applyAsDouble(k);
    }
    for (int j = OCTAVES - 1; j >= 0; j--) {
      beyond[j] += beyond[j + 1];
    }
    for (int j = 0; j < OCTAVES && beyond[0] > 0; j++) {
      missed[j] = Math.max(missed[j], Math.sqrt(beyond[j + 1] / beyond[0]));
    }
    return beyond[0] > 0 ? Math.sqrt(beyond[1] / beyond[0]) : 0;
  }

  public boolean isPolynomial() {
    return !view.equals(grid);
  }

  /** Whether the grid misses at most this share of every input. */
  public boolean isHeldTo(double share) {
    return unseenFactor == 1 && missed[0] <= share;
  }

  /**
   * Whether the grid is too large for a finer one to sample the data, but has a point in each of
   * its features, which are all smooth.
   */
  public boolean isSmoothUnsampled() {
    return smoothUnsampled;
  }

  /** The same for the force alone. */
  public boolean isForceHeldTo(double share) {
    return missedOfForce <= share;
  }

  /** Whether it is known that the grid misses more than this share of some input. */
  public boolean isMissedBy(double share) {
    return unseenFactor > 2 || missed[0] > share || factorForWaves(share) > 1;
  }

  /** How many times as many points hold the waves that the inputs drive, but for this share. */
  public double factorForWaves(double share) {
    return waves.factor(grid, share);
  }

  /**
   * Whether what is missed falls only like a power of the points, as it does for a jump or a bend.
   */
  public boolean isRough() {
    return unseenFactor > 1 || missed[1] > missed[0] / 30;
  }

  /** How many times as many points miss at most half of what the grid does. */
  public double factorToHalve() {
    int octaves = 0;
    while (octaves < OCTAVES - 1 && missed[octaves] > missed[0] / 2) {
      octaves++;
    }
    return Math.max(unseenFactor, 1 << octaves);
  }
}
