package dev.breather.runner.accuracy;

import dev.breather.runner.problem.Job;
import java.util.Optional;

/** The reference of a cell: a job, or else the config's formulas or file. */
public record ReferenceUsed(Optional<Job> job, ErrorKind kind, boolean isFile) {
  public ReferenceUsed(Optional<Job> job, ErrorKind kind) {
    this(job, kind, false);
  }

  public String label() {
    return job.map(Job::label).orElse(isFile ? "reference.file" : "exact formulas");
  }
}
