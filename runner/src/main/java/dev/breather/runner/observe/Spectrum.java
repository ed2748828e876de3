package dev.breather.runner.advice;

import dev.breather.api.Axis;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Warns of a grid that is too coarse, from the top quarter of the wavenumbers on any axis. */
public final class GridAdvice {
  private static final double TAIL_STARTS = 0.75;
  private static final double MAX_TAIL = 1e-4;
  private static final double MAX_MISS = 1e-2;
  private static final int MAX_POINTS_RESAMPLED = 1 << 16;

  private final Dynamics dynamics;
  private final Mesh mesh;
  private final BitSet inTail = new BitSet();

  public GridAdvice(Dynamics dynamics) {
    this.dynamics = dynamics;
    mesh = dynamics.mesh();
    int size = mesh.grid().size();
    for (int axis = 0; axis < mesh.grid().dimensions(); axis++) {
      Axis side = mesh.grid().axis(axis);
      for (int k = 0; side.points() > 1 && k < size; k++) {
        if (mesh.basis().wavenumber(axis, k) * side.spacing() > (TAIL_STARTS + 1e-9) * Math.PI) {
          inTail.set(k);
        }
      }
    }
  }

  /** The share of the tail in the amplitude of the waves, to which a velocity counts as p/ω. */
  private double tail(double[] q, double[] p) {
    double tail = 0;
    double waves = 0;
    for (int k = 0; k < q.length; k++) {
      double omega = dynamics.omega(k);
      double square =
          mesh.basis().weight(k) * (q[k] * q[k] + (omega == 0 ? 0 : p[k] * p[k] / (omega * omega)));
      // The mean says nothing of the grid; it only keeps rounding from counting as a wave.
      waves += mesh.basis().eigenvalue(k) == 0 ? 1e-12 * square : square;
      tail += inTail.get(k) ? square : 0;
    }
    return tail == 0 ? 0 : Math.sqrt(tail / waves);
  }

  private Optional<Warning> warning(double tail, String subject) {
    return tail > MAX_TAIL
        ? tooFew(subject, "the highest wavenumbers hold " + Numbers.scientific(tail) + " of it")
        : Optional.empty();
  }

  private Optional<Warning> tooFew(String subject, String sign) {
    return Optional.of(
        new Warning(
            Warning.Kind.GRID,
            "points: "
                + mesh.discretization().shape()
                + " are too few for "
                + subject
                + ": "
                + sign
                + ". Use more points, such as "
                + mesh.discretization().scaled(2).shape()));
  }

  public Optional<Warning> check(Simulation simulation) {
    List<double[]> memory = simulation.memory();
    return warning(
        tail(memory.get(0), memory.get(1)),
        "the solution at t = " + Numbers.brief(simulation.time()));
  }

  /** Overwrites the state. */
  public Optional<Warning> consume(State state, String subject) {
    dynamics.toCoefficients(state);
    return warning(tail(state.values(), state.rates()), subject);
  }

  /**
   * Data can alias so that its tail looks clean, as cos 8x does on 8 points. Other points show it.
   */
  Optional<Warning> checkBetweenPoints(
      Problem problem, Formulas fields, State initial, Environment environment) {
    if (mesh.grid().size() > MAX_POINTS_RESAMPLED) {
      return Optional.empty();
    }
    try {
      Dynamics other = environment.dynamics(problem, mesh.discretization().scaled(1.3));
      State between = other.mesh().sample(fields, problem.start());
      Norms norms = new Norms(other);
      double miss =
          norms.distance(between, mesh.interpolate(initial, other.mesh().grid())).energy()
              / norms.size(between).energy();
      return miss > MAX_MISS
          ? tooFew("the initial data", "it varies between the grid points")
          : Optional.empty();
    } catch (InputException notPossibleHere) {
      return Optional.empty();
    }
  }
}
