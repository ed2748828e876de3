package dev.breather.runner.engine;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.accuracy.ToleranceSearch;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Measurer;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.measure.Readings;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Finding;
import dev.breather.runner.solution.Solution;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The only way to a result, for every command. */
public record Engine(JobRunner runner) {
  public Solution solve(Request request) {
    Cell cell = request.cell();
    Storage storage = request.storage();
    Solution solution =
        storage
            .find()
            .orElseGet(() -> storage.keep(JobRunner.guard(cell.job(), () -> compute(request))));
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

  private Solution compute(Request request) {
    Cell cell = request.cell();
    Storage storage = request.storage();
    if (cell.tolerance().isEmpty()) {
      return simulate(cell, storage, runner);
    }
    JobRunner own = storage.forSearch(runner);
    // The search asks again for the run that it accepts, which is most often its latest.
    Map<Job, Solution> latest = new HashMap<>();
    return ToleranceSearch.run(
        cell,
        request.wanted(),
        own,
        job -> {
          latest.keySet().retainAll(Set.of(job));
          return latest.computeIfAbsent(job, same -> simulate(cell.with(job), storage, own));
        });
  }

  /**
   * A stop is found first, with the measures. The run that is recorded then knows its end, as any
   * other does.
   */
  private static Solution simulate(Cell cell, Storage storage, JobRunner runner) {
    Measures measures = cell.observations().measures();
    if (measures.stop().isEmpty()) {
      return storage.simulate(cell, runner);
    }
    Measurer measurer = new Measurer(measures, cell.job(), runner);
    Optional<Readings> readings = measurer.read();
    Job ended = readings.map(found -> cell.job().until(found.end().value())).orElse(cell.job());
    Solution solution =
        storage.simulate(cell.with(ended).with(cell.observations().withoutMeasures()), runner);
    return solution.finished()
        ? solution.with(readings.map(measurer::estimates).orElse(Map.of()))
        : solution;
  }
}
