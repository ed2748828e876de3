package dev.breather.runner.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The steps from the start of a problem to exactly its end, in the user's time. A step from a
 * config gives one stretch. Where Breather chooses the steps, a new stretch begins at each switch
 * in the force, and around each narrow pulse.
 */
public record Clock(List<Stretch> stretches) {
  public static final double MAX_STEPS = 1e14;

  /** Keeps a step that divides the span to within rounding, and shortens any other. */
  public static Clock atMost(double step, Problem problem) {
    Clock nearest = nearest(step, problem);
    return nearest.end() == problem.end()
        ? nearest
        : dividing(problem, (long) Math.ceil(problem.span() / step));
  }

  /**
   * Keeps the step, and ends at the whole step nearest to the problem's end; after one at least.
   */
  public static Clock nearest(double step, Problem problem) {
    long steps = Math.max(1, Math.round(problem.span() / step));
    double rounding = 4 * Math.ulp(Math.max(Math.abs(problem.start()), Math.abs(problem.end())));
    boolean divides = Math.abs(steps * step - problem.span()) <= rounding;
    return uniform(
        problem.start(),
        divides ? problem.end() : Stretch.after(problem.start(), steps, step),
        step,
        steps);
  }

  /** Keeps the step, and ends at the first whole step that is not before the problem's end. */
  public static Clock reaching(double step, Problem problem) {
    Clock nearest = nearest(step, problem);
    long more = nearest.steps() + 1;
    return nearest.end() >= problem.end()
        ? nearest
        : uniform(problem.start(), Stretch.after(problem.start(), more, step), step, more);
  }

  public static Clock dividing(Problem problem, long steps) {
    long count = Math.max(1, steps);
    return uniform(problem.start(), problem.end(), problem.span() / (double) count, count);
  }

  public static Clock uniform(double start, double end, double step, long steps) {
    return new Clock(List.of(new Stretch(start, end, step, 0, steps, false, false)));
  }

  /** Whether its step alone describes it. */
  public boolean isUniform() {
    return stretches.size() == 1
        && !stretches.get(0).opensAtSwitch()
        && !stretches.get(0).closesAtSwitch();
  }

  public long steps() {
    return stretches.get(stretches.size() - 1).last();
  }

  public double end() {
    return stretches.get(stretches.size() - 1).end();
  }

  /** The longest step. */
  public double step() {
    double step = 0;
    for (Stretch stretch : stretches) {
      step = Math.abs(stretch.step()) > Math.abs(step) ? stretch.step() : step;
    }
    return step;
  }

  /** The time after n steps. */
  public double time(long n) {
    return stretchOf(n).time(n);
  }

  /** The stretch that takes step number n, counted from 1. */
  public Stretch stretchOf(long n) {
    return firstThat(stretch -> stretch.last() >= n);
  }

  /** The number of steps that comes nearest to a time. */
  public long stepsTo(double time) {
    Stretch stretch = firstThat(candidate -> candidate.end() >= time);
    return stretch.first()
        + Math.max(
            0, Math.min(stretch.steps(), Math.round((time - stretch.start()) / stretch.step())));
  }

  /** By bisection; the last stretch if none passes. */
  private Stretch firstThat(Predicate<Stretch> test) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(stretches.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return stretches.get(low);
  }

  /** The way between two of its times, forwards or back, with steps up to a multiple of its own. */
  public Clock between(double from, double to, double multiple) {
    List<Stretch> parts = new ArrayList<>();
    boolean forwards = from < to;
    long first = 0;
    for (int i = 0; i < stretches.size(); i++) {
      Stretch own = stretches.get(forwards ? i : stretches.size() - 1 - i);
      double low = Math.max(own.start(), Math.min(from, to));
      double high = Math.min(own.end(), Math.max(from, to));
      if (low < high) {
        long steps = (long) Math.ceil((high - low) / (multiple * own.step()));
        double step = (high - low) / (double) steps;
        boolean atLow = own.opensAtSwitch() && low == own.start();
        boolean atHigh = own.closesAtSwitch() && high == own.end();
        parts.add(
            forwards
                ? new Stretch(low, high, step, first, steps, atLow, atHigh)
                : new Stretch(high, low, -step, first, steps, atHigh, atLow));
        first += steps;
      }
    }
    return new Clock(parts);
  }

  /** The same steps up to a time within them. The last is shortened to end there. */
  public Clock until(double time) {
    long nearest = stepsTo(time);
    double slack = 1e-9 * stretchOf(nearest).step();
    long whole = time(nearest) <= time + slack ? nearest : nearest - 1;
    List<Stretch> kept = new ArrayList<>();
    for (Stretch own : stretches) {
      if (own.first() < whole) {
        kept.add(
            own.last() <= whole
                ? own
                : new Stretch(
                    own.start(),
                    time(whole),
                    own.step(),
                    own.first(),
                    whole - own.first(),
                    own.opensAtSwitch(),
                    false));
      }
    }
    if (time - time(whole) > slack || whole == 0) {
      Stretch own = stretchOf(whole + 1);
      kept.add(
          new Stretch(
              time(whole),
              time,
              time - time(whole),
              whole,
              1,
              own.opensAtSwitch() && own.first() == whole,
              false));
    }
    return new Clock(List.copyOf(kept));
  }

  /** These steps, and then those of a clock that begins where this one ends. */
  public Clock then(Clock later) {
    List<Stretch> all = new ArrayList<>(stretches);
    later.stretches.forEach(
        own ->
            all.add(
                new Stretch(
                    own.start(),
                    own.end(),
                    own.step(),
                    steps() + own.first(),
                    own.steps(),
                    own.opensAtSwitch(),
                    own.closesAtSwitch())));
    return new Clock(List.copyOf(all));
  }
}
