package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Tells chaos from other reasons why smaller steps gain nothing. */
final class Sensitivity {
  private static final double NUDGE = 1e-13;
  private static final double CHAOTIC = 1e5;

  private Sensitivity() {}

  /** Runs the job again from slightly different data. */
  static String explain(Cell cell, Job job, double gap, JobRunner runner) {
    Dynamics dynamics = runner.environment().dynamics(job);
    State nudged = dynamics.initial();
    Random random = new Random(1);
    Arrays.setAll(nudged.values(), j -> nudged.values()[j] + NUDGE * random.nextGaussian());
    Simulation twin = new Simulation(job, dynamics, nudged);
    double growth =
        twin.run(List.of()).failure().isEmpty()
            ? new Norms(dynamics).distance(twin.state(), runner.outcome(job).last()).l2() / NUDGE
            : Double.POSITIVE_INFINITY;
    String stall =
        "smaller steps still change the result by "
            + Numbers.significant(gap, 2)
            + " in the "
            + cell.measure().norm().key()
            + " norm";
    return growth > CHAOTIC
        ? "the solution is chaotic or unstable: it magnifies a change in the data "
            + Numbers.significant(growth, 1)
            + " times or more, and "
            + stall
            + "; use an earlier end, or a larger tolerance"
        : stall + ", through rounding or a force that is not smooth; use a larger tolerance";
  }
}
