package dev.breather.runner.advice;

import dev.breather.runner.log.Warning;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.observe.Balance;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Warns of a finished run with a fixed step, and blames the step or the grid by all the evidence.
 */
public final class RunAdvice {
  private RunAdvice() {}

  /** How a conserved energy has strayed. */
  public static String drift(double start, Sample strayed) {
    return "the energy, which should stay at "
        + Numbers.significant(start, 4)
        + found(strayed.value(), strayed.time());
  }

  /** How an energy has strayed from its budget. */
  public static String drift(Balance strayed) {
    return "the energy, which damping, drives and walls should have brought to "
        + Numbers.significant(strayed.energy() - strayed.residual(), 4)
        + found(strayed.energy(), strayed.time());
  }

  private static String found(double energy, double time) {
    return ", is " + Numbers.significant(energy, 4) + " at t = " + Numbers.brief(time);
  }

  /** {@code drift} says how the energy has strayed, or is empty. */
  public static void warn(
      Job job, ErrorEstimate estimate, String drift, Optional<Warning> coarse, Warnings warnings) {
    double limit = ErrorEstimate.NOTABLE_SHARE * estimate.solution();
    boolean verified = estimate.verdict() == ErrorEstimate.Verdict.VERIFIED;
    boolean notable = (verified ? estimate.total() : estimate.time()) > limit;
    if (estimate.verdict() == ErrorEstimate.Verdict.NOT_REACHED) {
      warnings.add(
          new Warning(
              Warning.Kind.UNVERIFIED, "the result cannot be trusted: " + estimate.remark()));
      notable = false;
    }
    boolean inTime = notable && (estimate.time() > limit || !(estimate.space() > estimate.time()));
    boolean inSpace = notable && (estimate.space() > limit || estimate.space() > estimate.time());
    List<String> signs = new ArrayList<>();
    if (inTime) {
      signs.add("the error in time is " + share(estimate.time(), estimate));
    }
    // A potential that rounding spoils says nothing of the step.
    if (!drift.isEmpty() && !warnings.has(Warning.Kind.EQUATION)) {
      signs.add(drift);
    }
    if (!signs.isEmpty() && !warnings.has(Warning.Kind.STEP)) {
      warnings.add(
          new Warning(
              Warning.Kind.STEP,
              !job.integrator().provider().converges()
                  ? "integrator: with "
                      + job.integrator().name()
                      + " "
                      + String.join(", and ", signs)
                      + ". A smaller step removes only a part of its error; choose another method"
                  : "step: "
                      + Numbers.brief(job.clock().step())
                      + " is too large: "
                      + String.join(", and ", signs)
                      + ". Take a smaller step, or give a tolerance in its place"));
    }
    if (warnings.concernGrid()) {
      return;
    }
    // Too large a step fills the highest modes of any grid.
    if (coarse.isPresent() && (inSpace || !warnings.has(Warning.Kind.STEP))) {
      warnings.add(coarse.get());
    } else if (inSpace && job.problem().noise().isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Kind.GRID,
              "points: "
                  + job.discretization().shape()
                  + " are too few: the error in space is "
                  + share(estimate.space(), estimate)
                  + ". Use more points"));
    }
  }

  private static String share(double error, ErrorEstimate estimate) {
    return "about "
        + Numbers.significant(error, 2)
        + (error < estimate.solution()
            ? ", or "
                + Numbers.significant(100 * error / estimate.solution(), 2)
                + "% of the solution"
            : ", more than the solution itself");
  }
}
