package dev.breather.runner.observe;

import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.ArrayFormula;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Profile;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A formula under show, at the points of a mesh. It belongs to one thread. */
public final class ShownField {
  private final Mesh mesh;
  private final Integrand integrand;
  private final ArrayFormula loops;
  private final double[][] inputs;

  public ShownField(Formula formula, Problem problem, Mesh mesh) {
    this.mesh = mesh;
    Symbols symbols = problem.symbols();
    integrand = Integrand.of(formula, symbols, problem);
    loops = new ArrayFormula(List.of(integrand.formula()), new Profile.Points(mesh));
    inputs = new double[symbols.result(0).inputIndex()][0];
    for (int axis = 0; axis < symbols.dimensions(); axis++) {
      if (integrand.readsCoordinate(axis)) {
        int along = axis;
        inputs[symbols.coordinate(axis).inputIndex()] =
            IntStream.range(0, mesh.grid().size())
                .mapToDouble(point -> mesh.coordinate(along, point))
                .toArray();
      }
    }
  }

  /** Throws an {@link InputException} if the space cannot give what a formula reads. */
  public static void requirePossible(String name, Formula formula, Problem problem, Mesh mesh) {
    if (mesh.basis().calculus().isEmpty()
        && problem.symbols().quantities().stream()
            .anyMatch(quantity -> quantity.axis() >= 0 && formula.reads(quantity.variable()))) {
      throw new InputException(
          formula.cite(Observations.SHOW + name)
              + " reads a derivative in space, which '"
              + mesh.discretization().space().name()
              + "' cannot give; leave it out, or choose another space");
    }
  }

  /** NaN where the formula is not finite. Overwrites the state. */
  public double[] of(State state) {
    mesh.lift().subtract(state);
    int points = mesh.grid().size();
    for (Symbols.Quantity quantity : integrand.quantities()) {
      double[] all = quantity.isRate() ? state.rates() : state.values();
      double[] input =
          Arrays.copyOfRange(all, quantity.field() * points, (quantity.field() + 1) * points);
      inputs[quantity.variable().inputIndex()] =
          quantity.axis() < 0 ? input : slope(quantity.axis(), input);
    }
    double[] values = new double[points];
    loops.apply(inputs, values, 0, points, state.time());
    Arrays.setAll(values, j -> Double.isFinite(values[j]) ? values[j] : Double.NaN);
    return values;
  }

  private double[] slope(int axis, double[] values) {
    double[] slope = new double[values.length];
    mesh.basis().calculus().orElseThrow().differentiate(axis, values, slope);
    return slope;
  }
}
