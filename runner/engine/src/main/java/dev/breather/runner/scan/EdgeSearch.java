package dev.breather.runner.scan;

import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Search;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Narrows one gap of a sweep in which a condition changes, and has a witness find the same edge.
 */
final class EdgeSearch {
  /** An error that the steps and the grid add nothing to is this many widths of the bracket. */
  private static final double WIDTHS = 2.5;

  /** Further changes are sought at distances that grow by this factor. */
  private static final double PROBE_RATIO = 5;

  private static final int MAX_TIGHTENINGS = 3;

  private final Trials trials;
  private final Bracket gap;
  private final CellSolution later;
  private final double width;
  private final int threads;
  private final JobRunner runner;

  private EdgeSearch(
      Experiment experiment,
      List<CellSolution> cells,
      List<Integer> pair,
      int threads,
      JobRunner runner) {
    Search.Find find = experiment.search().find().orElseThrow();
    CellSolution earlier = cells.get(pair.get(0));
    later = cells.get(pair.get(1));
    int flipped = holding(find, earlier) ^ holding(find, later);
    trials =
        new Trials(experiment, cells, pair.get(1), Integer.numberOfTrailingZeros(flipped), runner);
    gap = Bracket.of(trials.of(earlier), trials.of(later));
    width = Math.max(find.within() / WIDTHS, 64 * Math.ulp(Math.abs(gap.middle()) + gap.width()));
    this.threads = threads;
    this.runner = runner;
  }

  private static int holding(Search.Find find, CellSolution cell) {
    return find.where().holding(find.where().margins(cell::number));
  }

  /**
   * In the order of the lines, and along each by value, or in a chain's order. Neighbours are the
   * nearest cells that finished.
   */
  static List<Edge> all(
      Experiment experiment,
      Search.Find find,
      List<CellSolution> cells,
      boolean checks,
      JobRunner runner) {
    boolean isChain = experiment.search().chain().equals(OptionalInt.of(find.sweep()));
    IntPredicate holds = i -> find.where().criterion().holds(holding(find, cells.get(i)));
    List<List<Integer>> pairs = new ArrayList<>();
    for (List<Integer> line : experiment.lines(find.sweep())) {
      List<Integer> finished =
          line.stream()
              .filter(i -> cells.get(i).status() == Status.OK)
              .sorted(
                  Comparator.comparingDouble(
                      i -> isChain ? i : find.value().applyAsDouble(cells.get(i).cell())))
              .toList();
      IntStream.range(1, finished.size())
          .filter(i -> holds.test(finished.get(i - 1)) != holds.test(finished.get(i)))
          .forEach(i -> pairs.add(finished.subList(i - 1, i + 1)));
    }
    double memory =
        pairs.stream()
            .mapToDouble(pair -> RunCheck.memory(cells.get(pair.get(1)).cell().job(), runner))
            .max()
            .orElse(1);
    int threads =
        (int) Math.max(1, Math.min(runner.threads(), MemoryEstimate.available() / (4 * memory)));
    return Parallel.map(
        pairs,
        threads,
        pair ->
            new EdgeSearch(experiment, cells, pair, Math.max(1, threads / pairs.size()), runner)
                .edge(checks));
  }

  /** Under a tolerance, it takes the witness's steps and grid for its own while they matter. */
  private Edge edge(boolean checks) {
    Optional<Job> own = later.cell().tolerance().map(any -> later.solution().job());
    Bracket.Narrowed narrowed = gap.narrow(value -> trials.at(value, own), any -> width);
    Bracket found = narrowed.bracket();
    Bracket bracket =
        narrowed.status() != Status.OK || narrowed.isSmooth() ? found : crowd(found, own);
    Edge.Verdict verdict =
        switch (narrowed.status()) {
          case OK -> bracket.equals(found) ? Edge.Verdict.OK : Edge.Verdict.CROWDED;
          case BLEW_UP -> Edge.Verdict.BLEW_UP;
          default -> Edge.Verdict.FAILED;
        };
    boolean isOk = verdict == Edge.Verdict.OK;
    EdgeWitness witness =
        new EdgeWitness(trials, gap, Math.max(width, bracket.width()), threads, runner);
    Optional<EdgeWitness.Verdict> judged =
        checks && gap.width() > 0
            ? witness.judge(bracket, later.solution().job())
            : Optional.empty();
    for (int i = 0;
        i < MAX_TIGHTENINGS
            && isOk
            && own.isPresent()
            && judged.filter(last -> last.error() > 1.01 * WIDTHS * width).isPresent();
        i++) {
      Optional<Bracket> better =
          witness.locate(judged.get().best(), judged.get().bracket(), any -> width);
      Job best = judged.get().best();
      Optional<EdgeWitness.Verdict> again = better.flatMap(tight -> witness.judge(tight, best));
      if (again.isEmpty()) {
        break;
      }
      bracket = better.orElseThrow();
      judged = again;
    }
    return new Edge(
        later.cell(),
        bracket.middle(),
        judged.map(EdgeWitness.Verdict::error).orElse(Double.NaN),
        gap.high().holds(),
        !isOk || judged.isPresent()
            ? verdict
            : checks ? Edge.Verdict.UNCONFIRMED : Edge.Verdict.UNCHECKED);
  }

  /**
   * A bisection sees one change whatever the truth, so this looks for others around it, and spans
   * them.
   */
  private Bracket crowd(Bracket found, Optional<Job> own) {
    List<Bracket.Trial> ends =
        Parallel.map(
            List.of(-1, 1),
            threads,
            side -> {
              Bracket.Trial limit = side < 0 ? gap.low() : gap.high();
              Bracket.Trial end = side < 0 ? found.low() : found.high();
              boolean isOpen = false;
              for (double way = 2 * width;
                  way < Math.abs(limit.at() - found.middle());
                  way *= PROBE_RATIO) {
                Bracket.Trial probe = trials.at(found.middle() + side * way, own);
                end = isOpen ? probe : end;
                isOpen = probe.finished() ? probe.holds() != limit.holds() : isOpen;
              }
              return isOpen ? limit : end;
            });
    return new Bracket(ends.get(0), ends.get(1));
  }
}
