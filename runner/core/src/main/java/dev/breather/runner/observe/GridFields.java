package dev.breather.runner.observe;

import dev.breather.api.Calculus;
import dev.breather.api.Interpolation;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the reductions on one mesh share: the fields less their lift, and the space's calculus. */
final class GridFields {
  /** The weights that are kept for places between the points, on all axes together. */
  private static final int MAX_WEIGHTS_KEPT = 1 << 21;

  private static final class Held {
    private final double[] values;
    private long version = -1;

    Held(int size) {
      values = new double[size];
    }
  }

  private record Place(int axis, double position, int order) {}

  private final Dynamics dynamics;
  private final Mesh mesh;

  /** Those on the run's own grid, from which finer ones are interpolated. */
  private final GridFields root;

  private final Optional<Interpolation> fromRoot;
  private final Map<List<Integer>, GridFields> finer = new HashMap<>();
  private double[] q = {};
  private double[] p = {};
  private long version;

  private final Optional<Calculus> calculus;
  private final Map<Variable, Held> held = new HashMap<>();
  private final @Nullable InterpolationWeights[] cardinals;
  private final Map<Place, double[]> kept = new HashMap<>();
  private long keptSize;

  GridFields(Dynamics dynamics) {
    this(dynamics, dynamics.mesh(), null);
  }

  private GridFields(Dynamics dynamics, Mesh mesh, @Nullable GridFields coarse) {
    this.dynamics = dynamics;
    this.mesh = mesh;
    root = coarse == null ? this : coarse;
    fromRoot = coarse == null ? Optional.empty() : coarse.mesh.basis().interpolationTo(mesh.grid());
    calculus = mesh.basis().calculus();
    cardinals = new InterpolationWeights[mesh.grid().dimensions()];
  }

  /** Takes the coefficients of a state, which must stay as they are while it is read. */
  void load(double[] positions, double[] rates) {
    q = positions;
    p = rates;
    version++;
  }

  /** The coefficients of the fields, or of their rates in the equation's own clock. */
  double[] coefficients(boolean ofRates) {
    return ofRates ? root.p : root.q;
  }

  /** Whether the space can give the fields on other grids. */
  boolean isRefinable() {
    return calculus.isPresent() && mesh.basis().interpolationTo(mesh.grid()).isPresent();
  }

  /** The same fields on a grid with no fewer points. */
  GridFields on(List<Integer> points) {
    return points.equals(mesh.discretization().points())
        ? this
        : finer.computeIfAbsent(
            points,
            same ->
                new GridFields(
                    dynamics,
                    dynamics
                        .environment()
                        .mesh(
                            dynamics.problem(), mesh.discretization().aliased().withPoints(points)),
                    this));
  }

  Mesh mesh() {
    return mesh;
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
  double[] values(Symbols.Quantity quantity) {
    Held array = holder(quantity);
    double[] values = array.values;
    if (array.version != root.version && fromRoot.isPresent()) {
      fromRoot.get().apply(root.values(quantity), values);
    } else if (array.version != root.version) {
      double[] coefficients = coefficients(quantity.isRate());
      double factor = quantity.isRate() ? dynamics.clockRate() : 1;
      int offset = quantity.field() * values.length;
      for (int k = 0; k < values.length; k++) {
        values[k] = factor * coefficients[offset + k];
      }
      mesh.toValues(values);
    }
    array.version = root.version;
    return values;
  }

  /** The slope of the field that has these values. */
  double[] slope(Symbols.Quantity quantity, double[] field) {
    Held array = holder(quantity);
    if (array.version != root.version) {
      calculus.orElseThrow().differentiate(quantity.axis(), field, array.values);
      array.version = root.version;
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
