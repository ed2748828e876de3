package dev.breather.runner.simulation;

/** Follows long work, in the units of {@link dev.breather.runner.problem.Job#work()}. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** More work has been planned. */
  default void expect(double work) {}

  /** Some work is done. Any thread may call this. */
  default void advance(double work) {}
}
