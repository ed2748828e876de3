package dev.breather.runner.problem;

/** The times at which an error is taken. */
public enum ErrorAt {
  END,
  /** The largest error over every step, or over many unevenly spaced ones. */
  WORST
}
