package dev.breather.runner.observe;

import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Multiples;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.StepTimes;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** The steps at which observables are sampled, and the times of those steps. */
public final class SamplePlan implements Schedule {
  static final int USUAL_SAMPLES = 1000;

  /**
   * Even samples that lie more radians apart could keep time with the solution, or with its square.
   */
  private static final double MAX_ANGLE = 1.6;

  private final Clock clock;
  private final long last;
  private final OptionalDouble asked;
  private final double start;
  private final double interval;
  private final long stride;
  private final boolean isUneven;
  private final Schedule schedule;
  private final Multiples multiples;
  private final StepTimes times;

  /** As if the solution were slow. A fast one has as many samples at steps, or fewer. */
  public SamplePlan(Job job, Observations observations) {
    this(job, observations, 0);
  }

  /** {@code rate} is that of the solution's fastest motion that matters. */
  SamplePlan(Job job, Observations observations, double rate) {
    clock = job.clock();
    last = clock.steps();
    asked = observations.interval();
    start = job.problem().start();
    double span = job.problem().span();
    interval = Math.min(span, asked.orElse(span / USUAL_SAMPLES));
    stride =
        asked.isPresent() ? Math.max(1, Math.round(interval / clock.step())) : usualStride(job);
    double shortest = clock.stretches().stream().mapToDouble(Stretch::step).min().orElseThrow();
    double spacing = clock.stretches().size() == 1 ? (double) stride * clock.step() : interval;
    isUneven = asked.isEmpty() && spacing * rate > MAX_ANGLE && spacing > 1.5 * clock.step();
    schedule =
        isUneven
            ? uneven(spacing, RecordPlan.usualStride(job))
            : clock.stretches().size() == 1 || interval <= shortest
                ? Schedule.every(clock.stretches().size() == 1 ? stride : 1, last)
                : Schedule.every(interval, clock);
    multiples = new Multiples(start, interval);
    times = new StepTimes(clock);
  }

  /** One step somewhere in each interval, but at its start where a record falls there. */
  private Schedule uneven(double spacing, long records) {
    return from -> {
      long part = Math.max(0, (long) ((clock.time(Math.min(from, last)) - start) / spacing) - 1);
      for (; from <= last; part++) {
        double share = part * stride % records == 0 ? 0 : new SplittableRandom(part).nextDouble();
        long step = clock.stepsTo(start + ((double) part + share) * spacing);
        if (step >= from) {
          return step;
        }
      }
      return Long.MAX_VALUE;
    };
  }

  /** If it can, it divides the usual stride of the records, so that series.csv has no odd rows. */
  private static long usualStride(Job job) {
    long most = Math.max(1, job.clock().steps() / USUAL_SAMPLES);
    long records = RecordPlan.usualStride(job);
    for (long parts = (records + most - 1) / most; parts * most <= 4 * records; parts++) {
      if (records % parts == 0) {
        return records / parts;
      }
    }
    return most;
  }

  @Override
  public long next(long from) {
    return schedule.next(from);
  }

  /** The number of samples from a step on. */
  long count(long from) {
    if (clock.stretches().size() == 1 && !isUneven) {
      return from > last ? 0 : (last - next(from) + stride - 1) / stride + 1;
    }
    long count = 0;
    for (long step = next(from); step <= last; step = next(step + 1)) {
      count++;
    }
    return count;
  }

  /** The clock's time, or the one that was asked for if they differ only by rounding. */
  double time(long step) {
    if (step == last) {
      return clock.end();
    }
    double time = times.after(step);
    double wanted = multiples.at(Math.round((time - start) / interval));
    return Math.abs(wanted - time) <= 8 * Math.ulp(Math.abs(start) + Math.abs(time))
        ? wanted
        : time;
  }

  /** What to tell the user, if the samples cannot fall where the config asks. */
  public Optional<String> rounding() {
    if (asked.isEmpty() || asked.getAsDouble() >= clock.end() - start) {
      return Optional.empty();
    }
    String fault =
        "output.sample " + Numbers.brief(interval) + " is not a whole number of steps; sampling ";
    if (clock.stretches().size() > 1) {
      return LongStream.rangeClosed(
                  1, (long) Math.min(USUAL_SAMPLES, (clock.end() - start) / interval))
              .mapToDouble(multiples::at)
              .allMatch(time -> Math.abs(clock.time(clock.stepsTo(time)) - time) <= 1e-9 * interval)
          ? Optional.empty()
          : Optional.of(fault + "at the nearest steps, under their true times");
    }
    double actual = (double) stride * clock.step();
    return Math.abs(actual - interval) <= 1e-9 * interval
        ? Optional.empty()
        : Optional.of(
            fault + "every " + Words.count(stride, "step") + ", which is " + Numbers.brief(actual));
  }
}
