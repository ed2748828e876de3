package dev.breather.runner.observe;

/** The steps at which an observer looks. */
public interface Schedule {
  /** The first such step from {@code from} on. */
  long next(long from);

  /** Step 0, its multiples of a stride, and the last step. */
  static Schedule every(long stride, long last) {
    return from ->
        from > last ? Long.MAX_VALUE : Math.min(last, (from + stride - 1) / stride * stride);
  }

  /** The ends of a number of nearly equal parts of the run. */
  static Schedule spread(int parts, long last) {
    return from -> last * ((Math.max(1, from) * parts + last - 1) / last) / parts;
  }
}
