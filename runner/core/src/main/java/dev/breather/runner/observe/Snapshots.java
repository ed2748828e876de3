package dev.breather.runner.observe;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Keeps a few states from along the way, and the final one. */
public final class Snapshots implements Observer.Saved {
  private static final int MAX_STATES = 32;

  /** Some of the uneven times fall on the same step, and at least 200 must be left. */
  private static final int STATES_FOR_WORST = 256;

  private static final int POINTS_KEPT = 1 << 16;

  private final Job job;
  private final Schedule schedule;
  private List<State> states = new ArrayList<>();

  public Snapshots(Job job, int count) {
    this.job = job;
    long steps = job.clock().steps();
    if (job.problem().errorAt() == ErrorAt.END) {
      schedule = Schedule.spread(count, job.clock());
    } else {
      Schedule dense =
          steps <= count ? Schedule.every(1, steps) : Schedule.uneven(count - 1, steps);
      schedule = from -> dense.next(Math.max(1, from));
    }
  }

  /** How many are worth keeping, if the job has that many steps. */
  public static int count(Job job) {
    if (job.problem().errorAt() == ErrorAt.WORST) {
      return STATES_FOR_WORST;
    }
    return Integer.highestOneBit((int) Math.max(1, Math.min(MAX_STATES, POINTS_KEPT / job.size())));
  }

  /**
   * How many it takes, beside the final state, to judge the cell's run. A tolerance also bounds the
   * times that measures read.
   */
  public static int toJudge(Cell cell) {
    boolean throughout = cell.tolerance().isPresent() && !cell.observations().measures().isEmpty();
    return throughout || cell.job().problem().errorAt() == ErrorAt.WORST ? count(cell.job()) : 0;
  }

  public List<State> states() {
    return states;
  }

  @Override
  public void start(Simulation simulation) {
    // A checkpoint that was given up half-way may have left some.
    if (simulation.stepsDone() == 0) {
      states.clear();
    }
  }

  @Override
  public long nextStep(long from) {
    return schedule.next(from);
  }

  @Override
  public void observe(Simulation simulation) {
    states.add(simulation.state());
  }

  @Override
  public String name() {
    return "snapshots";
  }

  @Override
  public void save(Encoder out) throws IOException {
    State.write(states, out);
  }

  @Override
  public void restore(Decoder in, long steps) throws IOException {
    states = State.read(job.problem().fields(), in);
  }
}
