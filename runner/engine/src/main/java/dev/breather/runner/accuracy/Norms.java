package dev.breather.runner.accuracy;

import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Measures states on one mesh: ‖u‖²_Hm = Σ (1 + |μ|²)^m |û|², as means over the box. */
public final class Norms {
  private static final double ROUNDING_UNIT = Math.ulp(1.0);

  private static final double MAX_WEIGHT = 1e250;

  /**
   * A field at rest has this share of its size as its motion, so that rounding is no large error.
   */
  private static final double AT_REST = 1e-8;

  private final List<Norm> norms;
  private final Mesh mesh;
  private final double clockRate;

  public Norms(Dynamics dynamics) {
    norms = dynamics.problem().norms();
    mesh = dynamics.mesh();
    clockRate = dynamics.clockRate();
  }

  /** The distance of two states, which may lie on different grids of one problem. */
  public static NormValues distance(
      Job first, State a, Job second, State b, Environment environment) {
    Discretization common = first.discretization().covering(second.discretization()).aliased();
    Norms norms = new Norms(environment.dynamics(first.problem(), common));
    return norms.distance(norms.lift(first, a, environment), norms.lift(second, b, environment));
  }

  private State lift(Job job, State state, Environment environment) {
    if (state.values().length == mesh.size()
        && job.discretization().space().equals(mesh.discretization().space())) {
      return state;
    }
    Mesh own = environment.mesh(job.problem(), job.discretization());
    own.requireSamePlacement(mesh);
    return own.interpolate(state, mesh);
  }

