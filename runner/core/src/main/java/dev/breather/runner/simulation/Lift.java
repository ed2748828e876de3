package dev.breather.runner.simulation;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import java.util.List;

/**
 * The part of each field that carries the walls' values and the jumps. A {@link State} holds the
 * fields themselves, and the oscillators hold what is left without this.
 */
public final class Lift {
  private final Profiles values;
  private final Profiles rates;
  private final boolean zero;

  Lift(List<Formula> lifts, Mesh mesh) {
    zero = lifts.stream().allMatch(Formula::isZero);
    values = new Profiles(lifts, mesh);
    rates = new Profiles(lifts.stream().map(lift -> lift.derivative(Variable.T)).toList(), mesh);
  }

  public boolean isZero() {
    return zero;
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
