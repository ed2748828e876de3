package dev.breather.runner.check;

import dev.breather.api.Basis;
import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Independent oscillators q″ + ω²q = f(t) − c·q, one for each of a list of angles τω. They are the
 * modes of a field that is pushed at one point, so one run tries every angle.
 */
final class OscillatorBank implements Equation {
  static final int STEPS = 8;
  static final double STEP = 0.125;

  private static final double START = 1.5;

  /** The five-point Gauss rule on (−1, 1). */
  private static final double[] NODES = {
    -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
  };

  private static final double[] WEIGHTS = {
    0.23692688505618908, 0.47862867049936647, 128.0 / 225, 0.47862867049936647, 0.23692688505618908
  };

  /**
   * What moves the oscillators. Times run from 0 to 1.
   *
   * @param rate the derivative of the force f
   * @param kick the velocity at the start, where q = 0
   */
  record Load(DoubleUnaryOperator force, DoubleUnaryOperator rate, double coupling, double kick) {
    static Load drive(DoubleUnaryOperator force, DoubleUnaryOperator rate) {
      return new Load(force, rate, 0, 0);
    }

    /** The velocity is that which a unit force gives in a step. */
    static Load spring(double coupling) {
      return new Load(t -> 0, t -> 0, coupling, STEP);
    }
  }

  /** A state as (max(ω, 1/τ)·q, p)/τ, to which a unit force adds about 1 in a step. */
  record Phase(double q, double p) {
    Phase minus(Phase other) {
      return new Phase(q - other.q, p - other.p);
    }

    double size() {
      return Math.sqrt(q * q + p * p);
    }
  }

  private final double[] angles;
  private final Load load;

  /** The angles start at 0 and rise, and their count is a power of 2 plus 1. */
  OscillatorBank(double[] angles, Load load) {
    this.angles = angles.clone();
    this.load = load;
  }

  @Override
  public String name() {
    return "oscillators";
  }

  private static int mode(double eigenvalue) {
    return (int) Math.round(Math.sqrt(eigenvalue));
  }

  @Override
  public Model model(Setup setup) {
    return new Model() {
      @Override
      public void force(double[] u, int from, int to, double t) {
        for (int j = from; j < to; j++) {
          u[j] = push(load.force(), j, t) - load.coupling() * u[j];
        }
      }

      @Override
      public double frequencySquared(double eigenvalue) {
        return Math.pow(angles[mode(eigenvalue)] / STEP, 2);
      }

      @Override
      public boolean hasPotential() {
        return true;
      }

      @Override
      public void potential(double[] u, int from, int to, double t) {
        for (int j = from; j < to; j++) {
          u[j] *= load.coupling() * u[j] / 2 - push(load.force(), j, t);
        }
      }

      @Override
      public boolean hasDerivative() {
        return true;
      }

      @Override
      public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
        for (int j = from; j < to; j++) {
          v[j] = dt * push(load.rate(), j, t) - load.coupling() * v[j];
        }
      }
    };
  }

  private static double push(DoubleUnaryOperator function, int point, double t) {
    return point == 0 ? function.applyAsDouble(t - START) : 0;
  }

  /** The method's states, by step and by angle. */
  Phase[][] computed(Trials trials) {
    int points = 2 * (angles.length - 1);
    Problem problem = TrialEquation.problem(this, "0", "0", START, START + STEPS * STEP);
    Job job = trials.job(problem, points, STEPS);
    Dynamics dynamics = trials.dynamics(job);
    State initial = dynamics.initial();
    initial.rates()[0] = load.kick();
    Basis basis = dynamics.mesh().basis();
    double[] share = new double[points];
    share[0] = 1;
    basis.toCoefficients(share);
    Simulation simulation = new Simulation(job, dynamics, initial);
    Phase[][] states = new Phase[STEPS][angles.length];
    for (Phase[] state : states) {
      simulation.advance(1);
      double[] q = simulation.memory().get(0);
      double[] p = simulation.memory().get(1);
      for (int k = 0; k < points; k++) {
        // The sines vanish at the point that is pushed.
        if (Math.abs(share[k]) > 0.1 / points) {
          int i = mode(basis.eigenvalue(k));
          state[i] = phase(i, q[k] / share[k], p[k] / share[k]);
        }
      }
    }
    return states;
  }

  /** The true states, from Duhamel's integral by quadrature, and so without any φ-function. */
  Phase[][] exact() {
    Phase[][] states = new Phase[STEPS][angles.length];
    for (int i = 0; i < angles.length; i++) {
      double omega = Math.sqrt(Math.pow(angles[i] / STEP, 2) + load.coupling());
      int pieces = 2 + (int) (1.5 * angles[i]);
      double h = STEP / pieces;
      double[] cosine = Arrays.stream(NODES).map(x -> Math.cos(omega * h * (1 - x) / 2)).toArray();
      double[] sine = Arrays.stream(NODES).map(x -> sineOver(omega, h * (1 - x) / 2)).toArray();
      double wholeCosine = Math.cos(omega * h);
      double wholeSine = sineOver(omega, h);
      double q = 0;
      double p = load.kick();
      for (int piece = 0; piece < STEPS * pieces; piece++) {
        double moved = wholeCosine * q + wholeSine * p;
        p = wholeCosine * p - omega * omega * wholeSine * q;
        q = moved;
        for (int m = 0; m < NODES.length; m++) {
          double t = h * (piece + (1 + NODES[m]) / 2);
          double impulse = h / 2 * WEIGHTS[m] * load.force().applyAsDouble(t);
          q += sine[m] * impulse;
          p += cosine[m] * impulse;
        }
        states[piece / pieces][i] = phase(i, q, p);
      }
    }
    return states;
  }

  private static double sineOver(double omega, double t) {
    return omega == 0 ? t : Math.sin(omega * t) / omega;
  }

  private Phase phase(int i, double q, double p) {
    return new Phase(Math.max(1, angles[i]) * q / (STEP * STEP), p / STEP);
  }
}
