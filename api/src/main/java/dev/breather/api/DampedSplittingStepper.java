package dev.breather.api;

import dev.breather.api.SplittingStepper.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link SplittingStepper} for a damped system. Its private state is ahead in the same way. But
 * undoing the opening would magnify rounding by exp(γh), so a copy branches off before the last
 * stage instead, and takes only the part of it that closes the step.
 */
final class DampedSplittingStepper implements Stepper {
  /** The source of what a kick adds to p. */
  interface Kicks {
    void evaluate(int index, double[] q, double[] p, double t);

    /** The mean of p′ over a kick from that state, in an array that the next call may overwrite. */
    double[] mean(double duration);
  }

  /** For damping that is in the flow. */
  static final class PlainKicks implements Kicks {
    private final ModifiedSplitting.Kick source;
    private final double[] g;

    PlainKicks(Oscillators system, ModifiedSplitting.Kick source) {
      this.source = source;
      g = new double[system.size()];
    }

    @Override
    public void evaluate(int index, double[] q, double[] p, double t) {
      source.force(index, q, t, g);
    }

    @Override
    public double[] mean(double duration) {
      return g;
    }
  }

  /** For damping that is not. */
  static final class ExactKicks implements Kicks {
    private final DampedForce force;
    private final double[] mean;

    ExactKicks(Oscillators system) {
      force = system.dampedForce();
      mean = new double[system.size()];
    }

    @Override
    public void evaluate(int index, double[] q, double[] p, double t) {
      force.evaluate(q, p, t);
    }

    @Override
    public double[] mean(double duration) {
      force.writeMean(duration, mean);
      return mean;
    }
  }

  private final Oscillators system;
  private final Kicks source;
  private final boolean merges;
  private final double[] q;
  private final double[] p;
  private final Stage[] cycle;
  private final double closingKick;
  private final @Nullable Flow closingFlow;

  DampedSplittingStepper(Oscillators system, double[] flows, double[] kicks, Kicks source) {
    this.system = system;
    this.source = source;
    double step = system.step();
    merges = flows.length != kicks.length;
    q = merges ? system.q().clone() : system.q();
    p = merges ? system.p().clone() : system.p();
    cycle = SplittingStepper.cycle(system, flows, kicks);
    closingKick = kicks[kicks.length - 1] * step;
    closingFlow = flows.length > kicks.length ? system.flow(flows[flows.length - 1] * step) : null;
    if (kicks.length > flows.length) {
      double kick = kicks[0] * step;
      source.evaluate(0, q, p, system.time(0));
      system.flow(flows[0] * step).kickAndApply(q, p, kick, source.mean(kick));
    } else if (merges) {
      system.flow(flows[0] * step).apply(q, p);
    }
  }

  @Override
  public void advance(long first, int count) {
    for (int n = 0; n < count; n++) {
      takeStep(system.time(first + n), merges && n == count - 1);
    }
  }

  private void takeStep(double t, boolean publishes) {
    for (int i = 0; i < cycle.length; i++) {
      Stage stage = cycle[i];
      source.evaluate(stage.index(), q, p, t + stage.delay());
      if (publishes && i == cycle.length - 1) {
        publish();
      }
      stage.flow().kickAndApply(q, p, stage.kick(), source.mean(stage.kick()));
    }
  }

  private void publish() {
    double[] trueP = system.p();
    double[] mean = source.mean(closingKick);
    System.arraycopy(q, 0, system.q(), 0, q.length);
    for (int k = 0; k < trueP.length; k++) {
      trueP[k] = p[k] + closingKick * mean[k];
    }
    if (closingFlow != null) {
      closingFlow.apply(system.q(), trueP);
    }
  }

  @Override
  public List<double[]> history() {
    return merges ? List.of(q, p) : List.of();
  }
}
