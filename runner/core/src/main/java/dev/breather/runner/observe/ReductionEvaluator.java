package dev.breather.runner.observe;

import dev.breather.runner.formula.Point;

/** Computes one {@link Reduction} from the state that its {@link GridFields} hold. */
interface ReductionEvaluator {
  /**
   * {@code known} holds the time and the results of earlier reductions. An evaluator may add to it.
   */
  double read(Point known);

  /** How far the latest result may be off, if the fields were exact. */
  default double doubt() {
    return 0;
  }
}
