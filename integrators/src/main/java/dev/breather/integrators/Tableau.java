package dev.breather.integrators;

import java.util.List;

/**
 * An explicit exponential Runge-Kutta method.
 *
 * @param stages the stages after the first, which is the state itself
 * @param result the weight of each stage's force in the new state
 */
record Tableau(List<Tableau.Row> stages, List<Weight> result) {
  /** A stage at a fraction of the step, with the weight of each earlier stage's force. */
  record Row(double fraction, List<Weight> weights) {}

  static Row row(double fraction, Weight... weights) {
    return new Row(fraction, List.of(weights));
  }
}
