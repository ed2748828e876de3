package dev.breather.runner.scan;

import dev.breather.runner.solution.Status;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Two trials between which a condition changes. The first has the lower value. */
record Bracket(Bracket.Trial low, Bracket.Trial high) {
  /**
   * The condition at one value.
   *
   * @param margin of the comparison that decides it
   */
  record Trial(double at, Status status, boolean holds, double margin) {
    boolean finished() {
      return status == Status.OK;
    }
  }

  /**
   * How a narrowing ended.
   *
   * @param status that of the trial that stopped it, if one did
   * @param isSmooth whether the margin behaved as a smooth function does, nearly from the start
   */
  record Narrowed(Bracket bracket, Status status, boolean isSmooth) {}

  static Bracket of(Trial one, Trial other) {
    return one.at <= other.at ? new Bracket(one, other) : new Bracket(other, one);
  }

  double width() {
    return high.at - low.at;
  }

  double middle() {
    return (low.at + high.at) / 2;
  }

  /** The width of the least interval that holds both. */
  double widthWith(Bracket other) {
    return Math.max(high.at, other.high.at) - Math.min(low.at, other.low.at);
  }

  /**
   * By Chandrupatla's method, which interpolates where the last three margins look smooth, and
   * bisects elsewhere.
   */
  Narrowed narrow(DoubleFunction<Trial> trials, ToDoubleFunction<Bracket> target) {
    Trial newest = low;
    Trial opposite = high;
    double share = 0.5;
    int interpolated = 0;
    int bisected = 0;
    while (of(newest, opposite).width() > target.applyAsDouble(of(newest, opposite))) {
      double least =
          Math.min(
              0.5, 0.9 * target.applyAsDouble(of(newest, opposite)) / of(newest, opposite).width());
      Trial next =
          trials.apply(
              newest.at + Math.max(least, Math.min(1 - least, share)) * (opposite.at - newest.at));
      if (!next.finished()) {
        return new Narrowed(of(newest, opposite), next.status, false);
      }
      Trial dropped = next.holds == newest.holds ? newest : opposite;
      opposite = next.holds == newest.holds ? opposite : newest;
      newest = next;
      OptionalDouble root = root(newest, opposite, dropped);
      share = root.orElse(0.5);
      interpolated += root.isPresent() ? 1 : 0;
      bisected += root.isPresent() ? 0 : 1;
    }
    return new Narrowed(of(newest, opposite), Status.OK, interpolated > 1 && bisected < 2);
  }

  /**
   * The share of the way from a to b at which the inverse parabola through all three is 0, if that
   * is monotonic.
   */
  private static OptionalDouble root(Trial a, Trial b, Trial c) {
    double place = (a.at - b.at) / (c.at - b.at);
    double height = (a.margin - b.margin) / (c.margin - b.margin);
    boolean counts = a.margin % 1 == 0 && b.margin % 1 == 0;
    return !counts
            && a.margin * b.margin <= 0
            && height * height < place
            && (1 - height) * (1 - height) < 1 - place
        ? OptionalDouble.of(
            a.margin / (b.margin - a.margin) * c.margin / (b.margin - c.margin)
                + (c.at - a.at)
                    / (b.at - a.at)
                    * a.margin
                    / (c.margin - a.margin)
                    * b.margin
                    / (c.margin - b.margin))
        : OptionalDouble.empty();
  }
}
