package dev.breather.runner;

import dev.breather.runner.cluster.Request;
import dev.breather.runner.cluster.Submission;
import dev.breather.runner.error.InputException;
import dev.breather.runner.task.Task;
import java.nio.file.Path;
import java.util.List;

/** How to put work on Slurm, as {@code --slurm} does. It is immutable. */
public final class Cluster {
  private final Request request;

  private Cluster(Request request) {
    this.request = request;
  }

  /**
   * The tasks start this bin/breather, and load these plugins. The nodes must see them all.
   *
   * @param sbatch options for every sbatch, such as {@code --time=8:00:00}
   */
  public static Cluster slurm(Path launcher, List<Path> plugins, List<String> sbatch) {
    return new Cluster(
        new Request(launcher, List.copyOf(plugins), List.copyOf(sbatch), Integer.MAX_VALUE));
  }

  /** Queues at most this many jobs in all, counting each task of an array and the report. */
  public Cluster withMaxTasks(int count) {
    if (count < 1) {
      throw new InputException("--max-tasks: '" + count + "' must be 1 or more");
    }
    return new Cluster(new Request(request.launcher(), request.plugins(), request.sbatch(), count));
  }

  Jobs submit(Task<?> task, Output output) {
    return new Jobs(Submission.submit(task, output.destination(), request));
  }

  /** Jobs that have been submitted. */
  public static final class Jobs {
    private final Submission submission;

    private Jobs(Submission submission) {
      this.submission = submission;
    }

    /** Waits until they have left the queue, and returns the tables that the last one printed. */
    public String await() {
      return submission.await();
    }

    /** What was submitted, and how to follow it. */
    @Override
    public String toString() {
      return submission.describe();
    }
  }
}
