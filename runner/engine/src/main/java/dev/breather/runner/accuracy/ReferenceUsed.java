package dev.breather.runner.accuracy;

import dev.breather.runner.problem.Job;
import java.util.Optional;

/** The reference of a cell: a job, or else the config's formulas. */
public record ReferenceUsed(Optional<Job> job, ErrorKind kind) {
  public String label() {
    return job.map(Job::label).orElse("exact formulas");
  }
}
