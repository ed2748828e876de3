package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Measurer;
import dev.breather.runner.formula.MeasureBook;
import dev.breather.runner.formula.Observable;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.measure.Effort;
import dev.breather.runner.measure.Reading;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Bounds the error of a run whose steps may have passed over a contact with the force. */
final class MissedContacts {
  /** The stages of a method of high order lie at most this share of its step apart. */
  private static final double STAGE = 1.0 / 3;

  private MissedContacts() {}

  /** Of a finished job, whose values are off by about {@code doubt} for other reasons. */
  static NormValues of(Job job, double doubt, ProblemAnalysis analysis, JobRunner runner) {
    if (!analysis.contacts().exist()) {
      return NormValues.ZERO;
    }
    List<State> states = new ArrayList<>(runner.snapshots(job));
    states.add(runner.environment().dynamics(job).initial());
    List<Field> fields = job.problem().fields();
    double missed = 0;
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      DoubleSummaryStatistics values =
          states.stream()
              .flatMapToDouble(state -> Arrays.stream(state.get(field.name())))
              .summaryStatistics();
      double speed =
          states.stream()
              .flatMapToDouble(state -> Arrays.stream(state.get(field.rate())))
              .map(Math::abs)
              .max()
              .orElseThrow();
      Interval seen = new Interval(values.getMin(), values.getMax());
      missed =
          Math.max(
              missed,
              analysis
                  .contacts()
                  .missed(
                      i,
                      seen,
                      () -> reached(job, field, seen, doubt, runner),
                      speed,
                      STAGE * job.clock().step()));
    }
    NormValues motion = Norms.largestMotion(job, runner);
    return missed > 0 && motion.natural() > 0
        ? motion.times(Math.min(1, missed / analysis.ownFrequency() / motion.natural()))
        : NormValues.ZERO;
  }

  /** The values that a field may take between the steps too. */
  private static Interval reached(
      Job job, Field field, Interval seen, double doubt, JobRunner runner) {
    Interval widest = new Interval(seen.lower() - seen.length(), seen.upper() + seen.length());
    if (runner
        .environment()
        .mesh(job.problem(), job.discretization())
        .basis()
        .calculus()
        .isEmpty()) {
      return widest;
    }
    Symbols symbols = job.problem().symbols();
    Map<String, Observable> extremes = new LinkedHashMap<>();
    Stream.of("minimum", "maximum")
        .forEach(
            word ->
                extremes.put(
                    word,
                    Observable.parse(
                        word + "(" + field.name() + ")", Scope.of(Map.of()), symbols)));
    return new Measurer(
            MeasureBook.statistics(extremes, job.problem().start())
                .only(List.of("minimum_min", "maximum_max")),
            Effort.JUDGING,
            job,
            runner)
        .read()
        .map(
            found -> {
              Reading low = Objects.requireNonNull(found.byName().get("minimum_min"));
              Reading high = Objects.requireNonNull(found.byName().get("maximum_max"));
              return new Interval(
                  low.value() - low.doubt() - doubt, high.value() + high.doubt() + doubt);
            })
        .filter(range -> Double.isFinite(range.length()))
        .orElse(widest);
  }
}
