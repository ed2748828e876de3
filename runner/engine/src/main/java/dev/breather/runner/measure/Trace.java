package dev.breather.runner.measure;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.analysis.Timeline;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.Reductions;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.StepTimes;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.simulation.Bridge;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Simulation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Follows some reductions through a run in continuous time, and hands them on in blocks.
 *
 * <p>Where one polynomial fits their values at the run's own steps, that is all it takes, and it
 * then looks ever less often. Elsewhere a {@link Bridge} goes over the block again in shorter
 * steps.
 */
final class Trace {
  /** Takes the blocks, and says which unsettled ones are worth the work. */
  interface Sink {
    boolean needs(Block block);

    void add(Block block);
  }

  private static final int NODES = Block.INTERVALS + 1;

  /** Samples that lie further apart than this many radians could keep time with the solution. */
  private static final double MAX_ANGLE = 1.5;

  /** With fewer radians, what straight lines fit best is a corner. */
  private static final double FINE_ANGLE = 0.3;

  /** Halving the intervals gains about this much. */
  private static final double GAIN = 1 << Block.INTERVALS;

  /** Jumps are located to this many radians. */
  private static final double LEAST_ANGLE = 1e-11;

  private static final int MAX_BLOCKS_IN_BRIDGE = 1 << 20;

  private final Job job;
  private final Dynamics dynamics;
  private final Sink sink;
  private final Effort effort;
  private final Fidelity fidelity;
  private final Timeline timeline;
  private final StepTimes times;
  private final Detour detour;

  private final double finestTime;
  private final double[] startQ;
  private final double[] startP;

  private double[][] table;

  /**
   * The block under way: its first step, the steps from one value to the next, and the values that
   * it has.
   */
  private long first;

  private long stride = 1;
  private int filled;
  private int calm;
  private int patience = 1;

  /** The work of the bridges: that which aliasing forced, and the rest. */
  private double forced;

  private double spent;

  Trace(Job job, Dynamics dynamics, Reductions reductions, Sink sink, Effort effort) {
    this.job = job;
    this.dynamics = dynamics;
    this.sink = sink;
    this.effort = effort;
    ProblemAnalysis analysis = ProblemAnalysis.of(job, dynamics.environment());
    fidelity = new Fidelity(dynamics, reductions, analysis.reach());
    timeline = analysis.timeline();
    detour = new Detour(job, dynamics, reductions, fidelity);
    times = new StepTimes(job.clock());

    finestTime = reductions.finestTime();
    startQ = new double[dynamics.mesh().size()];
    startP = new double[startQ.length];
    table = new double[reductions.results().size()][NODES];
  }

  private double rate(double time) {
    return Math.max(timeline.rateAt(time), Math.max(1 / finestTime, 1 / job.problem().span()));
  }

  /**
   * The steps that are left of the block's stretch. A rest too short for a block is bridged whole.
   */
  private long left() {
    return job.clock().stretchOf(first + 1).last() - first;
  }

  private long gap() {
    return left() < Block.INTERVALS ? left() : Math.min(stride, left() / Block.INTERVALS);
  }

  /** The step at which it wants the next look. */
  long nextStep() {
    return filled == 0 ? 0 : first == job.clock().steps() ? Long.MAX_VALUE : first + filled * gap();
  }

  void observe(Simulation simulation) {
    boolean isRest = filled > 0 && left() < Block.INTERVALS;
    double time = times.after(simulation.stepsDone());
    int column = isRest ? Block.INTERVALS : filled;
    fidelity.read(time, simulation.q(), simulation.p(), table, column);
    if (filled == 0) {
      fidelity.shake(time, simulation.q(), simulation.p(), rate(time));
    } else if (column < Block.INTERVALS) {
      filled++;
      return;
    } else {
      if (simulation.isTame()) {
        complete(simulation, time, isRest);
      } else {
        salvage();
      }
      double[][] before = table;
      table = new double[before.length][NODES];
      for (int i = 0; i < table.length; i++) {
        table[i][0] = before[i][Block.INTERVALS];
      }
      fidelity.nextBlock();
    }
    first = simulation.isTame() ? simulation.stepsDone() : job.clock().steps();
    filled = 1;
    System.arraycopy(simulation.q(), 0, startQ, 0, startQ.length);
    System.arraycopy(simulation.p(), 0, startP, 0, startP.length);
  }

