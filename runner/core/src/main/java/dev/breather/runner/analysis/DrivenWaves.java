package dev.breather.runner.analysis;

import dev.breather.api.Grid;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Frequencies;
import dev.breather.runner.simulation.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The waves that inputs make by varying in time. A wall that swings at the frequency Ω sends out
 * waves of that frequency, and a force whose slope swings at Ω makes those of Ω/2 grow. Two grids
 * that both lack them agree with each other, and are both wrong.
 */
final class DrivenWaves {
  /** A pump matters once it has multiplied its waves by e to this power. */
  private static final double NOTABLE_GROWTH = 0.3;

  /** A long drive is judged by this many of its pieces. */
  private static final int MAX_PIECES = 512;

  private static final int POINTS_OF_LIFT = 64;

  /**
   * Whatever the accuracy, a wall's swing counts from the first share of its size, and never below
   * the second.
   */
  private static final double ALWAYS_NOTABLE = 1e-3;

  private static final double NEVER_NOTABLE = 1e-9;
  private static final double MAX_FACTOR = 1e9;

  private final Problem problem;
  private final Environment environment;

  /** Their amplitudes are shares of the lift's size. */
  private final List<Oscillation> ofWalls = new ArrayList<>();

  private double pumpedFrequency;

  DrivenWaves(
      Problem problem,
      Discretization grid,
      List<SmoothPieces.Piece> pieces,
      Supplier<ForceProbe> probe,
      Environment environment) {
    this.problem = problem;
    this.environment = environment;
    if (pieces.isEmpty()) {
      return;
    }
    // A burst may lie anywhere among a wall's pieces, so none of them is passed over.
    if (problem.media().stream().anyMatch(medium -> medium.lift().reads(Variable.T))) {
      Mesh mesh = environment.mesh(problem, grid.atMost(POINTS_OF_LIFT));
      double size = mesh.lift().size(problem.start(), problem.end());
      for (SmoothPieces.Piece piece : pieces) {
        Oscillation swing = Oscillation.of(mesh.lift()::at, piece);
        ofWalls.add(new Oscillation(swing.frequency(), swing.amplitude() / size));
      }
    }
    findPump(pieces, probe.get());
  }

  /** With a slope a·cos Ωt, the waves of the frequency Ω/2 grow at the rate a/2Ω. */
  private void findPump(List<SmoothPieces.Piece> pieces, ForceProbe probe) {
    NavigableMap<Double, Double> growth = new TreeMap<>();
    double least = Double.POSITIVE_INFINITY;
    int stride = pieces.size() / MAX_PIECES + 1;
    for (int i = 0; i < pieces.size(); i += stride) {
      SmoothPieces.Piece piece = pieces.get(i);
      double length = piece.end() - piece.start();
      least =
          Math.min(
              least, Arrays.stream(probe.slopes(piece.start() + length / 2)).min().orElseThrow());
      List<Oscillation> swings = new ArrayList<>(List.of(Oscillation.of(probe::slopes, piece)));
      if (i > 0 && piece.opensAtSwitch() && piece.closesAtSwitch()) {
        // Half a period of a square wave, whose first harmonic is 2/π times its jump.
        SmoothPieces.Piece before = pieces.get(i - 1);
        List<double[]> sides =
            List.of(
                probe.slopes((before.start() + before.end()) / 2),
                probe.slopes(piece.start() + length / 2));
        swings.add(
            new Oscillation(
                Math.PI / length,
                2 / Math.PI * Oscillation.rootMeanSquare(Oscillation.differences(sides))));
      }
      swings.stream()
          .filter(swing -> swing.frequency() > 0)
          .forEach(
              swing ->
                  growth.merge(
                      swing.frequency() / 2,
                      stride * length * swing.amplitude() / (2 * swing.frequency()),
                      Double::sum));
    }
    double sum = 0;
    for (Map.Entry<Double, Double> band : growth.descendingMap().entrySet()) {
      sum += band.getValue();
      if (sum > NOTABLE_GROWTH) {
        // The force itself gives a part of the frequency, which needs no points.
        pumpedFrequency =
            Math.sqrt(Math.max(0, band.getKey() * band.getKey() - (least > 0 ? least : 0)));
        return;
      }
    }
  }

  /** How many times a grid's points it takes to hold them, but for a share of a wall's motion. */
  double factor(Discretization grid, double share) {
    double notable = Math.max(NEVER_NOTABLE, share < ALWAYS_NOTABLE ? share : ALWAYS_NOTABLE);
    double sent =
        ofWalls.stream()
            .filter(swing -> swing.amplitude() > notable)
            .mapToDouble(Oscillation::frequency)
            .max()
            .orElse(0);
    IntPredicate isDriven =
        axis ->
            !grid.walls(axis).isEmpty()
                || problem.media().stream()
                    .anyMatch(medium -> medium.lift().reads(Variable.axes(3).get(axis)));
    return Math.max(
        factor(grid, sent, isDriven),
        factor(grid, pumpedFrequency, axis -> grid.points().get(axis) > 1));
  }

  /**
   * A field whose waves never reach the frequency, as under some dispersions, needs no more points.
   */
  private double factor(Discretization grid, double frequency, IntPredicate axes) {
    if (frequency == 0) {
      return 1;
    }
    Frequencies waves = environment.dynamics(problem, grid.atMost(POINTS_OF_LIFT)).frequencies();
    Grid box = problem.grid(grid.points());
    double held =
        IntStream.range(0, box.dimensions())
            .filter(axes)
            .mapToDouble(axis -> Noise.limit(grid, box, axis))
            .min()
            .orElse(Double.NaN);
    return IntStream.range(0, Double.isNaN(held) ? 0 : problem.fields().size())
        .mapToDouble(
            field ->
                DoubleStream.iterate(1, factor -> factor < MAX_FACTOR, factor -> 1.05 * factor)
                    .filter(factor -> waves.ofWavenumber(field, factor * held) >= frequency)
                    .findFirst()
                    .orElse(1))
        .max()
        .orElse(1);
  }
}
