package dev.breather.runner.problem;

import org.jspecify.annotations.Nullable;

/**
 * The times of {@link Clock#time}, for one thread that asks for many. The clock's own decimal
 * arithmetic costs more than a small step.
 */
public final class StepTimes {
  private final Clock clock;
  private Stretch stretch;
  private @Nullable Multiples multiples;

  public StepTimes(Clock clock) {
    this.clock = clock;
    stretch = clock.stretchOf(1);
  }

  /** The time after n steps. */
  public double after(long n) {
    if (n <= stretch.first() || n > stretch.last()) {
      Stretch own = clock.stretchOf(n);
      if (own.first() != stretch.first()) {
        stretch = own;
        multiples = null;
      }
    }
    if (n == stretch.last()) {
      return stretch.end();
    }
    if (multiples == null) {
      multiples = new Multiples(stretch.start(), stretch.step());
    }
    return multiples.at(n - stretch.first());
  }
}
