package dev.breather.runner.execution;

import dev.breather.runner.problem.Clock;

/**
 * The step counts 1, 2, 4, 7, 13, 23, 41, … of a witness. They do not depend on the cells, so a
 * study that grows can reuse them. Past the first few their ratio is no whole number, so neighbours
 * share no resonance.
 */
public final class StepLadder {
  public static final double RATIO = 1.75;

  private StepLadder() {}

  public static long steps(int rung) {
    return rung <= 2 ? 1 << rung : steps(rung - 1) * 7 / 4 | 1;
  }

  /** The lowest rung with at least this many steps. */
  public static int rungFor(double steps) {
    int rung = 0;
    while ((double) steps(rung) < Math.min(steps, Clock.MAX_STEPS)) {
      rung++;
    }
    return rung;
  }
}