  /**
   * Follows the solution into a block that the run did not finish, since a stop may lie before a
   * blow-up.
   */
  void salvage() {
    if (filled > 0 && first < job.clock().steps()) {
      bridged(times.after(first), times.after(first + Math.min(left(), Block.INTERVALS * gap())))
          .forEach(sink::add);
      first = job.clock().steps();
    }
  }

  private void complete(Simulation simulation, double to, boolean isRest) {
    double from = times.after(first);
    for (int i = 0; isRest && i < table.length; i++) {
      for (int node = 1; node < Block.INTERVALS; node++) {
        table[i][node] =
            table[i][0] + (table[i][Block.INTERVALS] - table[i][0]) * node / Block.INTERVALS;
      }
    }
    double interval = (to - from) / Block.INTERVALS;
    boolean blind = isRest || interval * rate(from) > MAX_ANGLE;
    double hidden = blind ? Double.POSITIVE_INFINITY : fidelity.hidden(startQ, startP, interval);
    fidelity.see(table);
    Block own = block(from, to, table, hidden);
    boolean wanting = !own.isSettled() && sink.needs(own);
    if (wanting && affords(own, 2 * cost(interval / 2, from))) {
      fidelity.shake(to, simulation.q(), simulation.p(), rate(from));
      spent += 3 * detour.costOfReading();
      own = block(from, to, table, hidden);
      (own.isSettled() ? List.of(own) : joined(bridged(from, to))).forEach(sink::add);
      own = block(from, to, table, hidden);
      wanting = !own.isSettled();
    } else {
      sink.add(own);
    }
    if (!isRest) {
      pace(own, wanting);
    }
  }

  /**
   * Looks more often after a misfit that mattered, and tries to look less often after some calm.
   */
  private void pace(Block block, boolean wanting) {
    boolean easy = true;
    for (int i = 0; i < table.length; i++) {
      easy &= GAIN * block.courses.get(i).misfit() <= fidelity.allowed(i);
    }
    if (wanting) {
      patience = stride > 1 ? Math.min(4 * patience, 256) : patience;
      stride = Math.max(1, 2 * stride / 3);
      calm = 0;
    } else if (easy || ++calm >= patience) {
      stride = easy ? 2 * stride : stride + (stride + 1) / 2;
      calm = 0;
    }
    double step = job.clock().stretchOf(first + 1).step();
    stride = (long) Math.max(1, Math.min((double) stride, MAX_ANGLE / 2 / rate(block.to) / step));
  }

  private Block block(double from, double to, double[][] values, double hidden) {
    double rate = rate(from);
    return new Block(
        from,
        to,
        fidelity.courses(values, hidden, rate * (to - job.problem().start())),
        (to - from) * rate <= FINE_ANGLE * Block.INTERVALS);
  }

  /** Of one bridged block. */
  private double cost(double interval, double time) {
    return detour.cost(job.clock().stretchOf(first + 1), interval, rate(time));
  }

  /**
   * The work is counted and not timed, so that every machine decides alike. Most of it is earned
   * along the run.
   */
  private boolean affords(Block block, double cost) {
    double own = Math.max(1, job.callsPerStep()) * detour.points * (double) job.clock().steps();
    double share = Math.min(1, 0.1 + (block.to - job.problem().start()) / job.problem().span());

    if (block.courses.stream().anyMatch(course -> Double.isInfinite(course.misfit()))) {
      double longest = MAX_ANGLE / rate(block.from);
      double whole = cost(longest, block.from) * timeline.angle() / MAX_ANGLE / Block.INTERVALS;
      return (left() < Block.INTERVALS && block.to - block.from < Block.INTERVALS * longest)
          || whole <= effort.aliased().of(own);
    }
    return spent + cost
        <= (fidelity.isCoarse(block) ? effort.coarse() : effort.fine()).of(share * own)
            + 12 * forced;
  }

