package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The reductions of a run over a short time, from their values at evenly spaced times. */
final class Block {
  static final int INTERVALS = Chebyshev.EVEN_DEGREE;

  /**
   * How one reduction goes between those times.
   *
   * @param series empty if straight lines fit it better, as at a corner, a jump or a gap
   * @param misfit how far that curve may be off
   * @param rounding how far the values themselves may be off
   * @param settled whether the misfit is as small as the run's own errors warrant
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Course(double[] values, double[] series, double misfit, double rounding, boolean settled) {
    /** The misfit is at least {@code hidden}, which is what may go on unseen between the values. */
    static Course through(double[] values, double hidden, double rounding, double allowed) {
      double bend = 0;
      int empty = 0;
      for (int j = 0; j < values.length; j++) {
        empty += Double.isNaN(values[j]) ? 1 : 0;
        double own = j < 2 ? 0 : Math.abs(values[j] - 2 * values[j - 1] + values[j - 2]);
        bend = own > bend ? own : bend;
      }
      double[] series = Chebyshev.through(values);
      double tail = 2 * Chebyshev.tail(series);
      // A polynomial through values that may be aliased overshoots them.
      boolean smooth = tail <= Math.max(bend, allowed) && Double.isFinite(hidden);
      double misfit = Math.max(hidden, smooth ? tail : bend);
      boolean settled =
          empty == values.length ? Double.isFinite(hidden) : empty == 0 && misfit <= allowed;
      return new Course(values, smooth ? series : new double[0], misfit, rounding, settled);
    }

    /** Over a time too short to matter, a jump is as well located as it can be. */
    Course located() {
      return settled ? this : new Course(values, new double[0], 0, rounding, true);
    }

    boolean isStraight() {
      return series.length == 0;
    }
  }

  final double from;
  final double to;
  final List<Course> courses;

  /** Whether its times lie close enough to show the course of all motions that matter. */
  final boolean isFine;

  Block(double from, double to, List<Course> courses, boolean isFine) {
    this.isFine = isFine;
    this.from = from;
    this.to = to;
    this.courses = courses;
  }

  double time(int node) {
    return node == INTERVALS ? to : from + (to - from) * node / INTERVALS;
  }

  /** The number of the interval that holds a time. */
  int interval(double time) {
    return (int) Math.max(0, Math.min(INTERVALS - 1, (time - from) / (to - from) * INTERVALS));
  }

  /** A reduction at a time within one of the intervals. */
  double value(int reduction, int interval, double time) {
    Course course = courses.get(reduction);
    if (time == from || time == to) {
      double own = course.values[time == from ? 0 : INTERVALS];
      return Double.isNaN(course.values[interval] + course.values[interval + 1]) ? Double.NaN : own;
    }
    double share = (time - from) / (to - from);
    if (!course.isStraight()) {
      return Chebyshev.value(course.series, 2 * share - 1);
    }
    double left = course.values[interval];
    return left + (share * INTERVALS - interval) * (course.values[interval + 1] - left);
  }

  /** The same with a straight line added to each reduction, which is 0 at some time. */
  Block tilted(double origin, double[] slopes) {
    List<Course> others = new ArrayList<>();
    for (Course course : courses) {
      double slope = slopes[others.size()];
      double[] values = new double[course.values.length];
      Arrays.setAll(values, node -> course.values[node] + slope * (time(node) - origin));
      others.add(
          new Course(
              values,
              course.isStraight() ? course.series : Chebyshev.through(values),
              course.misfit,
              course.rounding,
              course.settled));
    }
    return new Block(from, to, others, isFine);
  }

  boolean isSettled() {
    for (Course course : courses) {
      if (!course.settled) {
        return false;
      }
    }
    return true;
  }

  void write(Encoder out) throws IOException {
    out.array(new double[] {from, to, isFine ? 1 : 0});
    out.whole(courses.size());
    for (Course course : courses) {
      out.array(course.values);
      out.array(course.series);
      out.array(new double[] {course.misfit, course.rounding, course.settled ? 1 : 0});
    }
  }

  static Block read(Decoder in) throws IOException {
    double[] ends = in.array();
    List<Course> courses = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      double[] values = in.array();
      double[] series = in.array();
      double[] rest = in.array();
      courses.add(new Course(values, series, rest[0], rest[1], rest[2] == 1));
    }
    return new Block(ends[0], ends[1], courses, ends[2] == 1);
  }
}
