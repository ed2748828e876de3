package dev.breather.runner.engine;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.observe.Monitor;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.solution.Solution;
import java.util.Optional;

/** Where the work for a request is kept. It decides nothing about the result. */
public interface Storage {
  /** Among the runner's own jobs, which all cells and references share. */
  static Storage shared(Monitor.Depth depth) {
    return (cell, runner) -> runner.solution(cell.job(), JobRunner.fewStates(cell.job()), depth);
  }

  /** The solution, if it was kept earlier. */
  default Optional<Solution> find() {
    return Optional.empty();
  }

  /** Runs the cell's job, or one that a search proposes, from this place's checkpoints. */
  Solution simulate(Cell cell, JobRunner runner);

  /** The runner for the other runs of a search. */
  default JobRunner forSearch(JobRunner runner) {
    return runner;
  }

  /** Takes a new solution, and returns it as it is kept. */
  default Solution keep(Solution solution) {
    return solution;
  }
}
