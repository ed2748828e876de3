package dev.breather.runner.accuracy;

import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.Integrator;
import dev.breather.runner.analysis.FrequencyBands;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.execution.StepLadder;
import dev.breather.runner.log.Log;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A solution on one grid that is accurate in time, with its own doubt. It is the finest of three
 * runs of a method of high order. Their steps share no rhythm, end at the switches of the force,
 * and resolve the inputs and the modes that hold the solution.
 */
final class Witness {
  /** The radians in a step of the coarsest run. The next one then takes under half a circle. */
  private static final double MAX_ANGLE = 5.5;

  /** With fewer radians in a step, a smooth problem gains from every smaller step. */
  private static final double CONVERGING_ANGLE = 0.3;

  /** With fewer, rounding may be as large as the method's own error. */
  private static final double ROUNDING_ANGLE = 0.1;

  /** With fewer, a blow-up is the solution's own. */
  private static final double BLOW_UP_ANGLE = 0.01;

  private static final int MAX_RUNGS_WITHOUT_GAIN = 5;
  private static final double NUDGE = 1e-13;
  private static final double CHAOTIC_GROWTH = 1e5;

  /** What the runs up to one rung of the ladder show. A doubt that is not known is NaN. */
  private record Reading(
      int rung,
      NormValues gap,
      NormValues doubt,
      boolean gains,
      boolean erratic,
      Optional<Obstacle> obstacle) {}

  private final Job template;
  private final ProblemAnalysis analysis;
  private final WitnessRuns runs;
  private final int firstRung;
  private final Optional<Loaded<Integrator>> twoScale;
  private final List<Reading> readings = new ArrayList<>();

  /**
   * The template gives the problem, the grid and the method. Its finest run has at least {@code
   * minSteps}.
   */
  Witness(Job template, ProblemAnalysis analysis, WitnessRuns runs, double minSteps) {
    Environment environment = runs.runner().environment();
    boolean isOpen =
        TwoScales.isUsedBy(template)
            || template
                .integrator()
                .equals(Methods.highOrder(template.problem(), environment.registry()))
            || template
                .integrator()
                .equals(Methods.secondOpinion(template.problem(), environment.registry()));
    twoScale = isOpen ? TwoScales.ifCheaper(template, environment) : Optional.empty();
    this.template = twoScale.map(template::with).orElse(template);
    this.analysis = analysis;
    this.runs = runs;
    double coarsest = Math.max(angle() / MAX_ANGLE, analysis.stableCount(this.template));
    firstRung =
        Math.max(
            StepLadder.rungFor(coarsest) + 2,
            twoScale.isPresent() ? 0 : StepLadder.rungFor(minSteps));
  }

  /** A witness of a job on its own grid, by another method. */
  static Witness of(Job job, ProblemAnalysis analysis, WitnessRuns runs) {
    Job other = job.with(otherMethod(job, runs.runner().environment().registry()));
    // Where only the job's own method fits in memory, other steps must do.
    return runs.runner().fits(other)
        ? new Witness(other, analysis, runs, 0)
        : new Witness(job, analysis, runs, 0);
  }

  static Loaded<Integrator> otherMethod(Job job, Registry registry) {
    Loaded<Integrator> usual = Methods.highOrder(job.problem(), registry);
    return job.integrator().equals(usual) ? Methods.secondOpinion(job.problem(), registry) : usual;
  }

  private double angle() {
    return TwoScales.angle(template, analysis);
  }

  private Job job(int rung) {
    Job job = template.with(analysis.timeline().clock(StepLadder.steps(rung)));
    return twoScale
        .map(family -> job.with(TwoScales.member(family, rung - firstRung + 2)))
        .orElse(job);
  }

  private List<Job> jobs(int rung) {
    return List.of(job(rung), job(rung - 1), job(rung - 2));
  }

  /** The runs that it begins with, the finest first. */
  List<Job> firstJobs() {
    return jobs(firstRung);
  }

  private int rung() {
    return readings.isEmpty() ? firstRung : latest().rung;
  }

  private Reading latest() {
    return readings.get(readings.size() - 1);
  }

  /** Its finest run so far. */
  Job job() {
    return job(rung());
  }

  /** The run some rungs above that, or below. */
  Job above(int rungs) {
    return job(rung() + rungs);
  }

  /** A run with a few steps more than one of its own. */
  Job beside(Job job, int more) {
    return job.with(analysis.timeline().clock(job.clock().steps() + more));
  }

