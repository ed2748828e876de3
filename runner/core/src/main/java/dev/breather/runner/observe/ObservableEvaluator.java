package dev.breather.runner.observe;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.simulation.Dynamics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Computes the observables of a cell on one mesh. */
public final class ObservableEvaluator {
  private final GridFields fields;
  private final List<Formula> formulas = new ArrayList<>();
  private final List<Reductions> reductions = new ArrayList<>();

  public ObservableEvaluator(Observations observations, Dynamics dynamics) {
    fields = new GridFields(dynamics);
    observations
        .byName()
        .forEach(
            (name, observable) -> {
              BitSet all = new BitSet();
              all.set(0, observable.reductions().size());
              formulas.add(observable.value());
              reductions.add(
                  new Reductions(
                      observable.reductions(),
                      all,
                      observable.symbols(),
                      dynamics,
                      fields,
                      observable.value().cite(Observations.PREFIX + name)));
            });
  }

  /** Takes the coefficients of a state, which must stay as they are while it is read. */
  public void load(double[] q, double[] p) {
    fields.load(q, p);
  }

  /** The observable with this number; NaN where it has no finite value. */
  public double value(int observable, double time) {
    double number = formulas.get(observable).evaluate(reductions.get(observable).read(time));
    return Double.isFinite(number) ? number : Double.NaN;
  }

  /** How far that may be off, if the fields were exact. */
  public double doubt(int observable, double time) {
    Reductions own = reductions.get(observable);
    double[] doubts = new double[own.results().size()];
    Point known = own.read(time);
    Arrays.setAll(doubts, own::doubt);
    return formulas.get(observable).spread(known, own.results(), doubts);
  }
}
