package dev.breather.runner.cli;

import dev.breather.runner.ProgressListener;
import dev.breather.runner.text.Numbers;
import java.util.function.LongSupplier;

/** A bar on a terminal, and an occasional plain line in a pipe. */
final class ProgressBar implements ProgressListener {
  private static final int WIDTH = 30;
  private static final long BAR_NANOS = 100_000_000;
  private static final long FIRST_LINE_NANOS = 5_000_000_000L;
  private static final long MAX_SILENCE_NANOS = 600_000_000_000L;

  private final Terminal terminal;
  private final LongSupplier clock;
  private volatile long nextReport = Long.MIN_VALUE;
  private long started;
  private double fractionAtStart;

  ProgressBar(Terminal terminal, LongSupplier nanoClock) {
    this.terminal = terminal;
    this.clock = nanoClock;
  }

  @Override
  public void progressed(double fraction) {
    if (clock.getAsLong() >= nextReport) {
      report(fraction);
    }
  }

  private synchronized void report(double fraction) {
    long now = clock.getAsLong();
    if (nextReport == Long.MIN_VALUE) {
      started = now;
      fractionAtStart = fraction;
      nextReport = now + (terminal.isInteractive() ? BAR_NANOS : FIRST_LINE_NANOS);
    }
    if (now < nextReport) {
      return;
    }
    long elapsed = now - started;
    double gained =
        Math.max(1e-12, fraction > fractionAtStart ? fraction - fractionAtStart : fraction);
    String status =
        (int) (100 * fraction)
            + "%, "
            + Numbers.duration(Math.ceil(elapsed / 1e9 * (1 - fraction) / gained))
            + " left";
    if (terminal.isInteractive()) {
      int filled = (int) (WIDTH * fraction);
      terminal.showBar("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + status);
      nextReport = now + BAR_NANOS;
    } else {
      terminal.println("progress: " + status);
      nextReport = now + Math.min(elapsed, MAX_SILENCE_NANOS);
    }
  }
}
