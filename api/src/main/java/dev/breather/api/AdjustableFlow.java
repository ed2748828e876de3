package dev.breather.api;

/**
 * A {@link Flow} for substeps of any length. It starts with the duration 0. Breather implements it.
 */
public interface AdjustableFlow extends Flow {
  /**
   * Sets a duration of either sign. That takes a sine and a cosine for each mode, and allocates
   * nothing.
   */
  void setDuration(double duration);
}
