package dev.breather.runner.accuracy;

import dev.breather.api.Integrator;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** When Breather takes the two-scale method by itself, and with which options. */
final class TwoScales {
  private static final String NAME = "two-scale";

  /**
   * A direct method is cheaper unless it must follow this many radians, and this multiple of the
   * envelope's.
   */
  private static final double LEAST_ANGLE = 2000;

  private static final double LEAST_RATIO = 100;

  /**
   * Each Adams step can magnify the unresolved harmonics, by some 2^order times the force's
   * weakness. All the steps of a witness must add up to little.
   */
  private static final double MOST_GROWTH = 1e-3;

  /** Adams steps must be this much shorter than those of a splitting. */
  private static final double SHORTER = 3;

  private static final int WITNESS_ORDER = 6;

  /** The phases are a resolution too, so each run of a witness has more than the one before. */
  private static final List<Integer> PHASES =
      List.of(20, 24, 32, 40, 48, 64, 72, 80, 96, 108, 128, 160, 192, 256, 320, 384, 512);

  private TwoScales() {}

  static boolean isUsedBy(Job job) {
    return job.integrator().family().equals(NAME) && job.integrator().origin().isBuiltIn();
  }

  /** The method, if it is the cheaper way for a job and fits in memory. */
  static Optional<Loaded<Integrator>> ifCheaper(Job job, Environment environment) {
    ProblemAnalysis analysis = ProblemAnalysis.of(job, environment);
    double angle = analysis.timeline().angle();
    return environment
        .registry()
        .integrators()
        .builtIn(NAME)
        .filter(method -> angle > LEAST_ANGLE && angle > LEAST_RATIO * analysis.slowScale().angle())
        .filter(
            method -> analysis.slowScale().weakness() * analysis.slowScale().angle() < MOST_GROWTH)
        .filter(
            method ->
                new MemoryEstimate(environment).ofCell(GridCheck.finer(job.with(member(method, 5))))
                    < MemoryEstimate.available());
  }

  /** For the run so many rungs above a witness's coarsest. */
  static Loaded<Integrator> member(Loaded<Integrator> family, int rung) {
    return Members.with(
        family,
        Map.of(
            "order",
            (double) WITNESS_ORDER,
            "phases",
            (double) PHASES.get(Math.max(0, Math.min(rung, PHASES.size() - 1)))));
  }

  /** The member after a job's own. */
  static Loaded<Integrator> withMorePhases(Job job, Environment environment) {
    return member(
        environment.registry().integrators().builtIn(NAME).orElseThrow(),
        1 + PHASES.indexOf(job.integrator().provider().evaluationsPerStep()));
  }

  /** A job that costs as much as following this one through continuous time. */
  static Job followed(Job job, Environment environment) {
    return isUsedBy(job)
        ? job.withSteps(
            Math.max(
                job.clock().steps(),
                (long)
                    Math.min(
                        Clock.MAX_STEPS, ProblemAnalysis.of(job, environment).timeline().angle())))
        : job;
  }

  /** The radians that the steps of a job's method must resolve. */
  static double angle(Job job, ProblemAnalysis analysis) {
    double angle = analysis.timeline().angle();
    return job.integrator().provider().isUniformlyAccurate()
        ? Math.min(angle, SHORTER * analysis.slowScale().angle())
        : angle;
  }
}