  /**
   * The error of one number in its finest run, from the last gap between its runs and the one
   * before.
   */
  double richardson(double gap, double before) {
    return RichardsonError.of(gap, before, maxGain(), readings.isEmpty() || latest().erratic);
  }

  private double maxGain() {
    return Math.pow(
        StepLadder.RATIO, Members.order(template.integrator(), template.problem().damping()) + 2);
  }

  /** The estimated error in time of {@link #job()}, rounding included; NaN if it is not known. */
  NormValues doubt() {
    return readings.isEmpty() ? NormValues.UNKNOWN : latest().doubt;
  }

  /** Takes smaller steps until its doubt is small enough, or returns why it cannot be. */
  Optional<Obstacle> refine(Predicate<NormValues> smallEnough) {
    while (Double.isNaN(doubt().natural()) || !smallEnough.test(doubt())) {
      if (!readings.isEmpty() && latest().obstacle.isPresent()) {
        return latest().obstacle;
      }
      int next = readings.isEmpty() ? firstRung : rung() + 1;
      // A rung that is sure to be needed goes side by side with this one, if there is work for
      // both.
      if (!Double.isNaN(doubt().natural())
          && !smallEnough.test(latest().gap.times(RichardsonError.MIN_SHARE / maxGain()))) {
        runs.make(List.of(job(next), job(next + 1)));
      }
      if (!runs.make(jobs(next))) {
        return Optional.of(
            readings.isEmpty() || runs.solution(job()).finished()
                ? new Obstacle(
                    Obstacle.Kind.WORK,
                    "checking it would take more than "
                        + job(next).clock().steps()
                        + " steps of "
                        + template.integrator().name())
                : noResult(job()));
      }
      readings.add(read(next));
    }
    return Optional.empty();
  }

  private Obstacle noResult(Job job) {
    return new Obstacle(
        Obstacle.Kind.NO_RESULT, runs.solution(job).ending().cause() + ", however small the step");
  }

  private Reading read(int rung) {
    List<Job> jobs = jobs(rung);
    Job finest = jobs.get(0);
    double angle = angle() / (double) StepLadder.steps(rung);
    NormValues gap = runs.distance(jobs.get(1), finest);
    NormValues before = runs.distance(jobs.get(2), jobs.get(1));
    if (Double.isNaN(gap.natural() + before.natural())) {
      Solution solution = runs.solution(finest);
      boolean hopeless =
          solution.ending() instanceof Ending.Threw
              || (solution.status() == Status.BLEW_UP && angle < BLOW_UP_ANGLE);
      return new Reading(
          rung,
          NormValues.UNKNOWN,
          NormValues.UNKNOWN,
          true,
          true,
          hopeless ? Optional.of(noResult(finest)) : Optional.empty());
    }
    // A mode that turns more than half a circle in a step can resonate with it, at no steady rate.
    FrequencyBands modes =
        new FrequencyBands(
            dynamics(), runs.runner().snapshots(finest).stream().map(State::copy).toList());
    double unresolved = modes.above(Math.PI / jobs.get(1).clock().step());
    boolean erratic =
        analysis.isRoughInTime() || unresolved > 3 * ProblemAnalysis.WEAK_SHARE * modes.above(-1);
    double chance =
        angle < ROUNDING_ANGLE || unresolved >= gap.natural() ? 1 : unresolved / gap.natural();
    double maxGain = maxGain();
    NormValues missed = MissedContacts.of(finest, gap.max(), analysis, runs.runner());
    NormValues ofSteps = Norms.rounding(finest, runs.runner());
    NormValues rounding =
        ofSteps.times(
            ofSteps.natural() > 0
                ? 1 + analysis.slip() / analysis.ownFrequency() / ofSteps.natural()
                : 1);
    NormValues doubt =
        RichardsonError.of(gap, before, maxGain, erratic)
            .atLeast(gap.times(chance))
            .atLeast(missed)
            .plus(rounding);
    Log.detail(
        () ->
            "witness "
                + finest.label()
                + ": "
                + Numbers.scientific(gap.natural())
                + " from the run before, so its error is under "
                + Numbers.scientific(doubt.natural()));
    boolean gains = gap.natural() < 0.7 * before.natural() || angle > CONVERGING_ANGLE;
    Optional<Obstacle> obstacle =
        missed.natural() > Math.max(gap.natural(), rounding.natural())
            ? Optional.empty()
            : Math.max(gap.natural(), before.natural() / maxGain) <= rounding.natural()
                ? Optional.of(rounding(doubt))
                : gains ? Optional.empty() : diagnose(jobs.get(1), gap, doubt, rounding);
    return new Reading(rung, gap, doubt, gains, erratic, obstacle);
  }

