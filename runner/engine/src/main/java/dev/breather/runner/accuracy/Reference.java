package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.State;
import java.util.List;
import java.util.Optional;

/** What some cells are measured against. */
public interface Reference {
  /** A cell's error counts as resolved from this multiple of its uncertainty on. */
  double RESOLVED = 5;

  /** The multiple that automatic references aim for. */
  double TRUSTED = 100;

  /** The jobs that it begins with. */
  List<Job> jobs();

  /** Refines it until it is good enough for these cells, which have run. */
  void settle(List<Cell> cells, JobRunner runner);

  /** Why there is no reference, if there is none. */
  Optional<String> failure();

  /** The error of a finished job, at the times that its problem asks for. */
  NormValues error(Job job);

  /** The error of one of the job's snapshots, if the reference reaches that time. */
  Optional<NormValues> error(Job job, State snapshot);

  /** The estimated error of the reference itself. */
  NormValues ownError();

  ReferenceUsed used();
}
