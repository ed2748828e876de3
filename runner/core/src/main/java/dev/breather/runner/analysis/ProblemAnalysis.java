package dev.breather.runner.analysis;

import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a problem's data and force demand of the steps and the grid. It is read before any run. */
public final class ProblemAnalysis {
  /** Steps resolve all modes but those that together hold this share of the solution. */
  public static final double WEAK_SHARE = 0.03;

  /**
   * A larger grid is read through a coarser one. The witness finds any modes that this leaves out.
   */
  private static final long MAX_POINTS = 1 << 20;

  private static final int MAX_TIMES = 12;

  private final Problem problem;

  private final Environment environment;
  private final double reach;

  private final List<SmoothPieces.Piece> pieces;
  private final Timeline timeline;
  private final boolean rough;
  private final double slip;

  public ProblemAnalysis(Problem problem, Discretization grid, Environment environment) {
    this.problem = problem;

    this.environment = environment;
    Dynamics dynamics = environment.dynamics(problem, grid.aliased().atMost(MAX_POINTS));
    State initial = dynamics.initial();
    double largest = largest(initial.values());
    double speed = largest(initial.rates());

    double frequency = new FrequencyBands(dynamics, List.of(initial)).frequencyOfAllBut(WEAK_SHARE);
    largest = Math.max(largest, speed / Math.max(frequency, dynamics.clockRate()));
    reach = largest > 0 ? largest : 1;
    ForceProbe probe = new ForceProbe(problem, grid, reach, environment);
    pieces = probe.piecesInTime();
    double ownRate = Math.max(frequency, probe.stiffness(problem.start()));
    timeline =
        pieces.isEmpty()
            ? Timeline.of(
                problem,
                pieces,
                Math.max(ownRate, probe.dampingRate(problem.start(), problem.end())))
            : Timeline.of(
                problem, pieces.stream().map(piece -> damped(piece, probe)).toList(), ownRate);
    rough = probe.hasSwitchInU();
    slip = probe.slip(pieces);
  }

  /** A step must resolve the decay too, as its backward stages grow by as much. */
  private static SmoothPieces.Piece damped(SmoothPieces.Piece piece, ForceProbe probe) {
    double scale = Math.min(piece.scale(), 1 / probe.dampingRate(piece.start(), piece.end()));
    return new SmoothPieces.Piece(
        piece.start(), piece.end(), scale, piece.opensAtSwitch(), piece.closesAtSwitch());
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  /** Whether a job's force is the same at all times, so that its energy is conserved. */
  public static boolean isSteady(Job job, Environment environment) {
    return new ForceProbe(job.problem(), job.discretization(), 1, environment)
        .piecesInTime()
        .isEmpty();
  }

  /** The error, in the energy norm, from the rounding of the times of the switches. */
  public double slip() {
    return slip;
  }

  public Timeline timeline() {
    return timeline;
  }

  /** Whether the force has a switch in u. Errors then fall slowly and unevenly with the step. */
  public boolean isRoughInTime() {
    return rough;
  }

  /**
   * The fewest steps, as {@link Timeline#clock} counts them, with which a job's method is stable.
   */
  public double stableCount(Job job) {
    double limit = job.integrator().provider().stabilityLimit();
    return Double.isFinite(limit)
        ? 1.1 * timeline.countFor(limit / environment.dynamics(job).highestFrequency())
        : 0;
  }

  /** What a grid misses of the inputs. It is read on a far finer one, which takes some work. */
  public InputSpectrum spectrum(Discretization grid) {
    // Pieces crowd in a pulse, so these times fall in it, and it may have a shape of its own.
    int count = Math.min(MAX_TIMES, pieces.size());
    DoubleStream times =
        IntStream.range(0, count)
            .mapToObj(i -> pieces.get((2 * i + 1) * pieces.size() / (2 * count)))
            .mapToDouble(piece -> piece.start() + 0.43 * (piece.end() - piece.start()));
    DoubleStream spread =
        DoubleStream.of(0.13, 0.58, 0.91)
            .limit(pieces.isEmpty() ? 1 : 3)
            .map(share -> problem.start() + share * problem.span());
    return new InputSpectrum(
        problem, grid.aliased(), reach, DoubleStream.concat(times, spread).toArray(), environment);
  }
}
