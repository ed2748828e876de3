package dev.breather.runner.measure;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Variable;
import java.util.ArrayList;
import java.util.List;

/** A formula in t and in the reductions of a trace, as a function of continuous time. */
final class Signal {
  /** Jumps are located to this share of a block. */
  private static final double SHORTEST = 0x1p-42;

  /** For one part of a block. Beyond it, the formula is taken to be noise. */
  private static final int MAX_HALVINGS = 1000;

  /** An unsettled block is left alone if this many of its doubts change nothing. */
  private static final double SAFETY = 10;

  private final Formula formula;
  private final List<Variable> variables;
  private final int[] places;
  private final double longest;
  private final Point point = new Point();
  private final double[] doubts;
  private int halvings;

  /**
   * {@code traced} holds the variables of a block's courses. No feature in t is shorter than {@code
   * finestTime}.
   */
  Signal(Formula formula, List<Variable> traced, double finestTime) {
    this.formula = formula;
    variables = traced.stream().filter(formula::reads).toList();
    places = variables.stream().mapToInt(traced::indexOf).toArray();
    longest = 8 * finestTime;
    doubts = new double[places.length];
  }

  /** Whether it reads the solution at all. */
  boolean isOfSolution() {
    return places.length > 0;
  }

  boolean isSettled(Block block) {
    for (int place : places) {
      if (!block.courses.get(place).settled()) {
        return false;
      }
    }
    return true;
  }

  /** Whether one of its reductions has a corner, a jump or a gap there. */
  boolean isCornered(Block block) {
    for (int place : places) {
      if (block.courses.get(place).isStraight()) {
        return true;
      }
    }
    return false;
  }

  /** NaN where it is empty. */
  double at(Block block, double time) {
    return at(block, block.interval(time), time);
  }

  private double at(Block block, int interval, double time) {
    point.set(Variable.T, time);
    for (int i = 0; i < places.length; i++) {
      point.set(variables.get(i), block.value(places[i], interval, time));
    }
    double value = formula.evaluate(point);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** How far its value at a time may be off. At the ends of a block, that is rounding alone. */
  double doubt(Block block, double time) {
    at(block, time);
    return latestDoubt(block, time != block.from && time != block.to);
  }

  private double latestDoubt(Block block, boolean between) {
    for (int i = 0; i < places.length; i++) {
      Block.Course course = block.courses.get(places[i]);
      doubts[i] = course.rounding() + (between ? course.misfit() : 0);
    }
    return formula.spread(point, variables, doubts);
  }

  /** Whether, for all that an unsettled block tells, it could take a value between two levels. */
  boolean mayReach(Block block, double low, double high) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double reach = block.to - block.from > longest ? Double.POSITIVE_INFINITY : 0;
    double before = at(block, block.from);
    for (int node = 0; node <= Block.INTERVALS; node++) {
      double value = at(block, block.time(node));
      least = Math.min(least, value);
      most = Math.max(most, value);
      reach = Math.max(reach, SAFETY * latestDoubt(block, true) + Math.abs(value - before) / 2);
      before = value;
    }
    return !(most + reach < low || least - reach > high);
  }

  /** It between two times of a block, in order. */
  List<Arc> arcs(Block block, double from, double to) {
    List<Arc> arcs = new ArrayList<>();
    boolean cornered = isCornered(block);
    for (int interval = 0; interval < (cornered ? Block.INTERVALS : 1); interval++) {
      double low = cornered ? Math.max(from, block.time(interval)) : from;
      double high = cornered ? Math.min(to, block.time(interval + 1)) : to;
      long parts = low < high ? (long) Math.max(1, Math.ceil((high - low) / longest)) : 0;
      for (long part = 0; part < parts; part++) {
        halvings = 0;
        fit(
            block,
            interval,
            low + (high - low) * (double) part / (double) parts,
            part + 1 == parts ? high : low + (high - low) * (double) (part + 1) / (double) parts,
            arcs);
      }
    }
    return arcs;
  }

  private void fit(Block block, int interval, double from, double to, List<Arc> arcs) {
    double[] values = new double[Chebyshev.DEGREE + 1];
    double inherited = 0;
    int empty = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] =
          at(
              block,
              interval,
              j == Chebyshev.DEGREE ? to : from + (Chebyshev.point(j) + 1) / 2 * (to - from));
      empty += Double.isNaN(values[j]) ? 1 : 0;
      inherited = j % 4 == 0 ? Math.max(inherited, latestDoubt(block, true)) : inherited;
    }
    double[] series = Chebyshev.through(values);
    double swing = Chebyshev.swing(series);
    double ulp = Math.ulp(Math.abs(from) + Math.abs(to));
    double rounding = 8 * Math.ulp(Math.abs(series[0]) + swing) + 16 * ulp * swing / (to - from);
    double tail = Chebyshev.tail(series);
    // A doubt as large as the swing may be that of a jump, which should be located.
    boolean fits =
        tail <= rounding + Math.min(inherited, swing / 1000) || Double.isInfinite(inherited);
    if (to - from < Math.max(SHORTEST * (block.to - block.from), 4096 * ulp)) {
      double last = values[Chebyshev.DEGREE];
      arcs.add(new Arc(from, to, new double[] {(values[0] + last) / 2, (last - values[0]) / 2}, 0));
    } else if (empty == values.length || (fits && empty == 0) || halvings++ > MAX_HALVINGS) {
      arcs.add(new Arc(from, to, series, empty > 0 ? 0 : inherited + tail));
    } else {
      fit(block, interval, from, (from + to) / 2, arcs);
      fit(block, interval, (from + to) / 2, to, arcs);
    }
  }
}
