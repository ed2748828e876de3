package dev.breather.plugins.lawson;

import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;

/** The classical Runge-Kutta method, applied in the frame that moves with the linear flow. */
public final class LawsonRk4 implements Integrator {
  @Override
  public String name() {
    return "lawson-rk4";
  }

  @Override
  public String description() {
    return "integrating-factor Runge-Kutta method";
  }

  @Override
  public String citation() {
    return "Lawson 1967";
  }

  @Override
  public int order() {
    return 4;
  }

  @Override
  public int evaluationsPerStep() {
    return 4;
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    int size = system.size();
    double h = system.step();
    double[] q = system.q();
    double[] p = system.p();
    double[] stageQ = new double[size];
    double[] stageP = new double[size];
    double[][] g = new double[4][size];
    Flow half = system.flow(h / 2);
    return (first, count) -> {
      for (long n = first; n < first + count; n++) {
        double t = system.time(n);
        system.force(q, t, g[0]);

        copy(q, p, stageQ, stageP);
        half.kickAndApply(stageQ, stageP, h / 2, g[0]);
        system.force(stageQ, t + h / 2, g[1]);

        // The second slope changes only p, which the force does not read.
        copy(q, p, stageQ, stageP);
        half.apply(stageQ, stageP);
        system.force(stageQ, t + h / 2, g[2]);

        half.kickAndApply(stageQ, stageP, h, g[2]);
        system.force(stageQ, t + h, g[3]);

        half.kickAndApply(q, p, h / 6, g[0]);
        kick(p, h / 3, g[1]);
        half.kickAndApply(q, p, h / 3, g[2]);
        kick(p, h / 6, g[3]);
      }
    };
  }

  private static void copy(double[] q, double[] p, double[] toQ, double[] toP) {
    System.arraycopy(q, 0, toQ, 0, q.length);
    System.arraycopy(p, 0, toP, 0, p.length);
  }

  private static void kick(double[] p, double weight, double[] g) {
    for (int k = 0; k < p.length; k++) {
      p[k] += weight * g[k];
    }
  }
}
