package dev.breather.runner.simulation;

import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Stepper;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.problem.Stretch;
import java.util.HashMap;
import java.util.Map;

/**
 * Reaches the times between the steps of a run, by short steps of high order on a copy of its
 * state.
 */
public final class Bridge {
  /** The coefficients that the kept flows may serve, all together. */
  private static final long MAX_KEPT = 1 << 20;

  private final Job job;
  private final Loaded<Integrator> method;
  private final Map<Double, Flow> flows = new HashMap<>();
  private final OscillatorSystem state;
  private Stepper stepper = (first, count) -> {};
  private double step;
  private long done;

  public Bridge(Job job, Dynamics dynamics) {
    this.job = job;
    method = Methods.highOrder(job.problem(), dynamics.environment().registry());
    int size = dynamics.mesh().size();
    state =
        new OscillatorSystem(
            dynamics, new double[size], new double[size], job.clock().stretchOf(1));
  }

  /**
   * The longest step that is at least as accurate as the run's own, where motions have this rate.
   */
  public double longestStep(double own, double rate) {
    boolean lowOrder = Members.order(job.integrator(), job.problem().damping()) < 4;
    return Math.min(1 / rate, lowOrder ? Math.max(own, Math.min(20 * own, 0.4 / rate)) : own);
  }

  /** The force evaluations in one of its steps. */
  public int forcesPerStep() {
    return method.provider().evaluationsPerStep();
  }

  /** Takes a state at some time, and plans steps of one length within a stretch of the run. */
  public void start(
      double[] q, double[] p, Stretch within, double from, double length, long steps) {
    System.arraycopy(q, 0, state.q(), 0, q.length);
    System.arraycopy(p, 0, state.p(), 0, p.length);
    double to = from + (double) steps * length;
    if (length != step && (long) flows.size() * Math.max(q.length, 1000) > MAX_KEPT) {
      flows.clear();
    }
    step = length;
    OscillatorSystem system =
        state.over(
            new Stretch(
                from,
                to,
                step,
                0,
                steps,
                within.opensAtSwitch() && from <= within.earliest(),
                within.closesAtSwitch() && to >= within.latest()));
    system.shareFlows(flows);
    stepper = system.stepperOf(method);
    done = 0;
  }

  public void advance(int count) {
    stepper.advance(done, count);
    done += count;
  }

  /** Live, as {@link Simulation#q()} is. */
  public double[] q() {
    return state.q();
  }

  public double[] p() {
    return state.p();
  }
}
