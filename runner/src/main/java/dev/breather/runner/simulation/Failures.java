package dev.breather.runner.simulation;

import dev.breather.runner.problem.Job;
import java.util.Arrays;

/** Describes what a plugin threw, without a stack trace. */
public final class Failures {
  private Failures() {}

  public static String describe(Job job, Throwable failure) {
    String place =
        Arrays.stream(failure.getStackTrace())
            .filter(
                frame ->
                    !frame.getClassName().startsWith("java.")
                        && !frame.getClassName().startsWith("jdk."))
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    return job.integrator().name()
        + " on "
        + job.problem().equation().name()
        + " in "
        + job.discretization().space().name()
        + " threw "
        + failure
        + place;
  }
}
