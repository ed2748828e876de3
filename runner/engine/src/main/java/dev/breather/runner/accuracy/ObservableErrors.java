package dev.breather.runner.accuracy;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures observables against a run that is finer in time and in space. */
final class ObservableErrors {
  private ObservableErrors() {}

  /**
   * {@code finer} gives such a run, if one can be afforded, with steps that end at the multiples of
   * an interval. Extremes and means depend on when the samples fall, so they need equal times.
   */
  static Solution add(
      Cell cell,
      Solution solution,
      Function<OptionalDouble, Optional<Job>> finer,
      JobRunner runner) {
    double[] times = solution.trajectory().series().get().times();
    double step = cell.job().clock().step();
    double interval = Stretch.after(0, Math.round((times[1] - times[0]) / step), step);
    Optional<Job> aligned = finer.apply(OptionalDouble.of(interval));
    Job job = aligned.or(() -> finer.apply(OptionalDouble.empty())).orElse(null);
    if (job == null) {
      return solution;
    }
    Sampler sampler =
        new Sampler(
            job,
            new Observations(
                cell.observations().byName(),
                OptionalDouble.of(aligned.isPresent() ? interval : job.problem().span())));
    if (!runner.simulate(job, List.of(sampler), Optional.empty()).isSound()) {
      return solution;
    }
    Series series = sampler.series();
    double[] others = series.times();
    boolean sameTimes =
        times.length == others.length
            && IntStream.range(0, times.length)
                .allMatch(i -> Math.abs(times[i] - others[i]) < 1e-6 * step);
    Map<Quantity.Observed, Estimate> estimates = new LinkedHashMap<>(solution.observed());
    estimates.replaceAll(
        (quantity, own) ->
            sameTimes || quantity.statistic() == Quantity.Statistic.END
                ? new Estimate(own.value(), distance(own.value(), quantity.of(series)))
                : own);
    return solution.with(estimates);
  }

  /** A value that only one of the two runs has is as far off as can be. */
  private static double distance(double own, double other) {
    return Double.isNaN(own) == Double.isNaN(other)
        ? Math.abs(own - other)
        : Double.POSITIVE_INFINITY;
  }
}