  /** The blocks of a more accurate way from the block's start. They end early if that blows up. */
  private List<Block> bridged(double from, double to) {
    Stretch stretch = job.clock().stretchOf(first + 1);
    double rate = rate(from);
    boolean isForced = left() < Block.INTERVALS || (to - from) * rate > MAX_ANGLE * Block.INTERVALS;
    // The way is cut into 2^level parts, so that few lengths of step occur.
    int coarsest =
        Math.max(
            isForced ? 0 : 1,
            Math.getExponent((to - from) * rate / (MAX_ANGLE * Block.INTERVALS)) + 1);
    double whole = stretch.step() * (double) Math.min(left(), Block.INTERVALS * gap());
    double[] q = startQ.clone();
    double[] p = startP.clone();
    List<Block> blocks = new ArrayList<>();
    int level = coarsest;
    for (double done = 0; done < 1; ) {
      double share = Math.scalb(1.0, -level);
      double begin = from + done * (to - from);
      double interval = share * whole / Block.INTERVALS;
      Block block =
          block(
              begin,
              done + share == 1 ? to : from + (done + share) * (to - from),
              detour.cross(q, p, stretch, begin, interval, rate(begin)),
              fidelity.hidden(q, p, interval));
      boolean tame = detour.isTame();
      boolean least =
          interval * rate < LEAST_ANGLE || interval < 256 * Math.ulp(begin) || level >= 50;
      forced += isForced && level == coarsest ? cost(interval, from) : 0;
      spent += cost(interval, from);
      if (!least
          && blocks.size() < MAX_BLOCKS_IN_BRIDGE
          && (!tame
              || (!block.isSettled()
                  && sink.needs(block)
                  && affords(block, 2 * cost(interval / 2, from))))) {
        level++;
        continue;
      }
      if (!tame) {
        break;
      }
      blocks.add(
          least
              ? new Block(
                  block.from,
                  block.to,
                  block.courses.stream().map(Block.Course::located).toList(),
                  true)
              : block);
      System.arraycopy(detour.bridge().q(), 0, q, 0, q.length);
      System.arraycopy(detour.bridge().p(), 0, p, 0, p.length);
      done += share;
      // After a corner, longer blocks are tried wherever they fit in.
      while (level > coarsest
          && done % Math.scalb(2.0, -level) == 0
          && (block.isFine || blocks.size() % 16 == 0)) {
        level--;
        if (interval * rate > FINE_ANGLE / 8) {
          break;
        }
      }
    }
    return blocks;
  }

  /** Tilts the blocks of a bridge so that they end where the run's own steps do. */
  private List<Block> joined(List<Block> blocks) {
    if (blocks.isEmpty()) {
      return blocks;
    }
    Block last = blocks.get(blocks.size() - 1);
    double from = blocks.get(0).from;
    double[] slopes = new double[table.length];
    for (int i = 0; i < table.length; i++) {
      double difference = table[i][Block.INTERVALS] - last.courses.get(i).values()[Block.INTERVALS];
      // A large difference is a jump or a blow-up, which no tilt should spread.
      if (Math.abs(difference) <= fidelity.range(i) / 10) {
        fidelity.learn(i, difference);
        slopes[i] = difference / (last.to - from);
      }
    }
    return blocks.stream().map(block -> block.tilted(from, slopes)).toList();
  }

  /**
   * Coefficients mean the same only in one layout, so the start of the block is saved as values
   * too.
   */
  void save(Encoder out, Simulation simulation) throws IOException {
    out.array(
        new double[] {(double) first, (double) stride, filled, calm, patience, forced, spent});
    for (double[] array : memory()) {
      out.array(array);
    }
    out.whole(simulation.layout());
    for (double[] array : List.of(startQ, startP)) {
      out.array(array);
      out.array(simulation.values(array, 1));
    }
  }

  private List<double[]> memory() {
    return Stream.concat(Arrays.stream(table), fidelity.memory().stream()).toList();
  }

  void restore(Decoder in, Simulation simulation) throws IOException {
    double[] saved = in.array();
    first = (long) saved[0];
    stride = (long) saved[1];
    filled = (int) saved[2];
    calm = (int) saved[3];
    patience = (int) saved[4];
    forced = saved[5];
    spent = saved[6];
    for (double[] array : memory()) {
      in.array(array);
    }
    boolean sameLayout = in.whole() == simulation.layout();
    for (double[] array : List.of(startQ, startP)) {
      in.array(array);
      if (sameLayout) {
        in.skipArray();
      } else {
        in.array(array);
        dynamics.mesh().toCoefficients(array);
      }
    }
  }
}
