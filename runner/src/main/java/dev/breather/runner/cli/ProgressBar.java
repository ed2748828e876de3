package dev.breather.runner.cli;

import dev.breather.runner.simulation.Progress;
import dev.breather.runner.text.Numbers;
import java.util.concurrent.atomic.DoubleAdder;

/** A bar on a terminal, and an occasional plain line in a pipe. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 30;
  private static final long BAR_NANOS = 100_000_000;
  private static final long FIRST_LINE_NANOS = 5_000_000_000L;
  private static final long LONGEST_SILENCE_NANOS = 600_000_000_000L;

  private final Terminal terminal;
  private final java.util.function.LongSupplier clock;
  private final DoubleAdder done = new DoubleAdder();
  private volatile long nextReport = Long.MAX_VALUE;
  private double total;
  private long started;

  ProgressBar(Terminal terminal, java.util.function.LongSupplier nanoClock) {
    this.terminal = terminal;
    this.clock = nanoClock;
  }

  @Override
  public synchronized void expect(double work) {
    if (total == 0) {
      started = clock.getAsLong();
      nextReport = started + (terminal.isInteractive() ? BAR_NANOS : FIRST_LINE_NANOS);
    }
    total += work;
  }

  @Override
  public void advance(double work) {
    done.add(work);
    if (clock.getAsLong() >= nextReport) {
      report();
    }
  }

  private synchronized void report() {
    long now = clock.getAsLong();
    if (now < nextReport) {
      return;
    }
    long elapsed = now - started;
    double fraction = Math.max(1e-12, Math.min(1, done.sum() / total));
    String status =
        (int) (100 * fraction)
            + "%, "
            + Numbers.duration(Math.ceil(elapsed / 1e9 * (1 - fraction) / fraction))
            + " left";
    if (terminal.isInteractive()) {
      int filled = (int) (WIDTH * fraction);
      terminal.showBar("[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + status);
      nextReport = now + BAR_NANOS;
    } else {
      terminal.println("progress: " + status);
      nextReport = now + Math.min(elapsed, LONGEST_SILENCE_NANOS);
    }
  }
}
