package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.StandingWave;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The contract of {@link Space#withWalls}, for each pair of walls that a space accepts. */
final class WallChecks {
  private static final Axis AXIS = new Axis(-1, 2, 64);
  private static final double ROUNDING = 1e-11;
  private static final int MODES = 4;

  private final Space space;
  private final Environment environment;

  WallChecks(Space space, Environment environment) {
    this.space = space;
    this.environment = environment;
  }

  String run() {
    int accepted = 0;
    // These Robin walls pull u back, so that no mode grows.
    for (Wall lower : List.of(Wall.FIXED, Wall.FREE, new Wall(-2, 1))) {
      for (Wall upper : List.of(Wall.FIXED, Wall.FREE, new Wall(0.5, 1))) {
        Optional<Space> other = space.withWalls(lower, upper);
        if (other.isPresent() && !space.walls().equals(List.of(lower, upper))) {
          check(other.get(), lower, upper);
          accepted++;
        }
      }
    }
    return accepted == 0 ? "takes none" : Words.count(accepted, "pair");
  }

  private void check(Space other, Wall lower, Wall upper) {
    String where = "between " + lower + " and " + upper + ", ";
    require(other.walls().equals(List.of(lower, upper)), where + "walls() must give those two");
    require(
        space.withWalls(lower, upper).equals(Optional.of(other)),
        where + "withWalls must give equal spaces each time; a record does");
    Grid grid =
        Grid.of(new Axis(AXIS.lower(), AXIS.upper(), Math.min(AXIS.points(), other.maxPoints())));
    Basis basis = other.basis(grid, environment);
    within(
        SpaceChecks.roundTrip(grid, basis), ROUNDING, where + "toValues must undo toCoefficients");
    within(SpaceChecks.parseval(grid, basis), ROUNDING, where + "Parseval's identity must hold");
    double[] found =
        IntStream.range(0, grid.size())
            .mapToDouble(basis::eigenvalue)
            .sorted()
            .limit(MODES)
            .toArray();
    for (int k = 0; k < found.length; k++) {
      double exact = Math.pow(StandingWave.of(lower, upper, AXIS.length(), k).wavenumber(), 2);
      double allowed = ROUNDING + exact * (1 + exact) * Math.pow(grid.axis(0).spacing(), 2);
      within(
          Math.abs(found[k] - exact),
          allowed,
          where + "the lowest eigenvalues must be right to second order");
    }
  }
}
