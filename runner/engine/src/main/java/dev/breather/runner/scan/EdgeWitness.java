package dev.breather.runner.scan;

import dev.breather.runner.accuracy.Sharpening;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.Status;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Finds an edge again with ever smaller steps, and then on ever finer grids, until it stays.
 *
 * @param gap between the listed cells
 * @param width below which brackets are not told apart
 */
record EdgeWitness(Trials trials, Bracket gap, double width, int threads, JobRunner runner) {
  private static final int MAX_RUNGS = 7;
  private static final int MAX_GRIDS = 3;

  /** An edge that keeps moving, but only within this share of the gap, has met its rounding. */
  private static final double JITTER = 1e-6;

  /**
   * The error of a bracket's middle.
   *
   * @param best the most accurate job that was needed
   * @param bracket where that has the edge
   */
  record Verdict(double error, Job best, Bracket bracket) {}

  private record Sighting(Job job, Bracket bracket) {}

  /**
   * The last two of some ever more accurate sightings, and how far the truth may be from where they
   * began.
   */
  private record Settled(Sighting before, Sighting last, double error) {}

  /** Empty if the edge is not found again, or does not stay. */
  Optional<Verdict> judge(Bracket own, Job job) {
    Sharpening sharpening = new Sharpening(runner);
    Optional<Settled> inTime =
        settle(
            own,
            Optional.empty(),
            Stream.iterate(sharpening.first(job), sharpening::withSmallerSteps)
                .limit(MAX_RUNGS)
                .toList(),
            sharpening.isErratic(job) ? 2 : 1);
    if (inTime.isEmpty() || job.discretization().isLattice()) {
      return inTime.map(
          time -> new Verdict(own.width() / 2 + time.error, time.last.job, time.last.bracket));
    }
    Settled time = inTime.get();
    Job coarse = time.before.job;
    List<Job> grids =
        Stream.iterate(
                sharpening.onFinerGrid(coarse),
                Optional::isPresent,
                fine -> fine.flatMap(sharpening::onFinerGrid))
            .limit(MAX_GRIDS)
            .map(Optional::orElseThrow)
            .toList();
    return settle(time.before.bracket, Optional.of(time.before), grids, 1)
        .map(
            space ->
                new Verdict(
                    own.width() / 2 + time.error + space.error,
                    time.last.job.with(space.before.job.discretization()),
                    space.last.bracket));
  }

  /**
   * It takes so many agreements in a row. A job that does not find the edge may be too coarse, so
   * the next is tried once.
   */
  private Optional<Settled> settle(
      Bracket from, Optional<Sighting> first, List<Job> jobs, int agreements) {
    ToDoubleFunction<Bracket> shift = bracket -> Math.abs(bracket.middle() - from.middle());
    Optional<Sighting> before = first;
    Optional<Settled> jittering = Optional.empty();
    double earlierSpan = 0;
    int agreed = 0;
    int misses = 0;
    for (Job job : jobs) {
      Optional<Sighting> seen =
          locate(
                  job,
                  before.map(Sighting::bracket).orElse(from),
                  bracket -> Math.max(width, shift.applyAsDouble(bracket) / 8))
              .map(bracket -> new Sighting(job, bracket));
      if (seen.isEmpty() && ++misses > 1) {
        return Optional.empty();
      }
      agreed = seen.isPresent() ? agreed : 0;
      if (seen.isPresent() && before.isPresent()) {
        Bracket last = seen.get().bracket;
        double span = last.widthWith(before.get().bracket);
        double moved = shift.applyAsDouble(last);
        double doubt = span > last.width() ? 2 * span : span;
        agreed = span <= Math.max(2 * width, moved / 2) ? agreed + 1 : 0;
        if (agreed == agreements) {
          return Optional.of(
              new Settled(
                  before.get(),
                  seen.get(),
                  moved + Math.max(doubt, agreements > 1 ? earlierSpan : 0)));
        }
        jittering =
            Optional.of(
                    new Settled(before.get(), seen.get(), moved + 3 * Math.max(span, earlierSpan)))
                .filter(wandering -> wandering.error < JITTER * gap.width());
        earlierSpan = span;
      }
      before = seen;
    }
    return jittering;
  }

  /**
   * Where a job has the edge: in a bracket, or the nearest one beside it, up to a gap's width
   * beyond the gap.
   */
  Optional<Bracket> locate(Job job, Bracket near, ToDoubleFunction<Bracket> target) {
    DoubleFunction<Bracket.Trial> trial = value -> trials.at(value, Optional.of(job));
    List<Bracket.Trial> ends =
        Parallel.map(List.of(near.low().at(), near.high().at()), threads, trial::apply);
    boolean rises = ends.get(1).holds() == gap.low().holds();
    Bracket.Trial inner = ends.get(rises ? 0 : 1);
    Bracket.Trial outer = ends.get(rises ? 1 : 0);
    double limit = rises ? gap.high().at() + gap.width() : gap.low().at() - gap.width();
    double way = Math.max(width, near.width());
    while (inner.finished()
        && outer.finished()
        && inner.holds() == outer.holds()
        && outer.at() != limit) {
      // The secant through the margins tells how far a smooth one has to go.
      double secant =
          Math.abs(outer.at() - inner.at()) * outer.margin() / (inner.margin() - outer.margin());
      way =
          secant > 0 && Double.isFinite(secant)
              ? Math.max(way, Math.min(1.2 * secant, 100 * way))
              : way;
      inner = outer;
      outer =
          trial.apply(
              rises ? Math.min(limit, inner.at() + way) : Math.max(limit, inner.at() - way));
      way *= 4;
    }
    Bracket found = Bracket.of(inner, outer);
    return inner.finished()
            && outer.finished()
            && found.low().holds() == gap.low().holds()
            && found.high().holds() == gap.high().holds()
        ? Optional.of(found.narrow(trial, target))
            .filter(narrowed -> narrowed.status() == Status.OK)
            .map(Bracket.Narrowed::bracket)
        : Optional.empty();
  }
}
