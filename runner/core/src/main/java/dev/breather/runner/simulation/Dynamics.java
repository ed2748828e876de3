package dev.breather.runner.simulation;

import dev.breather.api.CoupledModel;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An equation on a mesh, in coefficients: its frequencies, force and energy.
 *
 * <p>To dealias, the force is evaluated on a grid twice as fine on every axis, and cut back. That
 * keeps every mode, and is exact up to cubic terms.
 */
public final class Dynamics {
  private final Problem problem;
  private final Environment environment;
  private final Mesh mesh;

  private final Mesh forceMesh;
  private final Model given;
  private final Model ownModel;
  private final Model model;
  private final double clockRate;
  private final Frequencies frequencies;
  private final double massSquared;
  private final double[] massDeficits;
  private final boolean pointwise;
  private final Optional<KickTerms> terms;
  private @Nullable Padding padding;

  private record MeshSetup(Problem problem, Mesh mesh) implements Setup {
    @Override
    public double parameter(String name) {
      Double value = problem.parameters().get(name);
      if (value == null) {
        throw new IllegalArgumentException(
            "it reads the parameter '" + name + "' without declaring it");
      }
      return value;
    }

    @Override
    public Grid grid() {
      return mesh.grid();
    }

    @Override
    public double coordinate(int axis, int point) {
      return mesh.coordinate(axis, point);
    }
  }

