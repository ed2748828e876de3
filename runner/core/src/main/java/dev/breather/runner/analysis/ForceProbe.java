package dev.breather.runner.analysis;

import dev.breather.api.Damping;
import dev.breather.api.Model;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Frequencies;
import dev.breather.runner.simulation.SmoothView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Looks at a problem's force before any run, for values of u like those of the solution. A sum over
 * the grid with random weights stands for the force at all points.
 */
final class ForceProbe {
  private static final long MAX_POINTS = 1 << 12;

  /** The values of the force that may be spent on a model that says nothing of its pulses. */
  private static final int DENSE_WORK = 1 << 22;

  private static final int MIN_DENSE_SAMPLES = 1 << 12;
  private static final int MAX_DENSE_SAMPLES = 1 << 16;
  private static final int FEW_SAMPLES = 256;
  private static final int FEW_POINTS = 32;

  private final Problem problem;

  /** What varies in time: the force that the oscillators feel, and the damping. */
  private final Model model;

  /** What varies with u: the equation's own force. */
  private final Model ownModel;

  private final int fields;
  private final Frequencies frequencies;
  private final DoubleUnaryOperator dampingRate;
  private final double clockRate;
  private final double reach;
  private final List<Double> levels;
  private final double[] u;
  private final double[] weights;
  private final double[] scratch;

  ForceProbe(Problem problem, Discretization grid, NaturalScales scales, Environment environment) {
    this.problem = problem;
    reach = scales.reach();
    levels = scales.levels();
    Discretization view = SmoothView.forInputs(problem, grid.aliased(), environment);
    Discretization few = seeing(problem, view.atMost(MAX_POINTS), environment).atMost(MAX_POINTS);
    Dynamics dynamics = environment.dynamics(problem, few);
    model = ForceWithDamping.of(dynamics);
    ownModel = dynamics.ownModel();
    fields = problem.fields().size();
    frequencies = dynamics.frequencies();
    dampingRate = ForceWithDamping.largestRate(dynamics);
    clockRate = dynamics.clockRate();
    // Beside a force that ignores the index, a few points are as good as all.
    int size = Math.min(model.isHomogeneous() ? 16 : Integer.MAX_VALUE, dynamics.mesh().size());
    Random random = new Random(1);
    u = new double[size];
    Arrays.setAll(
        u,
        j -> levels.get((int) ((long) j * fields / size)) + reach * (2 * random.nextDouble() - 1));
    weights = new Random(2).doubles(size, 0.5, 1.5).toArray();
    scratch = new double[size];
  }

  /**
   * A grid with points in every feature that the force knows of, since one of them may be a pulse.
   */
  private static Discretization seeing(
      Problem problem, Discretization grid, Environment environment) {
    Model model = ForceWithDamping.of(environment.dynamics(problem, grid));
    List<Integer> points = new ArrayList<>(grid.points());
    for (int axis = 0;
        axis < points.size() && (!model.isAutonomous() || problem.damping() == Damping.VARYING);
        axis++) {
      Interval side = problem.domain().get(axis);
      double features =
          (side.upper() - side.lower())
              / model
                  .finestLength(axis, problem.start(), problem.end())
                  .orElse(Double.POSITIVE_INFINITY);
      points.set(axis, (int) Math.max(points.get(axis), Math.min(MAX_POINTS, features / 2)));
    }
    return grid.withPoints(points);
  }

  private double sum(double t) {
    System.arraycopy(u, 0, scratch, 0, u.length);
    model.force(scratch, 0, u.length, t);
    double sum = 0;
    for (int j = 0; j < u.length; j++) {
      sum += Double.isFinite(scratch[j]) ? weights[j] * scratch[j] : 0;
    }
    return sum;
  }

  /** The pieces of the span on which the force is smooth; none if it does not depend on time. */
  List<SmoothPieces.Piece> piecesInTime() {
    if (model.isAutonomous()) {
      return List.of();
    }
    Optional<double[]> landmarks = model.landmarks(problem.start(), problem.end());
    int count =
        landmarks.isPresent()
            ? FEW_SAMPLES
            : Math.max(MIN_DENSE_SAMPLES, Math.min(MAX_DENSE_SAMPLES, DENSE_WORK / u.length));
    DoubleStream own =
        Arrays.stream(landmarks.orElse(new double[0]))
            .filter(t -> t > problem.start() && t < problem.end());
    return SmoothPieces.of(
        this::sum,
        DoubleStream.concat(places(problem.start(), problem.end(), count), own).sorted().toArray());
  }

