package dev.breather.runner.scan;

import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.accuracy.SpotCheck;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.JobStore;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Series;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Measures a few cells with a fixed step, and their observables, against more accurate runs. */
final class Checks {
  private final JobRunner runner;
  private final boolean asked;
  private final Warnings warnings;

  Checks(JobRunner runner, boolean asked, Warnings warnings) {
    this.warnings = warnings;
    this.runner = asked ? runner : runner.unwatched();
    this.asked = asked;
  }

  /** Checks as many of the chosen cells as the budget pays for, and the first in any case. */
  Map<Integer, ScanAccuracy.Check> of(List<ScanCell> cells, Map<Integer, String> chosen) {
    if (chosen.isEmpty()) {
      return Map.of();
    }
    List<Integer> indices = List.copyOf(chosen.keySet());
    double budget = SpotCheck.budget(cells.stream().map(cell -> cell.cell().job()).toList());
    Cell hardest = cells.get(indices.get(0)).cell();
    double usual =
        asked ? 0 : guard(hardest, () -> new SpotCheck(hardest, runner).usualWork(), why -> 0.0);
    List<Integer> taken =
        indices.subList(0, (int) Math.max(1, Math.min(indices.size(), budget / usual)));
    OptionalDouble limit =
        asked ? OptionalDouble.empty() : OptionalDouble.of(SpotCheck.share(budget, taken.size()));
    double memory =
        taken.stream()
            .mapToDouble(i -> RunCheck.memory(cells.get(i).cell().job(), runner))
            .max()
            .orElseThrow();
    int threads =
        (int) Math.max(1, Math.min(runner.threads(), MemoryEstimate.available() / (4 * memory)));
    List<ScanAccuracy.Check> checks =
        Parallel.map(
            taken, threads, i -> check(cells.get(i), Objects.requireNonNull(chosen.get(i)), limit));
    Map<Integer, ScanAccuracy.Check> byIndex = new LinkedHashMap<>();
    for (int i = 0; i < taken.size(); i++) {
      byIndex.put(taken.get(i), checks.get(i));
    }
    return byIndex;
  }

  /** Whatever stands in the way of a check leaves the cell unchecked, and the scan whole. */
  private <T> T guard(Cell cell, Supplier<T> action, Function<String, T> otherwise) {
    double memory = RunCheck.memory(cell.job(), runner);
    if (memory > MemoryEstimate.available()) {
      return otherwise.apply("a check needs " + Numbers.bytes(memory) + " of memory");
    }
    try {
      return Failures.guard(action, thrown -> otherwise.apply(cell.job().describe(thrown)));
    } catch (InputException impossible) {
      return otherwise.apply(String.valueOf(impossible.getMessage()));
    }
  }

  private ScanAccuracy.Check check(ScanCell result, String reason, OptionalDouble limit) {
    Cell cell = result.cell();
    return guard(
        cell,
        () -> {
          SpotCheck check = new SpotCheck(cell, runner);
          ErrorEstimate estimate = check.estimate(limit, warnings);
          boolean comparable =
              estimate.verdict() == ErrorEstimate.Verdict.VERIFIED
                  && estimate.remark().isEmpty()
                  && !cell.observations().isEmpty();
          return new ScanAccuracy.Check(
              cell,
              reason,
              estimate,
              comparable ? guard(cell, () -> gaps(result, check), why -> Map.of()) : Map.of());
        },
        why -> new ScanAccuracy.Check(cell, reason, ErrorEstimate.notChecked(why), Map.of()));
  }

  /**
   * Extremes and means depend on when the samples fall, so they are compared only at equal times.
   */
  private Map<String, ScanCell.Values> gaps(ScanCell result, SpotCheck check) {
    double[] times = result.series().get().times();
    Problem problem = result.cell().job().problem();
    double step = result.cell().job().clock().step();
    double interval = Stretch.after(0, Math.round((times[1] - times[0]) / step), step);
    Optional<Job> aligned = check.finerRun(OptionalDouble.of(interval));
    Job job = aligned.or(() -> check.finerRun(OptionalDouble.empty())).orElse(null);
    if (job == null) {
      return Map.of();
    }
    Sampler sampler =
        new Sampler(
            job,
            new Observations(
                result.cell().observations().byName(),
                OptionalDouble.of(aligned.isPresent() ? interval : problem.span())));
    Observer stopper =
        new Observer() {
          @Override
          public void afterBurst(Simulation simulation) {
            runner.store().ifPresent(JobStore::requireRunning);
          }
        };
    if (!runner.simulate(job, List.of(sampler, stopper), Optional.empty()).failure().isEmpty()) {
      return Map.of();
    }
    Series finer = sampler.series();
    double[] others = finer.times();
    boolean sameTimes =
        times.length == others.length
            && IntStream.range(0, times.length)
                .allMatch(i -> Math.abs(times[i] - others[i]) < 1e-6 * step);
    Map<String, ScanCell.Values> gaps = new LinkedHashMap<>();
    result
        .values()
        .forEach(
            (name, own) ->
                gaps.put(
                    name,
                    new ScanCell.Values(
                        gap(own.end(), finer.end(name)),
                        sameTimes ? gap(own.min(), finer.min(name)) : Double.NaN,
                        sameTimes ? gap(own.max(), finer.max(name)) : Double.NaN,
                        sameTimes ? gap(own.mean(), finer.mean(name)) : Double.NaN)));
    return gaps;
  }

  /** A value that only one of the two runs has is as far off as can be. */
  private static double gap(double own, double other) {
    return Double.isNaN(own) == Double.isNaN(other)
        ? Math.abs(own - other)
        : Double.POSITIVE_INFINITY;
  }
}
