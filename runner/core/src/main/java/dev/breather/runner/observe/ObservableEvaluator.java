package dev.breather.runner.observe;

import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Observable;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Reduction;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Computes one observable on one mesh. */
final class ObservableEvaluator {
  /** A fixed point keeps a weight for each coefficient only up to this many. */
  private static final int MAX_WEIGHTS = 1 << 16;

  private final Formula value;
  private final ReductionEvaluator[] meters;
  private final Variable[] results;
  private final Point known = new Point();

  private ObservableEvaluator(
      String name, Observable observable, Dynamics dynamics, GridFields fields) {
    value = observable.value();
    meters = new ReductionEvaluator[observable.reductions().size()];
    results = new Variable[meters.length];
    String citation = value.cite(Observations.PREFIX + name);
    for (int i = 0; i < meters.length; i++) {
      results[i] = observable.symbols().result(i);
      Reduction reduction = observable.reductions().get(i);
      try {
        Integrand body = Integrand.of(reduction.body(), observable.symbols(), dynamics.problem());
        if (fields.calculus().isEmpty() && needsCalculus(reduction.kind(), body)) {
          throw new InputException(
              citation
                  + " needs derivatives or values between the points, which the space '"
                  + dynamics.mesh().discretization().space().name()
                  + "' does not give; choose another space, observe only integrals of the fields"
                  + " and mode energies, or add calculus() to the plugin's Basis");
        }
        meters[i] = meter(reduction, body, i, dynamics, fields, citation);
      } catch (FormulaException e) {
        throw new InputException(
            citation + " needs a derivative of the walls' values: " + e.getMessage());
      }
    }
  }

  static List<ObservableEvaluator> all(Observations observations, Dynamics dynamics) {
    GridFields fields = new GridFields(dynamics);
    List<ObservableEvaluator> gauges = new ArrayList<>();
    observations
        .byName()
        .forEach(
            (name, observable) ->
                gauges.add(new ObservableEvaluator(name, observable, dynamics, fields)));
    return gauges;
  }

  private static boolean needsCalculus(Reduction.Kind kind, Integrand body) {
    return switch (kind) {
      case MODE_ENERGY -> false;
      case INTEGRAL, MEAN -> body.quantities().stream().anyMatch(quantity -> quantity.axis() >= 0);
      case AT, CROSSING, MAXIMUM, MINIMUM -> true;
    };
  }

  private static ReductionEvaluator meter(
      Reduction reduction,
      Integrand body,
      int earlier,
      Dynamics dynamics,
      GridFields fields,
      String citation) {
    Mesh mesh = dynamics.mesh();
    List<Interval> domain = dynamics.problem().domain();
    Function<IntFunction<Nodes>, Interpolant> section =
        nodes ->
            new Interpolant(
                body, earlier, IntStream.range(0, domain.size()).mapToObj(nodes).toList(), fields);
    IntFunction<Nodes> everywhere = axis -> Nodes.fromEndToEnd(mesh, axis);
    double[] point =
        reduction.arguments().stream()
            .mapToDouble(argument -> argument.value().orElse(Double.NaN))
            .toArray();
    return switch (reduction.kind()) {
      case MODE_ENERGY -> {
        ModeEnergy energy = new ModeEnergy(point, reduction.field(), dynamics, citation);
        yield (simulation, unused) -> energy.of(simulation);
      }
      case AT -> {
        if (Arrays.stream(point).anyMatch(Double::isNaN) || !keepsWeights(mesh.discretization())) {
          yield new MovingPointValue(
              section.apply(axis -> Nodes.none()), reduction.arguments(), domain);
        }
        Arrays.setAll(point, axis -> domain.get(axis).nearest(point[axis]));
        yield new PointValue(body, point, dynamics, fields.calculus().orElseThrow());
      }
      case INTEGRAL, MEAN ->
          new Integral(
              section.apply(axis -> Integral.nodes(body, axis, fields)),
              reduction.kind() == Reduction.Kind.MEAN ? 1 : mesh.grid().volume());
      case CROSSING ->
          new Crossing(section.apply(everywhere), mesh.discretization().walls(0).isEmpty());
      case MAXIMUM -> new Extremum(section.apply(everywhere), 1);
      case MINIMUM -> new Extremum(section.apply(everywhere), -1);
    };
  }

  private static boolean keepsWeights(Discretization grid) {
    return grid.size() <= MAX_WEIGHTS;
  }

  /** About how many arrays as large as one field the observables need. */
  static long arrays(Observations observations, Discretization grid) {
    Set<Symbols.Quantity> shared = new HashSet<>();
    long own = 0;
    for (Observable observable : observations.byName().values()) {
      for (Reduction reduction : observable.reductions()) {
        List<Symbols.Quantity> read =
            observable.symbols().quantities().stream()
                .filter(quantity -> reduction.body().reads(quantity.variable()))
                .toList();
        shared.addAll(read);
        read.forEach(
            quantity ->
                shared.add(observable.symbols().quantity(quantity.field(), quantity.isRate(), -1)));
        // In 1D, a line with its nodes and weights is the whole grid.
        int lines = grid.points().size() == 1 ? 10 + 2 * read.size() : 0;
        own +=
            switch (reduction.kind()) {
              case MODE_ENERGY -> 0;
              case AT -> keepsWeights(grid) ? read.size() : lines;
              case INTEGRAL, MEAN, CROSSING -> lines;
              case MAXIMUM, MINIMUM -> lines + 1;
            };
      }
    }
    return own + shared.size();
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