  public NormValues distance(State a, State b) {
    return consume(difference(a.values(), b.values()), difference(a.rates(), b.rates()));
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, j -> a[j] - b[j]);
    return difference;
  }

  /** With a lift it is only a scale: the larger of what is in the space and of the plain values. */
  public NormValues size(State state) {
    return size(mesh.lift().subtract(state.copy()), state);
  }

  /** Overwrites the first. */
  private NormValues size(State inSpace, State state) {
    NormValues size = consume(inSpace.values(), inSpace.rates());
    if (mesh.lift().isZero()) {
      return size;
    }
    double max = Arrays.stream(state.values()).map(Math::abs).max().orElseThrow();
    double values = rootMeanSquare(state.values());
    double both = Math.hypot(values, rootMeanSquare(state.rates()) / clockRate);
    return NormValues.of(
        norms,
        norm ->
            switch (norm.kind()) {
              case MAX -> max;
              case L2 -> values;
              default -> Math.max(size.in(norm), both);
            });
  }

  /**
   * The largest size of a finished job's motion: each field is taken from the level that its mean
   * had at the start, so that a multiple of 2π in u changes nothing.
   */
  public static NormValues largestMotion(Job job, JobRunner runner) {
    Dynamics dynamics =
        runner.environment().dynamics(job.problem(), job.discretization().aliased());
    Norms norms = new Norms(dynamics);
    Mesh mesh = dynamics.mesh();
    State initial = dynamics.initial();
    double[] levels = norms.means(initial);
    double[] inSpace =
        mesh.discretization().holdsConstants()
            ? norms.means(mesh.lift().subtract(initial))
            : new double[levels.length];
    return runner.snapshots(job).stream()
        .map(
            state ->
                norms.size(
                    norms.less(mesh.lift().subtract(state.copy()), inSpace),
                    mesh.lift().isZero() ? state : norms.less(state.copy(), levels)))
        .reduce(largest(job, runner).times(AT_REST), NormValues::atLeast);
  }

  private double[] means(State state) {
    return IntStream.range(0, state.fields().size())
        .mapToDouble(field -> mesh.mean(state.values(), field))
        .toArray();
  }

  /** Takes a level from each field, in place. */
  private State less(State state, double[] levels) {
    Arrays.setAll(state.values(), j -> state.values()[j] - levels[j / mesh.grid().size()]);
    return state;
  }

  private double rootMeanSquare(double[] values) {
    double[] squares = Arrays.stream(values).map(value -> value * value).toArray();
    return Math.sqrt(
        IntStream.range(0, values.length / mesh.grid().size())
            .mapToDouble(field -> mesh.mean(squares, field))
            .sum());
  }

  private NormValues consume(double[] values, double[] rates) {
    double max = Arrays.stream(values).map(Math::abs).max().orElseThrow();
    mesh.toCoefficients(values);
    mesh.toCoefficients(rates);
    double[] position = new double[3];
    double[] velocity = new double[2];
    for (int k = 0; k < values.length; k++) {
      double weight = mesh.weight(k);
      double sobolev = 1 + mesh.wavenumberSquared(k);
      double q = weight * values[k] * values[k];
      double p = weight * (rates[k] / clockRate) * (rates[k] / clockRate);
      position[0] += q;
      position[1] += sobolev * q;
      position[2] += sobolev * sobolev * q;
      velocity[0] += p;
      velocity[1] += sobolev * p;
    }
    return NormValues.of(
        norms,
        norm ->
            switch (norm.kind()) {
              case ENERGY -> Math.sqrt(position[1] + velocity[0]);
              case ENERGY_SUM -> Math.sqrt(position[1]) + Math.sqrt(velocity[0]);
              case H2 -> Math.sqrt(position[2]) + Math.sqrt(velocity[1]);
              case L2 -> Math.sqrt(position[0]);
              case MAX -> max;
              case SOBOLEV -> sobolev(norm, values, rates);
            });
  }

  private double sobolev(Norm norm, double[] q, double[] rates) {
    double sum = 0;
    for (int k = 0; k < q.length; k++) {
      double p = rates[k] / clockRate;
      sum +=
          mesh.weight(k)
              * weight(norm, k)
              * (q[k] * q[k] + p * p / (1 + mesh.wavenumberSquared(k)));
    }
    return Math.sqrt(sum);
  }

  /** (1 + |μ|²)^s. Searches decide by it, so it is the same on every machine. */
  private double weight(Norm norm, int coefficient) {
    double weight = StrictMath.pow(1 + mesh.wavenumberSquared(coefficient), norm.index());
    if (weight > MAX_WEIGHT) {
      throw new InputException(
          "norm: "
              + norm.key()
              + " overflows on "
              + mesh.discretization().shape()
              + " points; take a smaller index");
    }
    return weight;
  }

  /**
   * The error that rounding alone leaves in a job that ends in this state: a random walk over its
   * force evaluations, a phase error that grows with time, and white noise that derivatives
   * amplify.
   */
  public NormValues rounding(Job job, State end) {
    NormValues size = size(end);
    double typicalFrequency = size.energySum() == 0 ? 0 : size.h2() / size.energySum();
    double growth =
        4
            + Math.sqrt(job.work() / end.values().length)
            + typicalFrequency * job.problem().span() * clockRate;
    double noiseH1 = 0;
    double noiseH2 = 0;
    for (int k = 0; k < end.values().length; k++) {
      double sobolev = 1 + mesh.wavenumberSquared(k);
      noiseH1 += sobolev / end.values().length;
      noiseH2 += sobolev * sobolev / end.values().length;
    }
    double smooth = growth * size.energy();
    double rough = smooth + 4 * size.energy() * Math.sqrt(noiseH1);
    double roughH2 = growth * size.h2() + 4 * size.energy() * Math.sqrt(noiseH2);
    return NormValues.of(
            norms,
            norm ->
                switch (norm.kind()) {
                  case ENERGY, ENERGY_SUM -> rough;
                  case H2 -> roughH2;
                  case L2, MAX -> smooth;
                  case SOBOLEV -> sobolevRounding(norm, size, growth);
                })
        .times(ROUNDING_UNIT);
  }

  /** The same in units of rounding. With s = 1 it is that of the energy norm. */
  private double sobolevRounding(Norm norm, NormValues size, double growth) {
    DoubleSummaryStatistics weights =
        IntStream.range(0, mesh.grid().size())
            .mapToDouble(k -> weight(norm, k))
            .summaryStatistics();
    double smooth =
        Math.max(size.in(norm), size.energy() * Math.sqrt(Math.min(1, weights.getMax())));
    return growth * smooth + 4 * size.energy() * Math.sqrt(weights.getAverage());
  }

  /** The norms on a job's grid. */
  public static Norms of(Job job, JobRunner runner) {
    return new Norms(runner.environment().dynamics(job.problem(), job.discretization().aliased()));
  }

  /** The largest size that a finished job's solution has along the way. */
  public static NormValues largest(Job job, JobRunner runner) {
    return runner.snapshots(job).stream()
        .map(of(job, runner)::size)
        .reduce(NormValues.ZERO, NormValues::atLeast);
  }

  /** The error that rounding leaves in a finished job. */
  public static NormValues rounding(Job job, JobRunner runner) {
    return of(job, runner).rounding(job, runner.solution(job).last());
  }
}
