package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Frequencies;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
  private final Frequencies frequencies;

  /** The Ω of the relative norm, in the equation's own clock. */
  private final double frequency;

  private final double clockRate;

  /** The norms divide u_t by this, all but the relative one. */
  private final double rateUnit;

  public Norms(Dynamics dynamics) {
    norms =
        Stream.concat(dynamics.problem().norms().stream(), Stream.of(Norm.RELATIVE))
            .distinct()
            .toList();
    frequencies = dynamics.frequencies();
    frequency =
        ProblemAnalysis.of(
                dynamics.problem(), dynamics.mesh().discretization(), dynamics.environment())
            .ownFrequency();
    mesh = dynamics.mesh();
    clockRate = dynamics.clockRate();
    rateUnit = dynamics.problem().rateWeight().map(weight -> 1 / weight).orElse(clockRate);
  }

  /** The distance of two states, which may lie on different grids of one problem. */
  public static NormValues distance(
      Job first, State a, Job second, State b, Environment environment) {
    return between(first, second, environment).apply(a, b);
  }

  /** The same for many pairs of states, on one thread. */
  static BiFunction<State, State, NormValues> between(
      Job first, Job second, Environment environment) {
    Discretization common = first.discretization().covering(second.discretization()).aliased();
    Norms norms = new Norms(environment.dynamics(first.problem(), common));
    return (a, b) ->
        norms.distance(norms.lift(first, a, environment), norms.lift(second, b, environment));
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
    double max = ProblemAnalysis.largest(state.values());
    double values = rootMeanSquare(state.values());
    double both = Math.hypot(values, rootMeanSquare(state.rates()) / rateUnit);
    return NormValues.of(
        norms,
        norm ->
            switch (norm.kind()) {
              case MAX -> max;
              case L2 -> values;
              case RELATIVE ->
                  Math.max(
                      size.natural(),
                      Math.hypot(values, rootMeanSquare(state.rates()) / clockRate / frequency));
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

  /** The size of a state about its own mean, if the walls let that move. */
  public NormValues motion(State state) {
    return mesh.discretization().holdsConstants()
        ? size(less(state.copy(), means(state)))
        : size(state);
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
    double max = ProblemAnalysis.largest(values);
    mesh.toCoefficients(values);
    mesh.toCoefficients(rates);
    return ofCoefficients(values, rates, max);
  }

  /** (Ω² + c²k²)/Ω². */
  private double stiffness(int coefficient) {
    return 1 + Math.abs(frequencies.stiffness(coefficient)) / (frequency * frequency);
  }

  private NormValues ofCoefficients(double[] values, double[] rates, double max) {
    double[] natural = new double[1];
    double[] position = new double[3];
    double[] velocity = new double[2];
    for (int k = 0; k < values.length; k++) {
      double weight = mesh.weight(k);
      double sobolev = 1 + mesh.wavenumberSquared(k);
      double q = weight * values[k] * values[k];
      double p = weight * (rates[k] / clockRate) * (rates[k] / clockRate);
      natural[0] += stiffness(k) * q + p / (frequency * frequency);
      position[0] += q;
      position[1] += sobolev * q;
      position[2] += sobolev * sobolev * q;
      double weighted = weight * (rates[k] / rateUnit) * (rates[k] / rateUnit);
      velocity[0] += weighted;
      velocity[1] += sobolev * weighted;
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
              case H1 -> Math.sqrt(position[1]);
              case SOBOLEV, HS -> sobolev(norm, values, rates);
              case RELATIVE -> Math.sqrt(natural[0]);
            });
  }

  private double sobolev(Norm norm, double[] q, double[] rates) {
    double sum = 0;
    for (int k = 0; k < q.length; k++) {
      double p = norm.needsVelocity() ? rates[k] / rateUnit : 0;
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
    double size = size(end).natural();
    State state = mesh.lift().subtract(end.copy());
    double[] q = state.values();
    double[] rates = state.rates();
    mesh.toCoefficients(q);
    mesh.toCoefficients(rates);
    double whole = 0;
    double fast = 0;
    // An error in phase moves each mode's u into its u_t and back.
    for (int k = 0; k < q.length; k++) {
      double own = clockRate * frequency * Math.sqrt(stiffness(k));
      q[k] = Math.hypot(q[k], rates[k] / own) / Math.sqrt(2);
      rates[k] = own * q[k];
      double square = mesh.weight(k) * stiffness(k) * q[k] * q[k];
      whole += square;
      fast += square * own * own;
    }
    double growth =
        4
            + Math.sqrt(job.work() / q.length)
            + (whole > 0 ? Math.sqrt(fast / whole) * job.problem().span() : 0);
    NormValues smooth = ofCoefficients(q, rates, 0);
    for (int k = 0; k < q.length; k++) {
      q[k] = size / Math.sqrt(2 * q.length * mesh.weight(k));
      rates[k] = clockRate * frequency * Math.sqrt(stiffness(k)) * q[k];
    }
    NormValues white = ofCoefficients(q, rates, 0);
    double ofLift = whole > 0 ? Math.max(1, size / smooth.natural()) : 0;
    return NormValues.of(
            norms,
            norm ->
                !norm.equals(Norm.L2) && !norm.equals(Norm.MAX)
                    ? growth * Math.min(ofLift * smooth.in(norm), smooth.in(norm) + white.in(norm))
                        + 4 * white.in(norm)
                    : growth * size)
        .times(ROUNDING_UNIT);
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
