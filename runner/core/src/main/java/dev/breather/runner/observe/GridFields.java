package dev.breather.runner.observe;

import dev.breather.api.Calculus;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Simulation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the reductions on one mesh share: the fields less their lift, and the space's calculus. */
final class GridFields {
  /** The weights that are kept for places between the points, on all axes together. */
  private static final int MAX_WEIGHTS_KEPT = 1 << 21;

  private static final class Held {
    private final double[] values;
    private long step = -1;

    Held(int size) {
      values = new double[size];
    }
  }

  private record Place(int axis, double position, int order) {}

  private final Dynamics dynamics;
  private final Optional<Calculus> calculus;
  private final Map<Variable, Held> held = new HashMap<>();
  private final @Nullable InterpolationWeights[] cardinals;
  private final Map<Place, double[]> kept = new HashMap<>();
  private long keptSize;

  GridFields(Dynamics dynamics) {
    this.dynamics = dynamics;
    calculus = dynamics.mesh().basis().calculus();
    cardinals = new InterpolationWeights[dynamics.mesh().grid().dimensions()];
  }

  Mesh mesh() {
    return dynamics.mesh();
  }

  Optional<Calculus> calculus() {
    return calculus;
  }

  InterpolationWeights cardinal(int axis) {
    InterpolationWeights known = cardinals[axis];
    if (known == null) {
      known = new InterpolationWeights(mesh(), axis, calculus.orElseThrow());
      cardinals[axis] = known;
    }
    return known;
  }

  /**
   * The weights for a place that is read at every sample; null if there is no room to keep them.
   */
  double @Nullable [] keptWeights(int axis, double position, int order) {
    Place place = new Place(axis, position, order);
    int points = mesh().grid().axis(axis).points();
    if (keptSize + points <= MAX_WEIGHTS_KEPT && !kept.containsKey(place)) {
      keptSize += points;
      kept.put(place, cardinal(axis).weights(position, order, new double[points]));
    }
    return kept.get(place);
  }

  /** A field, or its rate in the user's clock, on the grid. */
  double[] values(Symbols.Quantity quantity, Simulation simulation) {
    Held array = holder(quantity);
    if (array.step != simulation.stepsDone()) {
      double[] values = array.values;
      double[] coefficients = quantity.isRate() ? simulation.p() : simulation.q();
      double factor = quantity.isRate() ? dynamics.clockRate() : 1;
      int offset = quantity.field() * values.length;
      for (int k = 0; k < values.length; k++) {
        values[k] = factor * coefficients[offset + k];
      }
      mesh().toValues(values);
      array.step = simulation.stepsDone();
    }
    return array.values;
  }

  /** The slope of the field that has these values. */
  double[] slope(Symbols.Quantity quantity, double[] field, Simulation simulation) {
    Held array = holder(quantity);
    if (array.step != simulation.stepsDone()) {
      calculus.orElseThrow().differentiate(quantity.axis(), field, array.values);
      array.step = simulation.stepsDone();
    }
    return array.values;
  }

  private Held holder(Symbols.Quantity quantity) {
    Held array = held.get(quantity.variable());
    if (array == null) {
      array = new Held(mesh().grid().size());
      held.put(quantity.variable(), array);
    }
    return array;
  }
}
