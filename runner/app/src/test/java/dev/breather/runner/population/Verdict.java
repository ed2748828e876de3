package dev.breather.runner.population;

import dev.breather.runner.RunResult;
import dev.breather.runner.error.RunException;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What became of a trial. A ratio that was not measured is NaN, and no offence is "". */
record Verdict(
    Kind kind,
    String family,
    String offence,
    double sharpness,
    double cost,
    double work,
    Fixed fixed,
    double seconds) {

  /**
   * The same steps, given as a fixed step and then checked: the estimate over the error, and the
   * check over the run.
   */
  record Fixed(double sharpness, double work, String offence) {
    static final Fixed UNTRIED = new Fixed(Double.NaN, Double.NaN, "");
  }

  enum Kind {
    VERIFIED,
    OUT_OF_REACH,
    DECLINED,
    ABOVE_ESTIMATE,
    ABOVE_TOLERANCE,
    CRASHED
  }

  static Verdict of(Trial trial, boolean costed, boolean checksFixed) {
    long began = cpuTime();
    RunResult result;
    try {
      result = trial.run();
    } catch (RunException e) {
      boolean excused = trial.excuse().isPresent();
      return without(trial, excused ? Kind.OUT_OF_REACH : Kind.DECLINED, e.getMessage(), began);
    } catch (RuntimeException e) {
      return without(trial, Kind.CRASHED, e.toString(), began);
    }
    double seconds = (cpuTime() - began) / 1e9;
    double error = trial.error(result);
    double estimate = result.number("error_estimate");
    // Written so that a NaN is an offence.
    Kind kind = estimate <= trial.problem.tolerance ? Kind.VERIFIED : Kind.ABOVE_TOLERANCE;
    kind = error <= estimate + trial.doubt() ? kind : Kind.ABOVE_ESTIMATE;
    String figures = String.format(Locale.ROOT, "error %.3e, estimate %.3e", error, estimate);
    Fixed fixed = kind == Kind.VERIFIED && checksFixed ? fixed(trial, result) : Fixed.UNTRIED;
    return new Verdict(
        kind,
        trial.family.name(),
        offence(trial, kind, figures) + fixed.offence(),
        error > trial.doubt() ? estimate / error : Double.NaN,
        costed && kind == Kind.VERIFIED ? cost(trial, result) : Double.NaN,
        work(result),
        fixed,
        seconds);
  }

  /** The forces of the check, each weighted by its grid, over those of the run. */
  private static double work(RunResult result) {
    return result.number("estimate_work") / result.number("evaluations");
  }

  private static Fixed fixed(Trial trial, RunResult found) {
    RunResult result;
    try {
      result = trial.runChecked(integrator(found), (long) found.number("steps"));
    } catch (RunException blownUp) {
      return Fixed.UNTRIED;
    }
    if (!result.toString().contains("in space")) {
      return Fixed.UNTRIED;
    }
    double error = trial.error(result);
    double estimate = result.number("error_estimate");
    String figures =
        String.format(Locale.ROOT, "with a fixed step, error %.3e, estimate %.3e", error, estimate);
    return new Fixed(
        error > trial.doubt() ? estimate / error : Double.NaN,
        work(result),
        offence(
            trial,
            error <= estimate + trial.doubt() ? Kind.VERIFIED : Kind.ABOVE_ESTIMATE,
            figures));
  }

  private static String integrator(RunResult result) {
    Matcher method = Pattern.compile("(?m)^\\s*method\\s+([\\w-]+)").matcher(result.toString());
    if (!method.find()) {
      throw new AssertionError("no method in " + result);
    }
    return method.group(1);
  }

  private static Verdict without(Trial trial, Kind kind, @Nullable String message, long began) {
    String offence = offence(trial, kind, String.valueOf(message).replace('\n', ' '));
    double seconds = (cpuTime() - began) / 1e9;
    return new Verdict(
        kind,
        trial.family.name(),
        offence,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        Fixed.UNTRIED,
        seconds);
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static String offence(Trial trial, Kind kind, String detail) {
    boolean right = kind == Kind.VERIFIED || kind == Kind.OUT_OF_REACH;
    return right ? "" : kind + " " + trial + ": " + detail;
  }

  /**
   * All evaluations over those of the fewest equal steps that meet the tolerance, found to 10%.
   * Where equal steps cost more than the whole run, as at a switch, the search stops there.
   */
  private static double cost(Trial trial, RunResult result) {
    String integrator = integrator(result);
    double total = result.number("evaluations") + result.number("estimate_evaluations");
    double perStep = result.number("evaluations") / result.number("steps");
    long failing = 0;
    long passing = (long) result.number("steps");
    double best = evaluations(trial, integrator, passing);
    while (Double.isNaN(best)) {
      if (passing * perStep > total) {
        return total / (passing * perStep);
      }
      failing = passing;
      passing *= 2;
      best = evaluations(trial, integrator, passing);
    }
    while (passing - failing > Math.max(1, passing / 10)) {
      long middle = (failing + passing) / 2;
      double evaluations = evaluations(trial, integrator, middle);
      if (Double.isNaN(evaluations)) {
        failing = middle;
      } else {
        passing = middle;
        best = evaluations;
      }
    }
    return total / best;
  }

  /** The evaluations of a run with equal steps, or NaN if it misses the tolerance. */
  private static double evaluations(Trial trial, String integrator, long steps) {
    try {
      RunResult run = trial.runFixed(integrator, steps, trial.box);
      return trial.error(run) <= trial.problem.tolerance ? run.number("evaluations") : Double.NaN;
    } catch (RunException blownUp) {
      return Double.NaN;
    }
  }
}
