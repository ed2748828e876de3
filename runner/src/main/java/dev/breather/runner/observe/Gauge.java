package dev.breather.runner.observe;

import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Observable;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Reduction;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.ModeEnergy;
import dev.breather.runner.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Computes one observable on one mesh. */
final class Gauge {
  private final Formula value;
  private final Meter[] meters;
  private final Variable[] results;
  private final Point known = new Point();

  private Gauge(String name, Observable observable, Dynamics dynamics) {
    value = observable.value();
    meters = new Meter[observable.reductions().size()];
    results = new Variable[meters.length];
    String citation = value.cite(Observations.PREFIX + name);
    for (int i = 0; i < meters.length; i++) {
      results[i] = observable.symbols().result(i);
      Reduction reduction = observable.reductions().get(i);
      double[] point =
          reduction.arguments().stream().mapToDouble(a -> a.value().orElse(Double.NaN)).toArray();
      if (reduction.kind() == Reduction.Kind.MODE_ENERGY) {
        ModeEnergy energy = new ModeEnergy(point, reduction.field(), dynamics, citation);
        meters[i] = (simulation, unused) -> energy.of(simulation);
      } else if (reduction.kind() == Reduction.Kind.AT
          && Arrays.stream(point).allMatch(Double::isFinite)) {
        meters[i] =
            new FixedPoint(
                Body.of(reduction.body(), observable.symbols(), dynamics.problem()),
                point,
                dynamics,
                dynamics.mesh().basis().calculus().orElseThrow());
      } else {
        throw new InputException(citation + " needs a reduction that is not built yet");
      }
    }
  }

  static List<Gauge> all(Observations observations, Dynamics dynamics) {
    List<Gauge> gauges = new ArrayList<>();
    observations
        .byName()
        .forEach((name, observable) -> gauges.add(new Gauge(name, observable, dynamics)));
    return gauges;
  }

  static int arrays(Observations observations) {
    return observations.byName().size();
  }

  /** NaN where it has no finite value. */
  double read(Simulation simulation, double time) {
    known.set(Variable.T, time);
    for (int i = 0; i < meters.length; i++) {
      known.set(results[i], meters[i].read(simulation, known));
    }
    double number = value.evaluate(known);
    return Double.isFinite(number) ? number : Double.NaN;
  }
}
