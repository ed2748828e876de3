package dev.breather.runner.analysis;

import dev.breather.api.Damping;
import dev.breather.api.Model;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.KickTerms;
import dev.breather.runner.simulation.Outlets;
import dev.breather.runner.simulation.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that can be known of a problem on a grid before it is run. Each fact is found when it is
 * first asked for, and then serves every command and every run. It keeps no array of the grid's
 * size.
 */
public final class ProblemAnalysis {
  /** Steps resolve all modes but those that together hold this share of the solution. */
  public static final double WEAK_SHARE = 0.03;

  /**
   * A larger grid is read through a coarser one. The witness finds any modes that this leaves out.
   */
  private static final long MAX_POINTS = 1 << 20;

  /** What a model says of itself is the same on any grid. */
  private static final long POINTS_FOR_CLAIMS = 1 << 12;

  /** Under a stiff kick, a mode that turns half a circle in a step resonates with the steps. */
  private static final double STIFF_ANGLE = 2.5;

  private static final int MAX_TIMES = 12;

  private final Problem problem;
  private final Discretization grid;
  private final Environment environment;
  private final Map<Discretization, InputSpectrum> spectra = new HashMap<>();
  private final Map<Integer, Double> slopes = new HashMap<>();
  private @Nullable Scales scales;
  private @Nullable EnergyLaw energyLaw;
  private @Nullable DrivenWaves waves;
  private @Nullable OptionalDouble preferredMass;
  private @Nullable Boolean weak;
  private @Nullable Boolean potential;
  private @Nullable Contacts contacts;
  private volatile double ownFrequency = Double.NaN;
  private double stiffRate = Double.NaN;
  private @Nullable SlowScale slow;

  /** What the exact solution does to the energy. */
  public enum EnergyLaw {
    /** It keeps it, or there is none. */
    CONSERVED,
    /** Damping or a lift enters its balance, but the force is the same at all times. */
    BALANCED,
    /** The force depends on the time. */
    DRIVEN
  }

  /**
   * How large and how fast things are.
   *
   * @param pieces those of the span on which the force is smooth; none if it is steady
   */
  private record Scales(
      NaturalScales natural,
      List<SmoothPieces.Piece> pieces,
      Timeline timeline,
      boolean rough,
      double slip) {}

  private ProblemAnalysis(Problem problem, Discretization grid, Environment environment) {
    this.problem = problem;
    this.grid = grid;
    this.environment = environment;
  }

  public static ProblemAnalysis of(Problem problem, Discretization grid, Environment environment) {
    return environment.cached(
        ProblemAnalysis.class,
        List.of(problem, grid.aliased()),
        lasting -> new ProblemAnalysis(problem, grid.aliased(), lasting));
  }

  public static ProblemAnalysis of(Job job, Environment environment) {
    return of(job.problem(), job.discretization(), environment);
  }

  private synchronized Scales scales() {
    if (scales == null) {
      Dynamics dynamics = environment.dynamics(problem, grid.atMost(MAX_POINTS));
      State initial = dynamics.initial();
      NaturalScales natural = NaturalScales.of(dynamics, initial);
      if (problem.noise().isEmpty() && grid.size() <= POINTS_FOR_CLAIMS) {
        ownFrequency = natural.frequency();
      }
      double frequency =
          new FrequencyBands(dynamics, List.of(initial)).frequencyOfAllBut(WEAK_SHARE);
      ForceProbe probe = new ForceProbe(problem, grid, natural, environment);
      List<SmoothPieces.Piece> pieces = probe.piecesInTime();
      double ownRate = Math.max(frequency, probe.stiffness(problem.start()));
      Timeline timeline =
          Timeline.of(
              problem,
              pieces.stream().map(piece -> damped(piece, probe)).toList(),
              pieces.isEmpty()
                  ? Math.max(ownRate, probe.dampingRate(problem.start(), problem.end()))
                  : ownRate);
      scales = new Scales(natural, pieces, timeline, probe.hasSwitchInU(), probe.slip(pieces));
    }
    return scales;
  }

