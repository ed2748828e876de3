package dev.breather.runner.execution;

import dev.breather.runner.simulation.Progress;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;

/** Turns amounts of work into the fractions that a listener sees. */
public final class WorkCounter implements Progress {
  private final DoubleConsumer listener;
  private final DoubleAdder expected = new DoubleAdder();
  private final DoubleAdder done = new DoubleAdder();

  public WorkCounter(DoubleConsumer listener) {
    this.listener = listener;
  }

  @Override
  public void expect(double work) {
    expected.add(work);
  }

  @Override
  public void advance(double work) {
    done.add(work);
    listener.accept(Math.min(1, done.sum() / expected.sum()));
  }
}
