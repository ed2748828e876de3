package dev.breather.runner.observe;

import dev.breather.runner.formula.Point;
import dev.breather.runner.simulation.Simulation;

/** Computes one {@link Reduction} on one mesh. */
interface ReductionEvaluator {
  /** {@code known} holds the time and the results of earlier reductions. A meter may add to it. */
  double read(Simulation simulation, Point known);
}
