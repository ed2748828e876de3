package dev.breather.runner.simulation;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An equation on a mesh, in coefficients: its frequencies, force and energy.
 *
 * <p>To dealias, the force is evaluated on a grid twice as fine on every axis, and cut back. That
 * keeps every mode, and is exact up to cubic terms.
 */
public final class Dynamics {
  /** Past this size, a NaN comes from overflow. */
  private static final double MAX_TAME = 1e30;

  private final Problem problem;
  private final Environment environment;
  private final Mesh mesh;
  private final Basis basis;
  private final Mesh forceMesh;
  private final Model model;
  private final double clockRate;
  private final double massSquared;
  private final double massShift;
  private @Nullable Padding padding;

  /** The way to the finer grid and back. */
  private static final class Padding {
    private final Interpolation up;
    private final Interpolation down;
    private final double[] values;

    Padding(Mesh coarse, Mesh fine) {
      up = coarse.interpolationTo(fine.grid());
      down = fine.interpolationTo(coarse.grid());
      values = new double[fine.grid().size()];
    }
  }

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
    basis = mesh.basis();
    forceMesh =
        discretization.dealias() ? environment.mesh(problem, discretization.padded()) : mesh;
    try {
      model = problem.equation().provider().model(new MeshSetup(problem, forceMesh));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "equation: '"
              + problem.equation().name()
              + "' cannot work with "
              + problem.parameters()
              + ": "
              + e.getMessage());
    }
    clockRate = model.clockRate();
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
    double own = model.frequencySquared(0);
    massSquared =
        problem.mass().isPresent()
            ? problem.mass().getAsDouble() * problem.mass().getAsDouble()
            : own;
    massShift = problem.mass().isPresent() ? massSquared - own : 0;
    if (massShift < 0 && massSquared < leastMassSquared()) {
      throw new InputException(
          "mass: "
              + Numbers.brief(Math.sqrt(massSquared))
              + " leaves some waves of '"
              + problem.equation().name()
              + "' without a real frequency; take at least "
              + Numbers.significant(1.01 * Math.sqrt(leastMassSquared()), 3)
              + ", or remove the key");
    }
  }

  /** New arrays of the problem's initial data. */
  public State initial() {
    State given =
        problem.initial() instanceof Samples samples
            ? Placement.place(samples, problem, mesh, environment)
            : mesh.sample((Formulas) problem.initial(), problem.start());
    return withNoise(given);
  }

  /** New arrays of the random part of that data. */
  public State noise() {
    int size = problem.fields().size() * mesh.grid().size();
    return withNoise(
        new State(problem.start(), problem.fields(), new double[size], new double[size]));
  }

  private State withNoise(State state) {
    problem
        .noise()
        .ifPresent(noise -> new NoiseField(noise, mesh, environment).addTo(state, clockRate));
    return state;
  }

  /** Turns a state's arrays into q and p, in place. */
  public void toCoefficients(State state) {
    Arrays.setAll(state.rates(), j -> state.rates()[j] / clockRate);
    basis.toCoefficients(state.values());
    basis.toCoefficients(state.rates());
  }

  public Problem problem() {
    return problem;
  }

  public Mesh mesh() {
    return mesh;
  }

  Workers workers() {
    return environment.workers();
  }

  /**
   * The equation's own model, to which the problem's mass is not applied. It works on the finer
   * grid if the problem is dealiased.
   */
  public Model model() {
    return model;
  }

  public double clockRate() {
    return clockRate;
  }

  /** ω²(0) of the exact flow. */
  public double massSquared() {
    return massSquared;
  }

  /** What the problem's mass adds to the model's ω², and, times u, to its g. */
  public double massShift() {
    return massShift;
  }

  /** Above 0 only if some waves are slower than the longest, so that ω² would turn negative. */
  public double leastMassSquared() {
    double own = model.frequencySquared(0);
    double least = 0;
    for (int k = 0; k < mesh.grid().size(); k++) {
      least = Math.max(least, own - model.frequencySquared(basis.eigenvalue(k)));
    }
    return least;
  }

  /** The same with a model that works on the mesh's own points. */
  public Dynamics aliased() {
    return forceMesh == mesh
        ? this
        : environment.dynamics(problem, mesh.discretization().aliased());
  }

  public double omega(int coefficient) {
    double squared = model.frequencySquared(basis.eigenvalue(coefficient));
    if (massShift != 0) {
      squared = (squared - model.frequencySquared(0)) + massSquared;
    }
    if (!(squared >= 0)) {
      throw new IllegalStateException(
          "the equation gives the squared frequency "
              + squared
              + "; a negative part belongs in its force");
    }
    return Math.sqrt(squared);
  }

  /** The highest frequency, in the user's clock. */
  public double highestFrequency() {
    return clockRate
        * IntStream.range(0, mesh.grid().size()).mapToDouble(this::omega).max().orElseThrow();
  }

  void force(double[] q, double userTime, double[] out) {
    modelForce(q, userTime, out);
    addMassShift(q, out);
  }

  /** Adds the part of g that the problem's mass brings, to values or to coefficients. */
  void addMassShift(double[] q, double[] out) {
    if (massShift != 0) {
      for (int k = 0; k < q.length; k++) {
        out[k] += massShift * q[k];
      }
    }
  }

  private void modelForce(double[] q, double userTime, double[] out) {
    if (forceMesh == mesh) {
      basis.applyForce(model, q, userTime, out);
      return;
    }
    double[] values = valuesForModel(q, out);
    model.force(values, 0, values.length, userTime);
    fromForceValues(values, out);
  }

  /** The number of points at which the force is evaluated. */
  int forcePoints() {
    return forceMesh.grid().size();
  }

  /** Writes the values at those points. To dealias, it overwrites {@code scratch}. */
  void toForceValues(double[] q, double[] values, double[] scratch) {
    double[] coarse = forceMesh == mesh ? values : scratch;
    System.arraycopy(q, 0, coarse, 0, q.length);
    basis.toValues(coarse);
    if (forceMesh != mesh) {
      padding().up.apply(coarse, values);
    }
  }

  void fromForceValues(double[] values, double[] out) {
    if (forceMesh == mesh) {
      System.arraycopy(values, 0, out, 0, out.length);
    } else {
      padding().down.apply(values, out);
    }
    basis.toCoefficients(out);
  }

  /**
   * Parseval's weight for the mean over those points. The shortest wave of an axis is ±1 at the
   * mesh's own points, but has the mean square ½ on the finer grid.
   */
  double forceWeight(int coefficient) {
    double weight = basis.weight(coefficient);
    for (int axis = 0; forceMesh != mesh && axis < mesh.grid().dimensions(); axis++) {
      double angle = basis.wavenumber(axis, coefficient) * mesh.grid().axis(axis).spacing();
      weight /= Math.abs(angle - Math.PI) < 1e-12 ? 2 : 1;
    }
    return weight;
  }

  /** A value of u, not a huge one, at which the force is NaN; or NaN if there is none. */
  double undefinedValue(double[] q, double userTime) {
    return undefinedAmong(valuesForModel(q, new double[q.length]), userTime);
  }

  /** The same among values at the force's points. */
  double undefinedAmong(double[] u, double userTime) {
    double[] g = u.clone();
    model.force(g, 0, g.length, userTime);
    boolean overflows =
        Arrays.stream(g).anyMatch(value -> Math.abs(value) > MAX_TAME)
            || Arrays.stream(u).anyMatch(value -> !(Math.abs(value) < MAX_TAME));
    return IntStream.range(0, u.length)
        .filter(j -> !overflows && Double.isNaN(g[j]))
        .mapToDouble(j -> u[j])
        .findFirst()
        .orElse(Double.NaN);
  }

  private Padding padding() {
    if (padding == null) {
      padding = new Padding(mesh, forceMesh);
    }
    return padding;
  }

  private double[] valuesForModel(double[] q, double[] scratch) {
    double[] values = forceMesh == mesh ? scratch : padding().values;
    toForceValues(q, values, scratch);
    return values;
  }

  /** ∫ ½u_t² + ½|∇u|² + V(u), or NaN without a potential. Overwrites {@code scratch}. */
  double energy(double[] q, double[] p, double userTime, double[] scratch) {
    if (!model.hasPotential()) {
      return Double.NaN;
    }
    double[] values = valuesForModel(q, scratch);
    model.potential(values, 0, values.length, userTime);
    double potential = Arrays.stream(values).sum() / values.length;
    double inPotential = model.frequencySquared(0);
    for (int k = 0; k < q.length; k++) {
      double stiffness = model.frequencySquared(basis.eigenvalue(k)) - inPotential;
      scratch[k] = forceWeight(k) * (p[k] * p[k] + stiffness * q[k] * q[k]) / 2;
    }
    return model.energyScale() * mesh.grid().volume() * (potential + Arrays.stream(scratch).sum());
  }
}
