package dev.breather.runner;

import dev.breather.runner.simulation.Progress;
import java.util.concurrent.atomic.DoubleAdder;

/** Turns amounts of work into the fractions that a listener sees. */
final class WorkCounter implements Progress {
  private final ProgressListener listener;
  private final DoubleAdder expected = new DoubleAdder();
  private final DoubleAdder done = new DoubleAdder();

  WorkCounter(ProgressListener listener) {
    this.listener = listener;
  }

  @Override
  public void expect(double work) {
    expected.add(work);
  }

  @Override
  public void advance(double work) {
    done.add(work);
    listener.progressed(Math.min(1, done.sum() / expected.sum()));
  }
}
