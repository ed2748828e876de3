package dev.breather.runner.simulation;

import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The part of each field that carries the walls' values and the jumps. A {@link State} holds the
 * fields themselves, and the oscillators hold what is left without this.
 */
public final class Lift {
  private static final int TIMES = 32;

  private final Profiles values;
  private final Profiles rates;
  private final boolean zero;
  private final List<Formula> formulas;
  private final Mesh mesh;

  Lift(List<Formula> lifts, Mesh mesh) {
    formulas = lifts;
    this.mesh = mesh;
    zero = lifts.stream().allMatch(Formula::isZero);
    values = new Profiles(lifts, mesh);
    rates = new Profiles(lifts.stream().map(lift -> lift.derivative(Variable.T)).toList(), mesh);
  }

  public boolean isZero() {
    return zero;
  }

  /** Its values at a time, for all fields. */
  public double[] at(double time) {
    double[] all = new double[mesh.size()];
    values.add(1, all, 0, all.length, time);
    return all;
  }

  /** About the largest value that it takes between two times, also in a short pulse. */
  public double size(double start, double end) {
    DoubleStream times =
        formulas.stream()
            .filter(formula -> formula.reads(Variable.T))
            .flatMapToDouble(
                formula ->
                    DoubleStream.concat(
                        // Uneven, so that they cannot keep time with a wall.
                        IntStream.rangeClosed(1, TIMES)
                            .mapToDouble(i -> start + (end - start) * (i * Math.sqrt(2) % 1)),
                        Arrays.stream(new Features(formula, mesh.grid(), start, end).landmarks())
                            .limit(TIMES)));
    return zero
        ? 0
        : DoubleStream.concat(DoubleStream.of(start), times)
            .flatMap(time -> Arrays.stream(at(time)))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElse(0);
  }

  /** Takes it out of a state's own arrays. */
  public State subtract(State state) {
    return add(-1, state);
  }

  /** Puts it into a state's own arrays. */
  public State add(State state) {
    return add(1, state);
  }

  private State add(double sign, State state) {
    values.add(sign, state.values(), 0, state.values().length, state.time());
    rates.add(sign, state.rates(), 0, state.rates().length, state.time());
    return state;
  }

  Profiles values() {
    return values;
  }

  /** In the user's clock. */
  Profiles rates() {
    return rates;
  }
}
