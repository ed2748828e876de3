package dev.breather.runner.accuracy;

import dev.breather.runner.measure.Reading;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * The error of one number of a run, from its values in more accurate runs.
 *
 * @param distance from the witness's value
 * @param doubt the witness's own error in time
 * @param floor what no step removes: rounding, or the finite length of a window
 * @param space the error of the grid
 * @param remark why the error is not known, or an empty string
 */
record QuantityError(double distance, double doubt, double floor, double space, String remark) {
  /** The distance counts this many times, in case the witness errs the same way. */
  private static final double MARGIN = 1.25;

  /**
   * The terms of one number's error can cancel in a run, so its doubt is at least this share of the
   * last gap.
   */
  private static final double LEAST_DOUBT = 0.5;

  /** Of chaotic runs, the true one lies within this multiple of the others' spread. */
  private static final double SPREADS = 3;

  /**
   * A condition must miss its threshold by this multiple of what that margin changes between runs.
   */
  private static final double CLEARANCE = 1.5;

  static final String GRAZES =
      "its condition comes so near to deciding otherwise that the error could flip it";

  /**
   * The same number in the runs that judge it.
   *
   * @param ladder in the witness's runs, the finest first
   * @param grids with one clock on the run's own grid, and then on ever finer ones
   * @param siblings with nearly the finest run's steps; none unless the solution is chaotic or the
   *     force rough
   */
  record Witnessed(
      List<Reading> ladder, List<Reading> grids, List<Reading> siblings, boolean chaotic) {}

  static QuantityError unknown(String why) {
    return new QuantityError(Double.NaN, Double.NaN, Double.NaN, Double.NaN, why);
  }

  /**
   * {@code richardson} gives the error of the finest of three runs from the last gap and the one
   * before.
   */
  static QuantityError of(double own, Witnessed runs, DoubleBinaryOperator richardson) {
    Reading best = runs.ladder.get(0);
    Reading second = runs.ladder.get(1);
    if (Double.isInfinite(best.doubt())) {
      return unknown(best.remark().isEmpty() ? "it is too sensitive to rounding" : best.remark());
    }
    List<Reading> grids = runs.grids;
    Reading finest = grids.get(grids.size() - 1);
    boolean firm =
        isFirm(best, second)
            && isFirm(grids.get(0), finest)
            && runs.siblings.stream().allMatch(other -> isFirm(best, other));
    if (!firm) {
      return unknown(
          best.gaps().isEmpty() ? "it is empty in only some of the more accurate runs" : GRAZES);
    }
    if (flips(own, best.value(), best)) {
      return unknown(
          "a more accurate run gives "
              + (Double.isNaN(best.value()) ? "no value" : Numbers.brief(best.value())));
    }
    if (Double.isNaN(own)) {
      return new QuantityError(0, 0, 0, 0, "");
    }
    double gap = distance(best, second);
    double before = distance(second, runs.ladder.get(2));
    // The coarsest run may have missed an event, which says nothing of how the others converge.
    double doubt =
        isFirm(second, runs.ladder.get(2))
            ? Math.max(LEAST_DOUBT * gap, richardson.applyAsDouble(gap, before))
            : gap;
    double spread =
        runs.siblings.stream().mapToDouble(other -> distance(best, other)).max().orElse(0);
    double space =
        grids.size() == 2
            ? GridCheck.UNCONFIRMED * distance(grids.get(0), finest)
            : GridCheck.ALIASING * distance(grids.get(0), finest)
                + 2 * distance(grids.get(grids.size() - 2), finest);
    // Two grids agree no better than the finer one's own rounding.
    space +=
        Double.isFinite(finest.doubt()) ? Math.max(0, finest.doubt() - grids.get(0).doubt()) : 0;
    if (runs.chaotic) {
      // The finer grid is one more sibling.
      return new QuantityError(
          Math.abs(own - best.value()),
          SPREADS / 2 * Math.max(Math.max(spread, gap), distance(grids.get(0), finest)),
          best.doubt(),
          0,
          "");
    }
    return new QuantityError(
        Math.abs(own - best.value()), Math.max(doubt, spread), best.doubt(), space, "");
  }

  private static double distance(Reading one, Reading other) {
    return Math.abs(one.value() - other.value());
  }

  /** Whether two values differ as counts do, or as a number does from an empty one. */
  private static boolean flips(double one, double other, Reading reading) {
    return Double.isNaN(one) != Double.isNaN(other)
        || (!reading.gaps().isEmpty() && one != other && one % 1 == 0 && other % 1 == 0);
  }

  /**
   * Whether two runs see the same events, and their conditions stay clear of deciding otherwise.
   */
  private static boolean isFirm(Reading one, Reading other) {
    if (flips(one.value(), other.value(), one) || one.gaps().size() != other.gaps().size()) {
      return false;
    }
    for (int i = 0; i < one.gaps().size(); i++) {
      double gap = one.gaps().get(i);
      double change = Math.abs(gap - other.gaps().get(i));
      if (gap < CLEARANCE * (Double.isFinite(change) ? change : 0)) {
        return false;
      }
    }
    return true;
  }

  boolean isKnown() {
    return !Double.isNaN(total());
  }

  double total() {
    return MARGIN * distance + 2 * doubt + floor + space;
  }

  /** Whether a more accurate witness would tell it much better. */
  boolean isLoose() {
    return isKnown() ? doubt > distance + space + 10 * floor : remark.equals(GRAZES);
  }

  /** An empty number has no error. */
  Estimate of(Estimate own) {
    return new Estimate(
        own.value(),
        Double.isNaN(own.value()) ? Double.NaN : total(),
        isKnown()
            ? own.remark()
            : (Double.isNaN(own.value())
                    ? "that is not certain, since "
                    : "its error is not known: ")
                + remark);
  }
}