  private static Obstacle rounding(NormValues size) {
    return new Obstacle(
        Obstacle.Kind.ROUNDING, "rounding alone leaves an error of about " + Obstacle.SIZE, size);
  }

  /**
   * Smaller steps have gained nothing. A run from slightly different data tells whether they can.
   */
  private Optional<Obstacle> diagnose(
      Job job, NormValues gap, NormValues doubt, NormValues rounding) {
    double growth = growth(job);
    String stall = "smaller steps still change the result by " + Obstacle.SIZE;
    if (10 * Math.max(1, growth) * rounding.natural() > gap.natural()) {
      return Optional.of(
          growth > CHAOTIC_GROWTH
              ? new Obstacle(
                  Obstacle.Kind.CHAOS,
                  "the solution is chaotic or unstable: it magnifies a change in the data "
                      + Numbers.significant(growth, 1)
                      + " times or more, and "
                      + stall
                      + "; use an earlier end",
                  gap)
              : rounding(gap));
    }
    int earlier = readings.size() - MAX_RUNGS_WITHOUT_GAIN;
    boolean stalled =
        earlier >= 0
            && !readings.get(earlier).gains
            && doubt.natural() > readings.get(earlier).doubt.natural() / 2;
    return stalled
        ? Optional.of(
            new Obstacle(
                Obstacle.Kind.STALL,
                stall + ", through rounding or a force that is not smooth",
                gap))
        : Optional.empty();
  }

  /** How many times one of its runs magnifies a slight change in the data. It takes a run more. */
  double growth(Job job) {
    Job started = runs.runner().started(job);
    Dynamics dynamics = runs.runner().environment().dynamics(started);
    Norms norms = new Norms(dynamics);
    State nudged = dynamics.initial();
    double nudge = NUDGE * Math.max(norms.size(nudged).natural(), size().natural());
    Random random = new Random(1);
    Arrays.setAll(nudged.values(), j -> nudged.values()[j] + nudge * random.nextGaussian());
    Simulation twin = new Simulation(started, dynamics, nudged).run(List.of());
    runs.count(job, twin.evaluations());
    return twin.failure().isEmpty()
        ? norms.distance(twin.state(), runs.solution(job).last()).l2() / nudge
        : Double.POSITIVE_INFINITY;
  }

  private Dynamics dynamics() {
    return runs.runner()
        .environment()
        .dynamics(template.problem(), template.discretization().aliased());
  }

  /** The largest size that the solution has along the way. */
  NormValues size() {
    return Norms.largest(job(), runs.runner());
  }

  /**
   * Runs to repeat on a finer grid, with ever smaller steps. The first is the cheapest that follows
   * the solution to within 1%, since the errors in time of two grids mostly cancel.
   */
  List<Job> jobsForGridCheck(boolean roughForce) {
    int cheapest = rung();
    double allowed = runs.motion(job()).natural() / 100;
    while (cheapest > firstRung - 2
        && runs.roughDistance(job(cheapest - 1), job()).natural() <= allowed) {
      cheapest--;
    }
    return IntStream.concat(
            IntStream.of(cheapest),
            IntStream.rangeClosed(
                Math.max(cheapest + 1, Math.min(cheapest + 2, rung() - 1)), rung() + 2))
        .mapToObj(rung -> calm(rung - rung(), roughForce))
        .toList();
  }

  /**
   * The run some rungs above its own, for other grids. A splitting drives the high modes of a rough
   * force too hard, unless its steps resolve them. An exponential Runge-Kutta method does not, and
   * takes two rungs more at the same cost. But under varying damping it can make those modes grow.
   */
  Job calm(int rungs, boolean roughForce) {
    return runs.runner()
        .environment()
        .registry()
        .integrators()
        .find("etdrk4")
        .filter(
            found ->
                (roughForce || template.problem().demands().contains(Demand.DAMPING_BY_MODE))
                    && template.problem().damping() != Damping.VARYING
                    && twoScale.isEmpty())
        .map(above(rungs + 2)::with)
        .orElse(above(rungs));
  }

  /** Whether the force has a switch in u, so that each run's error is a matter of chance. */
  boolean isRough() {
    return analysis.isRoughInTime();
  }
}
