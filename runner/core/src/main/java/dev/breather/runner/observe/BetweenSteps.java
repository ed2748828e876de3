package dev.breather.runner.observe;

import dev.breather.runner.formula.Reduction;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.simulation.Bridge;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Simulation;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Adds samples within steps that are so long that the solution could go round unseen in one, as it
 * can where the flow is exact.
 */
final class BetweenSteps {
  /** In the radians of the fastest motion that matters. */
  private static final double LONG_STEP = 2.5;

  private static final double BRIDGE_STEP = 0.4;

  /** Where the whole step is too much to follow, this much of it shows the range of the motion. */
  private static final double GLIMPSE = 4 * Math.PI;

  /** In points times forces: about a second. */
  private static final double MAX_WORK = 4e8;

  /** Takes a state at some time. */
  interface Reader {
    void read(double time, double[] q, double[] p);
  }

  private final Job job;
  private final Bridge bridge;
  private final double rate;
  private final int most;

  private BetweenSteps(Job job, Bridge bridge, double rate, int most) {
    this.job = job;
    this.bridge = bridge;
    this.rate = rate;
    this.most = most;
  }

  /**
   * For a run with so many samples at its steps; none if it needs no more, or they would cost too
   * much.
   */
  static Optional<BetweenSteps> of(
      Job job, Observations observations, Dynamics dynamics, double rate, long samples) {
    // A mode's energy does not swing with its mode.
    boolean swings =
        observations.byName().values().stream()
            .flatMap(observable -> observable.reductions().stream())
            .anyMatch(reduction -> reduction.kind() != Reduction.Kind.MODE_ENERGY);
    if (observations.interval().isPresent() || !swings || job.clock().step() * rate <= LONG_STEP) {
      return Optional.empty();
    }
    Bridge bridge = new Bridge(job, dynamics);
    int most = (int) Math.max(1, SamplePlan.USUAL_SAMPLES / samples);
    double work =
        (double) samples
            * Math.max(most, GLIMPSE / BRIDGE_STEP)
            * bridge.forcesPerStep()
            * (double) job.size();
    return work > Math.max(MAX_WORK, job.work())
        ? Optional.empty()
        : Optional.of(new BetweenSteps(job, bridge, rate, most));
  }

  /** The most samples that it adds to one. */
  int most() {
    return most;
  }

  /**
   * Reads the step that follows the present state: all along if that is cheap, and otherwise at
   * random times.
   */
  void read(Simulation simulation, Reader reader) {
    long done = simulation.stepsDone();
    Stretch stretch = job.clock().stretchOf(done + 1);
    double angle = stretch.step() * rate;
    if (done == job.clock().steps() || angle <= LONG_STEP) {
      return;
    }
    int steps =
        (int) Math.ceil(Math.min(angle, Math.max(GLIMPSE, most * BRIDGE_STEP)) / BRIDGE_STEP);
    double length = Math.min(stretch.step() / steps, BRIDGE_STEP / rate);
    bridge.start(simulation.q(), simulation.p(), stretch, simulation.time(), length, steps);
    SplittableRandom random = new SplittableRandom(done);
    int wanted = most;
    for (int step = 1; step < steps && wanted > 0; step++) {
      bridge.advance(1);
      if (random.nextInt(steps - step) < wanted) {
        reader.read(simulation.time() + step * length, bridge.q(), bridge.p());
        wanted--;
      }
    }
  }
}
