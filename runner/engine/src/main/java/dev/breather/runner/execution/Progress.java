package dev.breather.runner.execution;

import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;

/**
 * Turns amounts of work, as {@link Job#work()} counts them, into the fractions that a listener
 * sees.
 */
final class Progress {
  private final DoubleConsumer listener;
  private final Set<Job> planned = ConcurrentHashMap.newKeySet();
  private final DoubleAdder expected = new DoubleAdder();
  private final DoubleAdder done = new DoubleAdder();

  Progress(DoubleConsumer listener) {
    this.listener = listener;
  }

  void expect(Job job) {
    if (planned.add(job)) {
      expected.add(job.work());
    }
  }

  /** Counts the steps of one simulation. */
  Observer counter(Job job) {
    double perStep = job.workPerStep();
    return new Observer() {
      private long counted;

      @Override
      public void start(Simulation simulation) {
        expect(job);
        counted = simulation.stepsDone();
        expected.add(-perStep * (double) counted);
      }

      @Override
      public void afterBurst(Simulation simulation) {
        countTo(simulation.stepsDone());
      }

      @Override
      public void finish(Simulation simulation) {
        countTo(job.clock().steps());
        planned.remove(job);
      }

      private void countTo(long step) {
        done.add(perStep * (double) (step - counted));
        counted = step;
        listener.accept(expected.sum() > 0 ? Math.min(1, done.sum() / expected.sum()) : 1);
      }
    };
  }
}