  /**
   * A switch is placed only to the rounding of t. This is the velocity that the jumps give
   * meanwhile.
   */
  double slip(List<SmoothPieces.Piece> pieces) {
    double ulp = Math.ulp(Math.max(Math.abs(problem.start()), Math.abs(problem.end())));
    double jumps = 0;
    for (SmoothPieces.Piece piece : pieces) {
      if (piece.closesAtSwitch() && piece.end() < problem.end()) {
        sum(piece.end() - 64 * ulp);
        double[] before = scratch.clone();
        sum(piece.end() + 64 * ulp);
        jumps +=
            IntStream.range(0, u.length)
                .mapToDouble(j -> Math.abs(scratch[j] - before[j]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
      }
    }
    return 4 * ulp * clockRate * jumps;
  }

  /** Both ends, and one place somewhere in each of a number of equal parts. */
  private static DoubleStream places(double from, double to, int count) {
    Random random = new Random(3);
    return DoubleStream.concat(
        DoubleStream.of(from, to),
        IntStream.range(0, count)
            .mapToDouble(i -> from + (to - from) * (i + random.nextDouble()) / count));
  }

  /** Whether the force jumps or bends at some value of u, where no step can be made to end. */
  boolean hasSwitchInU() {
    int points = u.length / fields;
    int point = points / 3;
    double t = problem.start() + 0.37 * problem.span();
    // Several fields move along a line that no simple switch runs beside.
    DoubleUnaryOperator force =
        value -> {
          double sum = 0;
          for (int field = 0; field < fields; field++) {
            for (int other = 0; other < fields; other++) {
              scratch[other * points + point] =
                  levels.get(other)
                      + (other == 0
                          ? value
                          : value * weights[other] + (u[other] - levels.get(0)) / 7);
            }
            int entry = field * points + point;
            // With the linear part, so that its rounding does not stand out from a weak force.
            double linear = frequencies.ownMassSquared(field) * scratch[entry];
            ownModel.force(scratch, entry, entry + 1, t);
            sum += Double.isFinite(scratch[entry]) ? (scratch[entry] - linear) / (1 + field) : 0;
          }
          return sum;
        };
    return SmoothPieces.of(
            force, places(-1.9 * reach, 2.1 * reach, FEW_SAMPLES / 4).sorted().toArray())
        .stream()
        .anyMatch(SmoothPieces.Piece::closesAtSwitch);
  }

  /**
   * The frequency √|∂g/∂u| that the force adds at a time, as a root mean square, in the user's
   * clock.
   */
  double stiffness(double t) {
    double slope =
        Arrays.stream(allSlopes(t)).map(Math::abs).filter(Double::isFinite).average().orElse(0);
    return clockRate * Math.sqrt(slope);
  }

  private double[] allSlopes(double t) {
    double change = 1e-4 * reach;
    double[] near = Arrays.stream(u).map(value -> value + change).toArray();
    ownModel.force(near, 0, u.length, t);
    System.arraycopy(u, 0, scratch, 0, u.length);
    ownModel.force(scratch, 0, u.length, t);
    Arrays.setAll(near, j -> (near[j] - scratch[j]) / change);
    return near;
  }

  /** The slope of the whole force by u at a time, at a few points, in the user's clock. */
  double[] slopes(double t) {
    double[] all = allSlopes(t);
    return new Random(4)
        .ints(FEW_POINTS, 0, u.length)
        .mapToDouble(
            j ->
                clockRate * clockRate * (frequencies.ownMassSquared(frequencies.field(j)) - all[j]))
        .toArray();
  }

  /** The largest |γ| between two times, from a few of them. */
  double dampingRate(double from, double to) {
    return DoubleStream.of(1e-6, 0.31, 0.67, 1 - 1e-6)
        .map(share -> dampingRate.applyAsDouble(from + share * (to - from)))
        .max()
        .orElseThrow();
  }
}