  Dynamics(Problem problem, Discretization discretization, Environment environment) {
    this.problem = problem;
    this.environment = environment;
    mesh = environment.mesh(problem, discretization);

    forceMesh =
        discretization.dealias() ? environment.mesh(problem, discretization.padded()) : mesh;
    try {
      given = problem.equation().provider().model(new MeshSetup(problem, forceMesh));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "equation: '"
              + problem.equation().name()
              + "' cannot work with "
              + problem.parameters()
              + ": "
              + e.getMessage());
    }
    clockRate = given.clockRate();
    if (!(clockRate > 0 && Double.isFinite(clockRate))) {
      throw new InputException(
          "parameters: with "
              + problem.parameters()
              + " the clock of '"
              + problem.equation().name()
              + "' runs at the rate "
              + clockRate
              + "; take less extreme values");
    }
    frequencies = new Frequencies(problem, given, mesh, environment);
    massSquared = largestOfFields(frequencies::massSquared);
    massDeficits = new double[problem.fields().size()];
    for (int field = 0; field < massDeficits.length; field++) {
      massDeficits[field] = massSquared - frequencies.massSquared(field);
    }
    ownModel = stacked(given);
    model =
        problem.isLifted()
            ? stacked(LiftedModel.of(given, problem, forceMesh, frequencies))
            : ownModel;
    pointwise = problem.isPointwise();
    terms =
        problem
            .typed()
            .filter(typed -> !typed.beyondForce().isEmpty())
            .map(typed -> new KickTerms(this));
  }

  private Model stacked(Model separate) {
    int count = problem.fields().size();
    if (separate instanceof CoupledModel coupled) {
      return new StackedModel(coupled, count, forceMesh.grid().size());
    }
    if (count > 1) {
      throw new InputException(
          "equation: '"
              + problem.equation().name()
              + "' declares several fields, so its model must be a CoupledModel; mend the plugin");
    }
    return separate;
  }

  /** New arrays of the problem's initial data. */
  public State initial() {
    // The analysis and every run of a check begin with it.
    return problem.initial() instanceof Formulas && ModeTables.areKept(4L * mesh.size())
        ? environment
            .kept(
                State.class,
                List.of(problem, clockRate, mesh.discretization().aliased()),
                this::sampleInitial)
            .copy()
        : sampleInitial();
  }

  private State sampleInitial() {
    State given =
        problem.initial() instanceof Samples samples
            ? Placement.place(samples, problem, mesh, environment)
            : mesh.sample((Formulas) problem.initial(), problem.start());
    return withNoise(given);
  }

  /** New arrays of the random part of that data. */
  public State noise() {
    int size = mesh.size();
    return withNoise(
        new State(problem.start(), problem.fields(), new double[size], new double[size]));
  }

  private State withNoise(State state) {
    problem
        .noise()
        .ifPresent(noise -> new NoiseField(noise, mesh, environment).addTo(state, clockRate));
    return state;
  }

  /** Turns a state's arrays into q and p, in place. They leave out the lift. */
  public void toCoefficients(State state) {
    mesh.lift().subtract(state);
    Arrays.setAll(state.rates(), j -> state.rates()[j] / clockRate);
    mesh.toCoefficients(state.values());
    mesh.toCoefficients(state.rates());
  }

  public Problem problem() {
    return problem;
  }

  public Mesh mesh() {
    return mesh;
  }

  public Environment environment() {
    return environment;
  }

  Workers workers() {
    return environment.workers();
  }

  /** The mesh on which the force is evaluated: a finer one if the problem is dealiased. */
  Mesh forceMesh() {
    return forceMesh;
  }

  /**
   * The equation's own model, to which the problem's mass is not applied. Its arrays hold the
   * fields one after another, on the finer grid if the problem is dealiased.
   */
  public Model ownModel() {
    return ownModel;
  }

  /** The model just as the equation made it, for checks of its contract. */
  public Model givenModel() {
    return given;
  }

  /**
   * The same as {@link #ownModel} for the fields less their lift, which is what the oscillators
   * feel.
   */
  public Model model() {
    return model;
  }

  public Frequencies frequencies() {
    return frequencies;
  }

  public double clockRate() {
    return clockRate;
  }

  /** The largest ω²(0) of any field's exact flow. */
  public double massSquared() {
    return massSquared;
  }

  /** Above 0 only if some waves are slower than the longest, so that ω² would turn negative. */
  public double leastMassSquared() {
    return largestOfFields(frequencies::leastMassSquared);
  }

  private double largestOfFields(IntToDoubleFunction quantity) {
    return IntStream.range(0, problem.fields().size()).mapToDouble(quantity).max().orElseThrow();
  }

  /** The same with a model that works on the mesh's own points. */
  public Dynamics aliased() {
    return forceMesh == mesh
        ? this
        : environment.dynamics(problem, mesh.discretization().aliased());
  }

  public double omega(int coefficient) {
    return frequencies.omega(coefficient);
  }

  /** The highest frequency, in the user's clock. */
  public double highestFrequency() {
    double highest = 0;
    for (int k = 0; k < mesh.size(); k++) {
      highest = Math.max(highest, omega(k));
    }
    return clockRate * highest;
  }

  void force(double[] q, double userTime, double[] out) {
    modelForce(q, userTime, out);
    frequencies.addMassShift(q, out);
    if (!pointwise) {
      frequencies.applyMultiplier(out);
      if (terms().isPresent()) {
        terms().get().at(q, q, userTime).add(SortedTerms::others, -1, true, out);
      }
      frequencies.divideByInertia(out);
    }
  }

  /** As {@link Problem#isPointwise}. */
  boolean isPointwise() {
    return pointwise;
  }

  /** Present if the kick has more than the force and the damping. */
  public Optional<KickTerms> terms() {
    return terms;
  }

  /**
   * As {@link GridView#potential}. Each field's entry gets the one potential of its point, whose
   * slope by any field is {@link #massSquared()}·u − g, even if their masses differ.
   */
  void potential(double[] values, double userTime) {
    if (model instanceof StackedModel stacked) {
      stacked.potential(values, userTime, massDeficits);
    } else {
      model.potential(values, 0, values.length, userTime);
    }
  }

  private void modelForce(double[] q, double userTime, double[] out) {
    if (forceMesh == mesh) {
      mesh.applyForce(model, workers(), q, userTime, out);
    } else {
      padding().force(model, q, userTime, out);
    }
  }

  /** The number of values from which the force is evaluated. */
  int forcePoints() {
    return forceMesh.size();
  }

  /** Writes the values at those points. To dealias, it overwrites {@code scratch}. */
  void toForceValues(double[] q, double[] values, double[] scratch) {
    if (forceMesh == mesh) {
      System.arraycopy(q, 0, values, 0, q.length);
      mesh.toValues(values);
    } else {
      padding().pad(q, values, scratch);
    }
  }

  void fromForceValues(double[] values, double[] out) {
    if (forceMesh == mesh) {
      System.arraycopy(values, 0, out, 0, out.length);
      mesh.toCoefficients(out);
    } else {
      padding().cut(values, out);
    }
  }

  /**
   * Parseval's weight for the mean over those points. The shortest wave of an axis is ±1 at the
   * mesh's own points, but has the mean square ½ on the finer grid.
   */
  public double forceWeight(int coefficient) {
    double weight = mesh.weight(coefficient);
    for (int axis = 0; forceMesh != mesh && axis < mesh.grid().dimensions(); axis++) {
      double angle = mesh.wavenumber(axis, coefficient) * mesh.grid().axis(axis).spacing();
      weight /= Math.abs(angle - Math.PI) < 1e-12 ? 2 : 1;
    }
    return weight;
  }

  private Padding padding() {
    if (padding == null) {
      padding = Padding.between(mesh, forceMesh, workers());
    }
    return padding;
  }

  /** The values of q at the points of the force, in {@code scratch} or in a buffer of its own. */
  double[] valuesForModel(double[] q, double[] scratch) {
    double[] values = forceMesh == mesh ? scratch : padding().buffer();
    toForceValues(q, values, scratch);
    return values;
  }
}
