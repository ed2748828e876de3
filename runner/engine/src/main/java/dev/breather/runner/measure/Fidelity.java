package dev.breather.runner.measure;

import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.observe.Reductions;
import dev.breather.runner.simulation.Dynamics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How closely a trace should follow each reduction: no closer than the run's own steps and its
 * rounding warrant.
 */
final class Fidelity {
  /**
   * A misfit may be this multiple of the largest error that the steps were seen to make within a
   * block.
   */
  private static final double DEFECTS = 8;

  /** As shares of a reduction's range: misfits that are always good enough, and never. */
  private static final double FINEST = 1e-12;

  private static final double COARSEST = 1e-4;

  /**
   * A reduction that waits for a wave holds only noise, so its range counts as at least this share
   * of the fields.
   */
  private static final double QUIET = 0.01;

  /** A mode, or its square, that turns this far between two samples can pass for a slow one. */
  private static final double HIDING_ANGLE = 2.5;

  private final Reductions reductions;
  private final List<Variable> results;
  private final Shaker shaker;
  private final double highest;
  private final double reach;

  /** For each reduction, over the run so far. */
  private final double[] low;

  private final double[] high;
  private final double[] defect;
  private final double[] noise;

  /** How much it changes with the root mean square of a change in the fields. */
  private final double[] gain;

  /** The largest doubt of its own since the latest block. */
  private final double[] own;

  /** {@code reach} is the size of the fields. */
  Fidelity(Dynamics dynamics, Reductions reductions, double reach) {
    this.reach = reach;

    this.reductions = reductions;
    results = reductions.results();
    shaker = new Shaker(dynamics);
    highest = dynamics.highestFrequency();
    int count = results.size();
    low = new double[count];
    high = new double[count];
    defect = new double[count];
    noise = new double[count];
    gain = new double[count];
    own = new double[count];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  /** Reads a state into one column of a table with a row for each reduction. */
  void read(double time, double[] q, double[] p, double[][] table, int column) {
    Point known = reductions.read(time, q, p);
    for (int i = 0; i < table.length; i++) {
      double value = known.get(results.get(i));
      table[i][column] = Double.isFinite(value) ? value : Double.NaN;
      own[i] = Math.max(own[i], reductions.doubt(i));
    }
  }

  /**
   * Learns the noise of the reductions near a state. {@code rate} is that of its motion, in the
   * user's clock.
   */
  void shake(double time, double[] q, double[] p, double rate) {
    double size = Shaker.SHARE * shaker.amplitude(q, p, -1, rate);
    double[][] table = new double[results.size()][2];
    read(time, q, p, table, 0);
    shaker.shake(
        q,
        p,
        size,
        rate,
        (positions, rates) -> {
          read(time, positions, rates, table, 1);
          for (int i = 0; i < table.length; i++) {
            double change = Math.abs(table[i][1] - table[i][0]);
            // A reduction that jumps here, as a crossing may, is not noisy elsewhere.
            boolean jumps = noise[i] > 0 && change > 1e6 * noise[i] && change > COARSEST * range(i);
            if (change > 0 && !jumps) {
              noise[i] = Math.max(noise[i], change);
              gain[i] = Math.max(gain[i], change / size);
            }
          }
        });
  }

  /** The size of the part of a state that samples with this interval cannot see. */
  double hidden(double[] q, double[] p, double interval) {
    return highest * interval <= HIDING_ANGLE
        ? 0
        : shaker.amplitude(q, p, HIDING_ANGLE / interval, 0);
  }

  /** Widens the ranges by the values of a table. */
  void see(double[][] table) {
    for (int i = 0; i < table.length; i++) {
      for (double value : table[i]) {
        low[i] = value < low[i] ? value : low[i];
        high[i] = value > high[i] ? value : high[i];
      }
    }
  }

  double range(int reduction) {
    return Math.max(0, high[reduction] - low[reduction]);
  }

  /** Learns how far the run's steps ended from a more accurate way over the same block. */
  void learn(int reduction, double difference) {
    defect[reduction] = Math.max(defect[reduction], Math.abs(difference));
  }

  double allowed(int reduction) {
    double floor =
        noise[reduction] + 500 * ulp(reduction) + FINEST * scale(reduction) + 4 * own[reduction];
    return Math.max(floor, Math.min(DEFECTS * defect[reduction], visible(reduction)));
  }

  private double scale(int reduction) {
    return Math.max(range(reduction), QUIET * gain[reduction] * reach);
  }

  private double visible(int reduction) {
    return COARSEST * scale(reduction);
  }

  private double ulp(int reduction) {
    double size = Math.max(Math.abs(low[reduction]), Math.abs(high[reduction]));
    return Double.isFinite(size) && size > 0 ? Math.ulp(size) : 0;
  }

  /** Whether a block is further off than any plot or table should be. */
  boolean isCoarse(Block block) {
    return IntStream.range(0, low.length)
        .anyMatch(
            i -> !block.courses.get(i).settled() && block.courses.get(i).misfit() > visible(i));
  }

  /**
   * The courses through a table. The solution has turned through an angle by then, which its
   * rounding grows with.
   */
  List<Block.Course> courses(double[][] table, double hidden, double angle) {
    List<Block.Course> courses = new ArrayList<>(table.length);
    for (int i = 0; i < table.length; i++) {
      double rounding = Shaker.rounding(noise[i], angle) + 2 * ulp(i) + own[i];
      courses.add(
          Block.Course.through(
              table[i],
              Double.isInfinite(hidden) ? hidden : gain[i] * hidden,
              rounding,
              allowed(i)));
    }
    return courses;
  }

  void nextBlock() {
    Arrays.fill(own, 0);
  }

  /** Its live arrays, for checkpoints. */
  List<double[]> memory() {
    return List.of(low, high, defect, noise, gain, own);
  }
}
