package dev.breather.runner.accuracy;

import dev.breather.api.Integrator;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How to compute a reference. Cells with equal recipes share one.
 *
 * @param first the job to begin with
 * @param time what is done about the reference's error in time
 * @param grid what is done about its error in space
 */
record ReferencePlan(Job first, ReferencePlan.Care time, ReferencePlan.Care grid) {

  enum Care {
    /** The cells have the same error, so it drops out. */
    SHARED,
    /** The config fixes it; Breather estimates the error. */
    CHECKED,
    /** Breather refines until the error is small enough. */
    REFINED
  }

  /**
   * What varies among the cells of one problem, and whether each cell's reference has its own
   * points.
   *
   * @param longest the problem up to the latest end of any cell
   */
  record Spread(
      boolean steps,
      boolean grids,
      boolean spaces,
      boolean referencesFollow,
      Discretization finest,
      Problem longest) {
    static Spread of(List<Cell> cells) {
      List<Discretization> grids =
          cells.stream().map(cell -> cell.job().discretization()).distinct().toList();
      return new Spread(
          cells.stream().map(cell -> cell.job().clock()).distinct().count() > 1,
          grids.size() > 1,
          grids.stream().map(grid -> grid.withPoints(List.of())).distinct().count() > 1,
          cells.stream()
                  .allMatch(
                      cell ->
                          cell.reference() instanceof ReferenceChoice.Computed choice
                              && choice
                                  .points()
                                  .equals(Optional.of(cell.job().discretization().points())))
              && grids.stream().map(Discretization::points).distinct().count() == grids.size(),
          grids.stream().reduce(Discretization::covering).orElseThrow(),
          cells.stream()
              .map(cell -> cell.job().problem())
              .max(Comparator.comparingDouble(Problem::end))
              .orElseThrow());
    }
  }

  static ReferencePlan of(
      Job cell, ReferenceChoice.Computed choice, Spread spread, Registry registry) {
    Discretization own = cell.discretization();
    Discretization discretization = own.withSpace(choice.space().orElse(own.space()));
    Care grid;
    if (choice.points().isPresent()) {
      discretization = discretization.withPoints(choice.points().get());
      grid =
          (spread.grids && !spread.referencesFollow) || !discretization.equals(own)
              ? Care.CHECKED
              : Care.SHARED;
    } else if (spread.grids || !discretization.equals(own)) {
      discretization =
          GridCheck.withinLimits(
              spread.finest,
              (spread.spaces ? discretization.aliased() : discretization)
                  .withPoints(spread.finest.scaled(2).points()));
      grid = Care.REFINED;
    } else {
      grid = Care.SHARED;
    }
    Supplier<Loaded<Integrator>> usual = () -> Methods.highOrder(cell.problem(), registry);
    Loaded<Integrator> stated =
        choice
            .integrator()
            .orElseGet(
                () ->
                    cell.integrator().provider().converges() && Outside.of(cell).isEmpty()
                        ? cell.integrator()
                        : usual.get());
    // A method with a stability limit could not take the cell's step on a finer grid.
    boolean gridAlone =
        grid != Care.SHARED
            && !spread.steps
            && !spread.spaces
            && discretization.space().equals(own.space())
            && Double.isInfinite(stated.provider().stabilityLimit());
    if (choice.clock().isPresent()) {
      Clock given = choice.clock().get();
      Clock clock =
          given.end() == spread.longest.end()
              ? given
              : Clock.reaching(given.step(), spread.longest);
      Job first = new Job(spread.longest.until(clock.end()), discretization, stated, clock);
      return new ReferencePlan(
          first,
          grid != Care.SHARED && !spread.steps && first.equals(cell.with(discretization))
              ? Care.SHARED
              : Care.CHECKED,
          grid);
    }
    if (gridAlone && stated.equals(cell.integrator())) {
      return new ReferencePlan(cell.with(discretization), Care.SHARED, grid);
    }
    Job first =
        new Job(
            spread.longest,
            discretization,
            choice.integrator().orElseGet(usual),
            Clock.dividing(spread.longest, 1));
    return new ReferencePlan(first, Care.REFINED, grid);
  }

  ErrorKind kind() {
    return grid == Care.SHARED
        ? ErrorKind.TIME
        : time == Care.SHARED ? ErrorKind.SPACE : ErrorKind.TOTAL;
  }
}