  /** A step must resolve the decay too, as its backward stages grow by as much. */
  private static SmoothPieces.Piece damped(SmoothPieces.Piece piece, ForceProbe probe) {
    double scale = Math.min(piece.scale(), 1 / probe.dampingRate(piece.start(), piece.end()));
    return new SmoothPieces.Piece(
        piece.start(), piece.end(), scale, piece.opensAtSwitch(), piece.closesAtSwitch());
  }

  /** The largest magnitude, or NaN if there is one among them. */
  public static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  public synchronized boolean hasEnergy() {
    if (potential == null) {
      potential =
          environment.dynamics(problem, grid.atMost(POINTS_FOR_CLAIMS)).model().hasPotential();
    }
    return potential;
  }

  /**
   * A plugin need not say that its force is steady, so one that says nothing of time is searched.
   */
  public synchronized EnergyLaw energyLaw() {
    if (energyLaw == null) {
      Model model = environment.dynamics(problem, grid.atMost(POINTS_FOR_CLAIMS)).model();
      if (!model.hasPotential()) {
        energyLaw = EnergyLaw.CONSERVED;
      } else if (!model.isAutonomous()
          && (model.landmarks(problem.start(), problem.end()).isPresent()
              || !scales().pieces.isEmpty())) {
        energyLaw = EnergyLaw.DRIVEN;
      } else {
        energyLaw =
            problem.isLifted() || problem.damping() != Damping.NONE
                ? EnergyLaw.BALANCED
                : EnergyLaw.CONSERVED;
      }
    }
    return energyLaw;
  }

  /**
   * The error in u_t, in the equation's own clock, from the rounding of the times of the switches.
   */
  public double slip() {
    return scales().slip;
  }

  /** The frequency that weighs u against its gradient and u_t, in the equation's own clock. */
  public double ownFrequency() {
    if (Double.isNaN(ownFrequency)) {
      Dynamics dynamics =
          environment.dynamics(problem.withoutNoise(), grid.atMost(POINTS_FOR_CLAIMS));
      ownFrequency = NaturalScales.of(dynamics, dynamics.initial()).frequency();
    }
    return ownFrequency;
  }

  /** How far the fields may get from their means at the start. */
  public double reach() {
    return scales().natural.reach();
  }

  public Timeline timeline() {
    return scales().timeline;
  }

  /** It is {@link SlowScale#NONE} unless the problem suits a method with two scales. */
  public synchronized SlowScale slowScale() {
    if (slow == null) {
      slow = SlowScale.NONE;
      if (problem.damping() == Damping.NONE
          && problem.isPointwise()
          && !problem.isLifted()
          && problem.noise().isEmpty()
          && scales().pieces.isEmpty()
          && !isRoughInTime()) {
        slow =
            SlowScale.of(
                environment.dynamics(problem, grid.atMost(MAX_POINTS)),
                new ForceProbe(problem, grid, scales().natural, environment)
                    .stiffness(problem.start()));
      }
    }
    return slow;
  }

  /** Whether the force has a switch in u. Errors then fall slowly and unevenly with the step. */
  public boolean isRoughInTime() {
    return scales().rough;
  }

  public synchronized Contacts contacts() {
    if (contacts == null) {

      contacts =
          new Contacts(
              environment.dynamics(problem, grid.atMost(POINTS_FOR_CLAIMS)), scales().natural);
    }
    return contacts;
  }

  /**
   * The fewest steps, as {@link Timeline#clock} counts them, with which a job's method is stable.
   */
  public double stableCount(Job job) {
    double limit = stepLimit(job);
    return Double.isFinite(limit) ? 1.1 * timeline().countFor(limit) : 0;
  }

