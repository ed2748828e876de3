package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.Destination;
import java.nio.file.Files;

/** Protects a folder whose jobs may still be in the queue, where no lock shows them. */
public final class QueueGuard {
  private QueueGuard() {}

  /** Refuses the folder unless its jobs are known to have ended. */
  public static void requireIdle(Destination destination) {
    requireIdle(destination, Slurm.installed());
  }

  static void requireIdle(Destination destination, Slurm slurm) {
    SlurmFiles files = SlurmFiles.of(destination.folder());
    if (!Files.isDirectory(files.folder())) {
      return;
    }
    JobIds jobs = JobIds.parse(SlurmFiles.read(files.jobIds()).orElse(""));
    // The table is the last thing that the last job writes.
    if (jobs.ids().isEmpty() || Files.exists(files.table())) {
      return;
    }
    String wayOut = "If you know that they have ended, delete " + files.jobIds();
    String doubt = "cannot tell whether " + destination.folder() + " still has Slurm jobs";
    if (!jobs.isWellFormed()) {
      throw new InputException(doubt + ", since their list is damaged. " + wayOut);
    }
    Slurm.Status status = slurm.status(jobs);
    if (status.state() == Slurm.State.QUEUED) {
      throw new InputException(
          destination.folder()
              + " still has Slurm jobs; wait for them, or run: "
              + JobIds.asTyped(jobs.scancel()));
    }
    if (status.state() == Slurm.State.NO_SLURM && destination.mode() == ResultFolder.Mode.RESUME) {
      // The folder was probably copied from the cluster, and resuming deletes nothing.
      Log.warn(doubt + ", since " + status.said() + "; going on without them");
    } else if (status.state() != Slurm.State.ENDED) {
      throw new InputException(
          doubt
              + ", so nothing was changed; try again when squeue answers. "
              + wayOut
              + "\n"
              + status.said().indent(2));
    }
  }
}
