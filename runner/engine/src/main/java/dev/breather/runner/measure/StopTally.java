package dev.breather.runner.measure;

import dev.breather.runner.formula.Criterion;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.TimeTerm;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The time at which a stop turns true, where its condition may read counts so far. */
final class StopTally implements Tally {
  private final Window window;
  private final Function<Formula, Signal> signals;
  private final Map<Variable, EventTally> counters = new LinkedHashMap<>();
  private final Map<Variable, Double> counts = new HashMap<>();
  private final EventTally stop;

  /** {@code counted} holds the condition of each count, by its variable. */
  StopTally(
      Criterion condition,
      Map<Variable, Criterion> counted,
      Window window,
      Function<Formula, Signal> signals) {
    this.window = window;
    this.signals = signals;
    counted.forEach(
        (variable, own) -> {
          counters.put(
              variable,
              new EventTally(TimeTerm.Kind.COUNT_SO_FAR, own, window, Double.NaN, signals));
          counts.put(variable, 0.0);
        });
    stop =
        new EventTally(
            TimeTerm.Kind.STOP,
            condition,
            window,
            1,
            margin -> signals.apply(margin.given(counts)));
  }

  private void recount() {
    stop.follow(margin -> signals.apply(margin.given(counts)));
  }

  @Override
  public boolean needs(Block block) {
    return stop.needs(block)
        || counters.values().stream().anyMatch(counter -> counter.needs(block));
  }

  @Override
  public void add(Block block) {
    if (stop.isDone(block.from)) {
      return;
    }
    try {
      ByteArrayOutputStream before = new ByteArrayOutputStream();
      Encoder out = new Encoder(before);
      for (EventTally counter : counters.values()) {
        counter.save(out);
      }
      walk(block);
      // What comes after the stop has not happened, so it must not make a count uncertain.
      if (isFound() && !counters.isEmpty()) {
        Decoder in = new Decoder(new ByteArrayInputStream(before.toByteArray()), before.size());
        for (EventTally counter : counters.values()) {
          counter.restore(in);
          counter.add(
              block, block.from, block.from + (1 - 1e-6) * (stop.result().value() - block.from));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void walk(Block block) {
    List<Map.Entry<Double, Variable>> turns = new ArrayList<>();
    counters.forEach(
        (variable, counter) ->
            counter
                .add(block, block.from, block.to)
                .forEach(time -> turns.add(Map.entry(time, variable))));
    turns.sort(Map.Entry.comparingByKey());
    double from = block.from;
    for (Map.Entry<Double, Variable> turn : turns) {
      stop.add(block, from, turn.getKey());
      from = turn.getKey();
      counts.merge(turn.getValue(), 1.0, Double::sum);
      recount();
    }
    stop.add(block, from, block.to);
  }

  @Override
  public boolean isDone(double time) {
    return stop.isDone(time);
  }

  /** Whether it has turned true. */
  boolean isFound() {
    return stop.count() > 0;
  }

  @Override
  public Reading result() {
    Reading own = stop.result();
    List<Double> gaps = new ArrayList<>(own.gaps());
    counters.values().forEach(counter -> gaps.addAll(counter.result().gaps()));
    return new Reading(isFound() ? own.value() : window.to(), own.doubt(), gaps, own.remark());
  }

  @Override
  public void save(Encoder out) throws IOException {
    stop.save(out);
    for (EventTally counter : counters.values()) {
      counter.save(out);
    }
  }

  @Override
  public void restore(Decoder in) throws IOException {
    stop.restore(in);
    for (Map.Entry<Variable, EventTally> counter : counters.entrySet()) {
      counter.getValue().restore(in);
      counts.put(counter.getKey(), counter.getValue().count());
    }
    recount();
  }
}
