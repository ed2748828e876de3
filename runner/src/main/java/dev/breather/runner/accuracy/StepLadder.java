package dev.breather.runner.accuracy;

import dev.breather.runner.problem.Clock;

/**
 * The step counts 4, 7, 13, 23, 41, … of a reference. They do not depend on the cells, so a study
 * that grows can reuse them. Their ratio is no whole number, so neighbours share no resonance.
 */
final class StepLadder {
  private StepLadder() {}

  static long steps(int rung) {
    return rung == 0 ? 4 : steps(rung - 1) * 7 / 4 | 1;
  }

  /** The lowest rung with at least this many steps and two rungs below it. */
  static int rungFor(double steps) {
    int rung = 2;
    while ((double) steps(rung) < Math.min(steps, Clock.MAX_STEPS)) {
      rung++;
    }
    return rung;
  }
}
