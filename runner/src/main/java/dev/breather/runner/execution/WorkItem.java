package dev.breather.runner.execution;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import java.util.function.Consumer;

/**
 * The smallest piece of a {@link Plan}: one job, or one search for a tolerance.
 *
 * @param job for a search, the job that stands in for those that it will run
 * @param search what is sought, in a spelling that never changes; empty for a plain job
 * @param memory the bytes that it needs
 * @param disk the bytes that it leaves
 */
public record WorkItem(
    Job job, String search, double memory, double disk, Consumer<JobRunner> action) {
  /** The steps of a search are unknown, so any guess that is the same for all will do. */
  private static final double SEARCH_STEPS = 1000;

  /** The search for a cell's tolerance. */
  public static WorkItem search(Cell cell, double memory, Consumer<JobRunner> action) {
    String sought =
        Double.toHexString(cell.tolerance().orElseThrow().limit())
            + " "
            + cell.measure().norm().key()
            + " "
            + cell.measure().integral();
    return new WorkItem(cell.job(), sought, memory, Double.NaN, action);
  }

  public boolean isSearch() {
    return !search.isEmpty();
  }

  /** Its cost, in the units of {@link Job#work()}. */
  public double work() {
    return (isSearch() ? SEARCH_STEPS : 1) * job.work();
  }

  /** The name by which other processes know it. */
  public String key(JobStore store) {
    return isSearch() ? store.identity(job).with("tolerance", search).key() : store.key(job);
  }
}
