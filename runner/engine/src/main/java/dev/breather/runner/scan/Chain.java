package dev.breather.runner.scan;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.engine.CellStorage;
import dev.breather.runner.engine.Engine;
import dev.breather.runner.engine.Request;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.Inheritance;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Heritage;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * Cells of which each starts from the final state of the one before. Without a continuation, each
 * cell is a chain.
 */
record Chain(List<CellStorage> places) implements WorkItem.Product {
  @Override
  public String key() {
    return places.get(places.size() - 1).key();
  }

  @Override
  public boolean exists() {
    return places.stream().allMatch(CellStorage::exists);
  }

  void solve(JobRunner share) {
    Solution before = solve(places.get(0), share);
    for (int i = 1; i < places.size(); i++) {
      CellStorage place = places.get(i);
      synchronized (place) {
        if (before.finished()) {
          place.startFrom(heritage(i, before.job(), share));
          before = solve(place, share);
        } else {
          before = fail(place, "the cell before it in the continuation did not finish");
        }
      }
    }
  }

  private Samples heritage(int index, Job ended, JobRunner share) {
    Cell before = places.get(index - 1).cell();
    Cell cell = places.get(index).cell();
    Heritage heritage =
        new Heritage(
            ended.problem().until(before.job().problem().end()),
            ended.discretization(),
            before.observations().measures(),
            Optional.of(cell.job()).filter(own -> cell.tolerance().isEmpty()),
            index);
    return Inheritance.samples(ended, share.solution(ended).last(), share.environment())
        .inherited(heritage, places.get(index).key());
  }

  /** Chains that begin alike share those places. */
  private static Solution solve(CellStorage place, JobRunner share) {
    synchronized (place) {
      try {
        return new Engine(share).solve(request(place.cell(), Assurance.NONE, place));
      } catch (InputException fault) {
        // The other cells may still be of use.
        return fail(place, String.valueOf(fault.getMessage()));
      }
    }
  }

  private static Solution fail(CellStorage place, String why) {
    return place.keep(Solution.failed(place.cell().job(), new Ending.Threw(why)));
  }

  static Request request(Cell cell, Assurance assurance, CellStorage place) {
    return new Request(
        cell, Request.all(cell, EnumSet.allOf(Quantity.Statistic.class)), assurance, place);
  }
}
