package dev.breather.runner.execution;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The smallest piece of a {@link Plan}: one job, or one search for a tolerance.
 *
 * @param job for a search, the job that stands in for those that it will run
 * @param search what is sought, in a spelling that never changes; empty for a plain job
 * @param memory the bytes that it needs
 * @param disk the bytes that it leaves
 * @param product what it stores, if that is not the solutions of its jobs
 */
public record WorkItem(
    Job job,
    String search,
    double memory,
    double disk,
    Consumer<JobRunner> action,
    Optional<Product> product) {
  /** A result that an item keeps in its own way. */
  public interface Product {
    String key();

    boolean exists();
  }

  public WorkItem(Job job, String search, double memory, double disk, Consumer<JobRunner> action) {
    this(job, search, memory, disk, action, Optional.empty());
  }

  public WorkItem making(Product own, double bytes) {
    return new WorkItem(job, search, memory, bytes, action, Optional.of(own));
  }

  /** Whether it is the solution of one job, for which the runner itself sets memory aside. */
  boolean isPlain() {
    return !isSearch() && product.isEmpty();
  }

  /** Whether its result is known to be there. Only its own run tells that of a study's search. */
  public boolean isDone(JobRunner runner) {
    return product.map(Product::exists).orElseGet(() -> !isSearch() && runner.has(job));
  }

  /** The steps of a search are unknown, so any guess that is the same for all will do. */
  private static final double SEARCH_STEPS = 1000;

  /** A cell's job, or the search for its tolerance, whose files are not known beforehand. */
  public static WorkItem of(Cell cell, double memory, double disk, Consumer<JobRunner> action) {
    return cell.tolerance().isPresent()
        ? new WorkItem(cell.job(), sought(cell), memory, Double.NaN, action)
        : new WorkItem(cell.job(), "", memory, disk, action);
  }

  /** A cell's tolerance and its norm. */
  public static String sought(Cell cell) {
    return Double.toHexString(cell.tolerance().orElseThrow().limit())
        + " "
        + cell.measure().norm().key()
        + " "
        + cell.measure().integral()
        + cell.tolerance().orElseThrow().extras();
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
    if (product.isPresent()) {
      return product.get().key();
    }
    return isSearch() ? store.identity(job).with("tolerance", search).key() : store.key(job);
  }
}