  /**
   * The step from which a job's method is unstable: by itself, or under derivatives in the kick.
   */
  public double stepLimit(Job job) {
    double limit = job.integrator().provider().stabilityLimit();
    return Math.min(
        Double.isFinite(limit) ? limit / environment.dynamics(job).highestFrequency() : limit,
        STIFF_ANGLE / of(job, environment).stiffRate());
  }

  /** The highest rate, if the kick is stiff, so that steps must resolve it; otherwise 0. */
  private synchronized double stiffRate() {
    if (Double.isNaN(stiffRate)) {
      stiffRate = 0;
      if (problem.typed().filter(typed -> typed.orderInKick() > 0).isPresent()
          || problem.hasOutlets()) {
        Dynamics dynamics = environment.dynamics(problem, grid);
        stiffRate =
            Math.max(
                new Outlets(dynamics).fastest(),
                Math.hypot(
                    dynamics.highestFrequency(),
                    dynamics.terms().map(KickTerms::fastest).orElse(0.0)));
      }
    }
    return stiffRate;
  }

  /** A job with more steps, if its stiff kick needs them on its grid. */
  public static Job stabilised(Job job, Environment environment) {
    ProblemAnalysis analysis = of(job, environment);
    double count = analysis.stiffRate() > 0 ? Math.ceil(analysis.stableCount(job)) : 0;
    return count > (double) job.clock().steps()
        ? job.with(analysis.timeline().clock((long) count))
        : job;
  }

  /** What a grid misses of the inputs. It is read on a far finer one, which takes some work. */
  public synchronized InputSpectrum spectrum(Discretization other) {
    List<SmoothPieces.Piece> pieces = scales().pieces;
    // Pieces crowd in a pulse, so these times fall in it, and it may have a shape of its own.
    int count = Math.min(MAX_TIMES, pieces.size());
    DoubleStream inPieces =
        IntStream.range(0, count)
            .mapToObj(i -> pieces.get((2 * i + 1) * pieces.size() / (2 * count)))
            .mapToDouble(piece -> piece.start() + 0.43 * (piece.end() - piece.start()));
    DoubleStream spread =
        DoubleStream.of(0.13, 0.58, 0.91)
            .limit(pieces.isEmpty() ? 1 : 3)
            .map(share -> problem.start() + share * problem.span());
    double[] times = DoubleStream.concat(inPieces, spread).toArray();
    if (waves == null) {
      waves =
          new DrivenWaves(
              problem,
              grid,
              pieces,
              () -> new ForceProbe(problem, grid, scales().natural, environment),
              environment);
    }
    DrivenWaves driven = waves;
    return spectra.computeIfAbsent(
        other.aliased(),
        key -> new InputSpectrum(problem, key, scales().natural, times, driven, environment));
  }

  /** How many of the force's narrowest features an axis holds, as far as the force tells. */
  public double featuresOfForce(int axis) {
    Model model =
        ForceWithDamping.of(environment.dynamics(problem, grid.atMost(POINTS_FOR_CLAIMS)));
    double length = problem.domain().get(axis).length();
    return model.isHomogeneous()
        ? 1
        : length / model.finestLength(axis, problem.start(), problem.end()).orElse(length) / 2;
  }

  /** The mass with which a splitting does better than with the problem's own, if there is one. */
  public synchronized OptionalDouble preferredMass() {
    if (preferredMass == null) {
      preferredMass = Vacuum.preferredMass(problem, environment.dynamics(problem, grid));
    }
    return preferredMass;
  }

  /** Whether the force is small beside the mass term, at the amplitude that the data will reach. */
  public synchronized boolean isWeak() {
    if (weak == null) {
      weak = Linearisation.isClose(environment.dynamics(problem, grid));
    }
    return weak;
  }

  /** The slope of the whole force by a field, where all fields are 0. NaN if it has none. */
  public synchronized double slopeAtRest(int field) {
    return slopes.computeIfAbsent(
        field,
        key ->
            Linearisation.slope(
                environment.dynamics(problem, grid), field, () -> scales().natural.reach()));
  }
}
