package dev.breather.runner.engine;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.accuracy.StepSearch;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Finding;
import dev.breather.runner.solution.Solution;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The only way to a result, for every command. */
public record Engine(JobRunner runner) {
  public Solution solve(Request request) {
    Cell cell = request.cell();
    Storage storage = request.storage();
    Solution solution =
        storage
            .find()
            .orElseGet(
                () -> storage.keep(JobRunner.guard(cell.job(), () -> compute(cell, storage))));
    // A search has judged the step and the grid itself.
    if (!solution.finished() || cell.tolerance().isPresent()) {
      return solution;
    }
    if (!request.assurance().equals(Assurance.NONE)) {
      solution = RunCheck.of(cell, solution, request.wanted(), request.assurance(), runner);
    }
    return solution.plus(
        Finding.of(solution.diagnostics(), solution.accuracy().orElse(ErrorEstimate.UNASKED)));
  }

  private Solution compute(Cell cell, Storage storage) {
    if (cell.tolerance().isEmpty()) {
      return storage.simulate(cell, runner);
    }
    JobRunner own = storage.forSearch(runner);
    // The search asks again for the run that it accepts, which is most often its latest.
    Map<Job, Solution> latest = new HashMap<>();
    return StepSearch.run(
        cell,
        own,
        job -> {
          latest.keySet().retainAll(Set.of(job));
          return latest.computeIfAbsent(job, same -> storage.simulate(cell.with(job), own));
        });
  }
}
