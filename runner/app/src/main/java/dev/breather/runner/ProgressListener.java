package dev.breather.runner;

/** Follows a run or a study. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called often, from any thread, so it must be quick. The fraction falls back when a reference
   * turns out to need refining.
   */
  void progressed(double fraction);
}
