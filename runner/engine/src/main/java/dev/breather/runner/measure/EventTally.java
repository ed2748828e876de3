package dev.breather.runner.measure;

import dev.breather.runner.formula.Criterion;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.TimeTerm;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** first_time, last_time, count or nth_time of a condition, or the time of a stop. */
final class EventTally implements Tally {
  private final TimeTerm.Kind kind;
  private final Criterion criterion;
  private final Window window;
  private final double wanted;
  private final List<MarginWalk> walks = new ArrayList<>();
  private double[] gaps;
  private boolean opened;
  private int holding;
  private double count;
  private double time = Double.NaN;
  private double doubt;

  /** Once the time is found, the next extreme still tells whether the condition only grazed. */
  private boolean confirmed;

  /** It seeks the turn with this number, unless it counts. */
  EventTally(
      TimeTerm.Kind kind,
      Criterion criterion,
      Window window,
      double wanted,
      Function<Formula, Signal> signals) {
    this.kind = kind;
    this.criterion = criterion;
    this.window = window;
    this.wanted = wanted;
    criterion
        .margins()
        .forEach(
            margin -> walks.add(new MarginWalk(criterion, walks.size(), signals.apply(margin))));
    // Only some runs get to see the extreme after the event, so it has places of its own.
    gaps = new double[2 * walks.size()];
    Arrays.fill(gaps, Double.POSITIVE_INFINITY);
  }

  /** From now on, the margins are made anew from the condition's. */
  void follow(Function<Formula, Signal> signals) {
    for (int i = 0; i < walks.size(); i++) {
      walks.get(i).follow(signals.apply(criterion.margins().get(i)));
    }
  }

  @Override
  public boolean needs(Block block) {
    return window.overlaps(block)
        && !confirmed
        && walks.stream()
            .map(MarginWalk::signal)
            .anyMatch(signal -> !signal.isSettled(block) && signal.mayReach(block, 0, 0));
  }

  @Override
  public void add(Block block) {
    add(block, block.from, block.to);
  }

  /** Takes a part of a block, and returns the times in it at which the condition turns true. */
  List<Double> add(Block block, double partFrom, double partTo) {
    double from = Math.max(partFrom, window.from());
    double to = Math.min(partTo, window.to());
    List<Double> turns = new ArrayList<>();
    if (from >= to || confirmed) {
      return turns;
    }
    boolean wasFound = isFound() && time < block.from;
    List<MarginWalk.Mark> marks = new ArrayList<>();
    for (int i = 0; i < walks.size(); i++) {
      MarginWalk walk = walks.get(i);
      List<Arc> arcs = walk.signal().arcs(block, from, to);
      if (!opened) {
        walk.open(block, arcs.get(0), window.opensAtEvent(), marks);
        holding |= walk.holds() ? 1 << i : 0;
      }
      for (int j = 0; j < arcs.size(); j++) {
        walk.walk(arcs.get(j), !opened && j == 0, marks);
      }
      if (to == window.to()) {
        walk.close(arcs.get(arcs.size() - 1), window.closesAtEvent(), marks);
      }
    }
    if (!opened && kind == TimeTerm.Kind.FIRST_TIME && criterion.holds(holding)) {
      time = from;
    }
    opened = true;
    marks.sort(Comparator.comparingDouble(MarginWalk.Mark::time));
    for (MarginWalk.Mark mark : marks) {
      boolean decides = !confirmed && criterion.hangsOn(mark.comparison(), holding);
      if (mark.flips()) {
        noteOthers(block, mark);
        holding ^= 1 << mark.comparison();
        if (decides && !isFound()) {
          turn(mark, turns);
        }
      } else if (decides) {
        note(mark.comparison() + (isFound() ? walks.size() : 0), mark.size());
        confirmed = isFound() && mark.time() > time;
      }
    }
    confirmed |= wasFound;
    return turns;
  }

  private boolean isFound() {
    return kind != TimeTerm.Kind.LAST_TIME && !Double.isNaN(time);
  }

  private void note(int place, double gap) {
    gaps[place] = Math.min(gaps[place], gap);
  }

  /** Two comparisons that flip at nearly the same time could do so in the other order. */
  private void noteOthers(Block block, MarginWalk.Mark flip) {
    for (int i = 0; i < walks.size() && !isFound(); i++) {
      Signal signal = walks.get(i).signal();
      boolean matters =
          criterion.hangsOn(flip.comparison(), holding)
              != criterion.hangsOn(flip.comparison(), holding ^ 1 << i);
      boolean counted =
          criterion.margins().get(flip.comparison()).variables().stream()
              .anyMatch(variable -> Measures.term(variable) >= 0);
      double value = signal.at(block, flip.time());
      if (i != flip.comparison()
          && matters
          && !counted
          && signal.isOfSolution()
          && !Double.isNaN(value)) {
        note(i, MarginWalk.gap(value, signal.doubt(block, flip.time())));
      }
    }
  }

  private void turn(MarginWalk.Mark mark, List<Double> turns) {
    boolean holds = criterion.holds(holding);
    // A run cannot end where it starts.
    if (holds && !(kind == TimeTerm.Kind.STOP && mark.time() == window.from())) {
      turns.add(mark.time());
      count++;
    }
    if (kind == TimeTerm.Kind.LAST_TIME && holds) {
      // What came before no longer matters.
      Arrays.fill(gaps, Double.POSITIVE_INFINITY);
    } else if (kind == TimeTerm.Kind.LAST_TIME || (holds && count == wanted)) {
      time = mark.time();
      doubt = mark.size();
    }
  }

  /** The turns so far. */
  double count() {
    return count;
  }

  @Override
  public boolean isDone(double reached) {
    return confirmed || reached >= window.to();
  }

  @Override
  public Reading result() {
    List<Double> all = Arrays.stream(gaps).boxed().toList();
    boolean holds = criterion.holds(holding);
    if (kind == TimeTerm.Kind.COUNT || kind == TimeTerm.Kind.COUNT_SO_FAR) {
      return new Reading(count, 0, all, "");
    }
    if (kind == TimeTerm.Kind.LAST_TIME && holds) {
      return new Reading(
          window.to(),
          0,
          all,
          "its condition still holds at the end, t = " + Numbers.brief(window.to()));
    }
    if (Double.isNaN(time)) {
      return new Reading(
          time,
          0,
          all,
          count > 0
              ? "its condition turns true only " + Words.count((long) count, "time")
              : holds
                  ? "its condition holds from the start, and never turns true"
                  : "its condition never turns true");
    }
    // The zero of t − 100 should be 100.
    double round = Double.parseDouble(Numbers.significant(time, 11));
    boolean isRound =
        Math.abs(round - time) <= 1e-14 * (Math.abs(time) + Math.abs(window.from()))
            && round >= window.from()
            && round <= window.to();
    return new Reading(isRound ? round : time, doubt, all, "");
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.array(new double[] {opened ? 1 : 0, holding, count, time, doubt, confirmed ? 1 : 0});
    out.array(gaps);
    for (MarginWalk walk : walks) {
      walk.save(out);
    }
  }

  @Override
  public void restore(Decoder in) throws IOException {
    double[] saved = in.array();
    opened = saved[0] == 1;
    holding = (int) saved[1];
    count = saved[2];
    time = saved[3];
    doubt = saved[4];
    confirmed = saved[5] == 1;
    gaps = in.array();
    for (MarginWalk walk : walks) {
      walk.restore(in);
    }
  }
}
