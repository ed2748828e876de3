package dev.breather.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a splitting method as a cycle of fused kick-and-flow stages.
 *
 * <p>To merge stages across steps, it works on a private state that is ahead of the true one by the
 * opening of the next step, and undoes that opening on a copy. So stopping never changes a bit.
 */
final class SplittingStepper implements Stepper {
  /** A kick at a time after the start of the step, then a flow. */
  record Stage(int index, double delay, double kick, Flow flow) {}

  private final Oscillators system;
  private final ModifiedSplitting.Kick source;
  private final double[] q;
  private final double[] p;
  private final double[] g;
  private final Stage[] cycle;
  private final double openingKick;
  private final @Nullable Flow undoOpeningFlow;

  SplittingStepper(
      Oscillators system, double[] flows, double[] kicks, ModifiedSplitting.Kick source) {
    this.system = system;
    this.source = source;
    double step = system.step();
    boolean merges = flows.length != kicks.length;
    boolean opensWithKick = kicks.length > flows.length;
    q = merges ? system.q().clone() : system.q();
    p = merges ? system.p().clone() : system.p();
    g = new double[system.size()];
    openingKick = opensWithKick ? kicks[0] * step : 0;
    undoOpeningFlow = merges ? system.flow(-flows[0] * step) : null;
    cycle = cycle(system, flows, kicks);
    if (opensWithKick) {
      source.force(0, q, system.time(0), g);
    }
    if (merges) {
      system.flow(flows[0] * step).kickAndApply(q, p, openingKick, g);
    }
  }

  static Stage[] cycle(Oscillators system, double[] flows, double[] kicks) {
    int count = Math.min(flows.length, kicks.length);
    int openingFlows = flows.length == kicks.length ? 0 : 1;
    int openingKicks = kicks.length - count;
    double step = system.step();
    double elapsed = openingFlows * flows[0];
    Stage[] cycle = new Stage[count];
    for (int i = 0; i < count; i++) {
      double kick = kicks[i + openingKicks];
      double flow = i + openingFlows < flows.length ? flows[i + openingFlows] : 0;
      if (i == count - 1) {
        kick += openingKicks * kicks[0];
        flow += openingFlows * flows[0];
      }
      cycle[i] = new Stage(i + openingKicks, elapsed * step, kick * step, system.flow(flow * step));
      elapsed += flow;
    }
    return cycle;
  }

  @Override
  public void advance(long first, int count) {
    for (int n = 0; n < count; n++) {
      takeStep(system.time(first + n));
    }
    if (undoOpeningFlow != null) {
      publish(undoOpeningFlow);
    }
  }

  private void takeStep(double t) {
    for (Stage stage : cycle) {
      source.force(stage.index, q, t + stage.delay, g);
      stage.flow.kickAndApply(q, p, stage.kick, g);
    }
  }

  private void publish(Flow undo) {
    double[] trueP = system.p();
    System.arraycopy(q, 0, system.q(), 0, q.length);
    System.arraycopy(p, 0, trueP, 0, p.length);
    undo.apply(system.q(), trueP);
    if (openingKick != 0) {
      for (int k = 0; k < trueP.length; k++) {
        trueP[k] -= openingKick * g[k];
      }
    }
  }

  @Override
  public List<double[]> history() {
    return undoOpeningFlow == null ? List.of() : List.of(q, p);
  }
}
