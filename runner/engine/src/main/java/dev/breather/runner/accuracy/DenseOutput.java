package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The solution of a finished job at any time, as the measure of less accurate ones. */
final class DenseOutput {
  /** The bridge from a method of low order may take this many of its steps at once. */
  private static final double LOW_ORDER_STEPS = 20;

  private final Job job;
  private final JobRunner runner;

  /** Cells with one step ask for the same times. */
  private final Map<Double, SoftReference<State>> carried = new ConcurrentHashMap<>();

  DenseOutput(Job job, JobRunner runner) {
    this.job = job;
    this.runner = runner;
  }

  /** The states of a finished job at which its error is taken. */
  static List<State> measuredStates(Job job, JobRunner runner) {
    return job.problem().errorAt() == ErrorAt.WORST
        ? runner.snapshots(job)
        : List.of(runner.solution(job).last());
  }

  /** The distance of another finished job: at the end, or else the largest in each norm. */
  NormValues distance(Job other) {
    return largestDistance(other, measuredStates(other, runner));
  }

  private NormValues largestDistance(Job other, List<State> states) {
    BiFunction<State, State, NormValues> distance = Norms.between(other, job, runner.environment());
    return states.stream()
        .map(state -> distance.apply(state, at(state.time())))
        .reduce(NormValues::atLeast)
        .orElseThrow();
  }

  /**
   * The same, and at least the distance of the states that the other kept from a time on: of each,
   * or of one in so many.
   */
  NormValues distanceSince(Job other, double time, int stride) {
    if (time >= other.problem().end() || other.problem().errorAt() != ErrorAt.END) {
      return distance(other);
    }
    List<State> kept =
        runner.snapshots(other).stream().filter(state -> state.time() >= time).toList();
    return largestDistance(
        other,
        IntStream.iterate(kept.size() - 1, i -> i >= 0, i -> i - stride)
            .mapToObj(kept::get)
            .toList());
  }

  NormValues distance(Job other, State state) {
    return Norms.distance(other, state, job, at(state.time()), runner.environment());
  }

  /** How far a time is from the nearest state that was kept. */
  double gap(double time) {
    return Math.abs(nearest(time).time() - time);
  }

  private State nearest(double time) {
    return time == job.problem().end()
        ? runner.solution(job).last()
        : Collections.min(
            runner.snapshots(job),
            Comparator.comparingDouble(state -> Math.abs(state.time() - time)));
  }

  private State at(double time) {
    SoftReference<State> known = carried.get(time);
    State state = known == null ? null : known.get();
    if (state == null) {
      State nearest = nearest(time);
      state = nearest.time() == time ? nearest : carry(nearest, time);
      carried.put(time, new SoftReference<>(state));
    }
    return state;
  }

  /** Other jobs' steps fall between this one's, so a short run of high order bridges the gap. */
  private State carry(State from, double to) {
    Clock clock =
        job.clock()
            .between(
                from.time(),
                to,
                Members.order(job.integrator(), job.problem().damping()) < 4
                    ? LOW_ORDER_STEPS
                    : 0.5);
    Job bridge =
        new Job(
            job.problem().between(from.time(), to),
            job.discretization(),
            TwoScales.isUsedBy(job)
                ? job.integrator()
                : Methods.highOrder(job.problem(), runner.environment().registry()),
            clock);
    return new Simulation(bridge, runner.environment().dynamics(bridge), from.copy())
        .run(List.of())
        .state();
  }
}
