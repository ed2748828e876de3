package dev.breather.runner.observe;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.problem.Interval;
import java.util.List;

/** at(f, …) for a point that may move. It has no value while the point is outside the box. */
record MovingPointValue(Interpolant interpolant, List<Formula> position, List<Interval> domain)
    implements ReductionEvaluator {
  @Override
  public double read(Point known) {
    interpolant.load(known);
    for (int axis = 0; axis < position.size(); axis++) {
      double place = position.get(axis).evaluate(known);
      if (!domain.get(axis).holds(place)) {
        return Double.NaN;
      }
      interpolant.fix(axis, domain.get(axis).nearest(place));
    }
    return interpolant.value();
  }
}
