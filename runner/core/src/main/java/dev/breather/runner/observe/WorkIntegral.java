package dev.breather.runner.observe;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.RunningIntegral.Estimate;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.simulation.Power;
import java.io.IOException;

/**
 * Integrates a simulation's {@link Power} over time. The steps at which it samples depend neither
 * on the end nor on any other observer.
 */
final class WorkIntegral {
  /** Every step is sampled while that takes no time to speak of, and as a stretch begins. */
  private static final long DENSE_WORK = 1 << 21;

  private static final long DENSE_STEPS = 64;

  /** Otherwise this many forces lie between samples. One costs 1 to 3, with the pause for it. */
  private static final int CALLS_PER_SAMPLE = 6;

  /** Once in this many samples, it looks for what the samples miss. */
  private static final int CHECK_EVERY = 17;

  /** The check's own sample is judged when it stands in the middle of the latest ones. */
  private static final int CHECK_DELAY = 6;

  private final Clock clock;
  private final boolean lifted;
  private final long denseSteps;
  private final int sparseStride;
  private Span span;
  private RunningIntegral open = new RunningIntegral();
  private Estimate closed = Estimate.ZERO;
  private double between;
  private double unseenRate;
  private double missed;
  private double lost;
  private double furthest;

  /** The steps from first to last of one stretch, which are sampled evenly. */
  private record Span(Stretch stretch, long first, long last, int stride) {
    double spacing() {
      return stride * stretch.step();
    }

    /** Never across a switch. */
    double time(long step) {
      double time = stretch.start() + (double) (step - stretch.first()) * stretch.step();
      return Math.max(stretch.earliest(), Math.min(stretch.latest(), time));
    }
  }

  WorkIntegral(Job job) {
    clock = job.clock();
    lifted = job.problem().isLifted();
    denseSteps = DENSE_WORK / job.size();
    int calls = Math.max(1, job.callsPerStep());
    sparseStride = (CALLS_PER_SAMPLE + calls - 1) / calls;
    span = spanAfter(0);
  }

  private Span spanAfter(long step) {
    Stretch stretch = clock.stretchOf(step + 1);
    long last = stretch.last() == clock.steps() ? Long.MAX_VALUE : stretch.last();
    long dense =
        sparseStride == 1
            ? last
            : Math.min(last, Math.max(denseSteps, stretch.first() + DENSE_STEPS));
    return step < dense
        ? new Span(stretch, stretch.first(), dense, 1)
        : new Span(stretch, dense, last, sparseStride);
  }

  /** The first step from this one on that it must see. It has seen all earlier ones. */
  long nextStep(long from) {
    long index = (from - span.first + span.stride - 1) / span.stride;
    long sample = span.first + index * span.stride;
    return Math.min(span.last, isChecked(index) && sample > from ? sample - 1 : sample);
  }

  /** Whether the step before this sample is looked at too. That shows a swing in time with them. */
  private boolean isChecked(long index) {
    return span.stride > 1 && index > 0 && index % CHECK_EVERY == CHECK_DELAY;
  }

  void observe(long step, Power power) {
    long index = (step - span.first) / span.stride;
    if (span.first + index * span.stride == step) {
      sample(step, index, power);
    } else {
      between = rate(step, power);
    }
    if (step == span.last) {
      closed = upTo(step, power);
      missed = 0;
      open = new RunningIntegral();
      span = spanAfter(step);
      sample(step, 0, power);
    }
  }

  private double rate(long step, Power power) {
    return power.supply(span.time(step)) - power.loss(span.time(step));
  }

  private void sample(long step, long index, Power power) {
    double time = span.time(step);
    double loss = power.loss(time);
    open.add(power.supply(time) - loss);
    double unseenBefore = unseenRate;
    if (index % CHECK_EVERY == 0) {
      unseenRate = power.unseen(time, span.stretch.step());
      missed += index == 0 ? 0 : CHECK_EVERY * Math.max(0, unseenRate - unseenBefore);
    }
    if (isChecked(index - CHECK_DELAY)) {
      missed += 2 * CHECK_EVERY * Math.abs(between - open.before(CHECK_DELAY + 1.0 / span.stride));
    }
    if (index > 0) {
      missed += unseenBefore;
      lost += Math.abs(span.spacing() * loss);
      furthest = Math.max(furthest, Math.abs(closed.value() + span.spacing() * open.sum()));
    }
  }

  /** The integral up to the step at which the simulation stands. */
  Estimate upTo(long step, Power power) {
    Estimate sum = open.total().plus(new Estimate(0, missed));
    long past = (step - span.first) % span.stride;
    if (past > 0) {
      sum = sum.plus(open.beyond((double) past / span.stride, rate(step, power)));
    }
    return closed.plus(sum.times(span.spacing()));
  }

  /**
   * The most energy that has moved: all that damping took, or the largest net change unless a lift
   * inflates that.
   */
  double turnover() {
    return lifted ? lost : Math.max(lost, furthest);
  }

  void save(Encoder out) throws IOException {
    out.array(
        new double[] {closed.value(), closed.doubt(), between, unseenRate, missed, lost, furthest});
    open.save(out);
  }

  /** A checkpoint comes before the look at its own step. */
  void restore(Decoder in, long steps) throws IOException {
    double[] saved = new double[7];
    in.array(saved);
    closed = new Estimate(saved[0], saved[1]);
    between = saved[2];
    unseenRate = saved[3];
    missed = saved[4];
    lost = saved[5];
    furthest = saved[6];
    open.restore(in);
    span = spanAfter(steps - 1);
  }
}
