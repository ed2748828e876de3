package dev.breather.runner.observe;

import dev.breather.runner.problem.Clock;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;

/** The steps at which an observer looks. */
public interface Schedule {
  /** The first such step from {@code from} on. */
  long next(long from);

  /** Step 0, its multiples of a stride, and the last step. */
  static Schedule every(long stride, long last) {
    return from ->
        from > last ? Long.MAX_VALUE : Math.min(last, (from + stride - 1) / stride * stride);
  }

  /** Step 0, the steps nearest to the multiples of an interval of time, and the last step. */
  static Schedule every(double interval, Clock clock) {
    double start = clock.time(0);
    return from -> {
      if (from > clock.steps()) {
        return Long.MAX_VALUE;
      }
      long multiple = (long) ((clock.time(from) - start) / interval);
      while (clock.stepsTo(start + (double) multiple * interval) < from) {
        multiple++;
      }
      return clock.stepsTo(start + (double) multiple * interval);
    };
  }

  /** The ends of a number of nearly equal parts of the run. */
  static Schedule spread(int parts, Clock clock) {
    long last = clock.steps();
    if (clock.isUniform()) {
      return from -> last * ((Math.max(1, from) * parts + last - 1) / last) / parts;
    }
    Schedule byTime = every((clock.time(last) - clock.time(0)) / parts, clock);
    return from -> byTime.next(Math.max(1, from));
  }

  /**
   * Step 0, one step somewhere in each of a number of equal parts, and the last step. Even samples
   * could keep time with an oscillation, and never see its size.
   */
  static Schedule uneven(int parts, long last) {
    NavigableSet<Long> steps = new TreeSet<>(List.of(0L, last, Long.MAX_VALUE));
    Random random = new Random(1);
    for (int part = 0; part < parts; part++) {
      steps.add(1 + (long) ((double) last * (part + random.nextDouble()) / parts));
    }
    return from -> Objects.requireNonNull(steps.ceiling(from));
  }
}
