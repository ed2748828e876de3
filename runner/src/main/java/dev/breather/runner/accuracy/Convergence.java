package dev.breather.runner.accuracy;

import java.util.ArrayList;
import java.util.List;

/** What runs with more and more steps say about the error of the last one. */
final class Convergence {
  private static final double SAFETY = 1.5;

  /**
   * The last run is never believed to be more than this much better than its gap to the one before.
   */
  static final double MAX_GAIN = 7;

  private final int declaredOrder;
  private final List<Long> steps = new ArrayList<>();
  private final List<Double> gaps = new ArrayList<>();

  Convergence(int declaredOrder) {
    this.declaredOrder = declaredOrder;
  }

  /** Adds a run, with its distance to the one before; that of the first is ignored. */
  void add(long count, double gap) {
    steps.add(count);
    gaps.add(gap);
  }

  int runs() {
    return steps.size();
  }

  double gap(int back) {
    return gaps.get(runs() - 1 - back);
  }

  private double ratio(int back) {
    return (double) steps.get(runs() - 1 - back) / (double) steps.get(runs() - 2 - back);
  }

  /** The order, up to the declared one, at which an error C·N⁻ᵖ gives the last two gaps. */
  double order() {
    if (runs() < 3) {
      return declaredOrder;
    }
    double low = 0;
    double high = declaredOrder;
    for (int i = 0; i < 30; i++) {
      double order = (low + high) / 2;
      if ((Math.pow(ratio(1), order) - 1) / (1 - Math.pow(ratio(0), -order)) * gap(0) < gap(1)) {
        low = order;
      } else {
        high = order;
      }
    }
    return low;
  }

  boolean isConverging() {
    return runs() >= 3 && order() >= Math.min(0.7 * declaredOrder, 1.5);
  }

  /** Richardson's estimate at the observed order, with no margin. */
  double likelyError() {
    return gap(0) / (Math.pow(ratio(0), order()) - 1);
  }

  /** An estimate that errs on the large side; infinite until three runs are known. */
  double bound() {
    if (runs() < 3) {
      return Double.POSITIVE_INFINITY;
    }
    double byAgreement = SAFETY * (gap(0) + gap(1));
    // A gap that shrinks far faster than the order allows is two runs agreeing by chance.
    double fastest = 1.5 * declaredOrder;
    double byEarlierGap = gap(1) / (Math.pow(ratio(1), fastest) - 1) / Math.pow(ratio(0), fastest);
    return isConverging()
        ? SAFETY * Math.max(Math.max(likelyError(), byEarlierGap), gap(0) / MAX_GAIN)
        : byAgreement;
  }

  /** The steps at which {@link #bound} should come to just under a target. */
  double stepsFor(double target) {
    return (double) steps.get(runs() - 1)
        * Math.pow(SAFETY * likelyError() / (0.85 * target), 1 / order());
  }
}
