package dev.breather.runner.simulation;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An equation on a mesh, in coefficients: its frequencies, force and energy. */
public final class Dynamics {
  private final Mesh mesh;
  private final Basis basis;
  private final Model model;
  private final double clockRate;
  private final Workers workers;

  public Dynamics(Problem problem, Discretization discretization, Environment environment) {
    mesh = new Mesh(problem, discretization, environment);
    basis = mesh.basis();
    workers = environment.workers();
    model = model(problem, mesh);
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

  private static Model model(Problem problem, Mesh mesh) {
    try {
      return problem.equation().provider().model(new MeshSetup(problem, mesh));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "equation: '"
              + problem.equation().name()
              + "' cannot work with "
              + problem.parameters()
              + ": "
              + e.getMessage());
    }
  }

  public Mesh mesh() {
    return mesh;
  }

  Workers workers() {
    return workers;
  }

  public Model model() {
    return model;
  }

  public double clockRate() {
    return clockRate;
  }

  public double omega(int coefficient) {
    double squared = model.frequencySquared(basis.eigenvalue(coefficient));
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
    basis.applyForce(model, q, userTime, out);
  }

  /** ∫ ½u_t² + ½|∇u|² + V(u), or NaN without a potential. Overwrites {@code scratch}. */
  double energy(double[] q, double[] p, double userTime, double[] scratch) {
    if (!model.hasPotential()) {
      return Double.NaN;
    }
    System.arraycopy(q, 0, scratch, 0, q.length);
    basis.toValues(scratch);
    model.potential(scratch, 0, scratch.length, userTime);
    double massSquared = model.frequencySquared(0);
    for (int k = 0; k < q.length; k++) {
      double stiffness = model.frequencySquared(basis.eigenvalue(k)) - massSquared;
      scratch[k] =
          scratch[k] / q.length + basis.weight(k) * (p[k] * p[k] + stiffness * q[k] * q[k]) / 2;
    }
    return mesh.grid().volume() * Arrays.stream(scratch).sum();
  }
}
