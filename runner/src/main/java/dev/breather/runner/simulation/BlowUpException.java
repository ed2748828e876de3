package dev.breather.runner.simulation;

import dev.breather.runner.text.Numbers;

/** The solution has stopped being finite, or has grown past any meaning. */
public final class BlowUpException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BlowUpException(double lastGoodTime, double time) {
    super(
        "the solution blew up between t = "
            + Numbers.brief(lastGoodTime)
            + " and t = "
            + Numbers.brief(time));
  }
}
