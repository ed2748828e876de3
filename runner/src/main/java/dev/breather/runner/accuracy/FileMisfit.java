package dev.breather.runner.accuracy;

import dev.breather.api.Boundary;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * How initial data from a file breaks the boundary conditions. It is judged on the file's own
 * points, since its interpolant in a space meets that space's conditions whatever the data does.
 *
 * @param size the error that it means, in the units of the field: a value's misfit itself, and a
 *     slope's over one cell of the file
 * @param notable whether it deserves a warning; a smaller one matters only to a tight tolerance
 */
public record FileMisfit(double size, String text, boolean notable) {
  /** The parts of a field's range and of its steepest slope from which a misfit is notable. */
  private static final double VALUE_SHARE = 1e-5;

  private static final double SLOPE_SHARE = 1e-4;
  private static final double ROUNDING = 1e-12;

  /** The worst misfit; empty if there is none, or the data is not from a file. */
  public static Optional<FileMisfit> of(Problem problem, Boundary boundary) {
    if (!(problem.initial() instanceof Samples samples)) {
      return Optional.empty();
    }
    State state = new State(problem.start(), samples.fields(), samples.values(), samples.rates());
    List<FileMisfit> found = new ArrayList<>();
    for (String name : Field.names(samples.fields())) {
      double[] values = state.get(name);
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      double largest = Math.max(-range.getMin(), range.getMax());
      double spread = range.getMax() - range.getMin() + 1e-4 * largest;
      String subject =
          "initial.file: " + name + " in " + Words.printable(samples.file().toString()) + " ";
      for (int axis = 0; axis < problem.domain().size(); axis++) {
        Interval side = problem.domain().get(axis);
        FileLines lines = new FileLines(values, samples.coordinates(), axis, side);
        double value = misfit(lines, boundary, false);
        if (value > ROUNDING * largest) {
          found.add(
              new FileMisfit(
                  value,
                  subject + Misfits.ofValue(boundary, axis, value),
                  value > VALUE_SHARE * spread));
        }
        double slope = misfit(lines, boundary, true);
        if (slope * lines.spacing() > ROUNDING * largest) {
          double usual = lines.steepest() + spread / (side.upper() - side.lower());
          found.add(
              new FileMisfit(
                  slope * lines.spacing(),
                  subject + Misfits.ofSlope(boundary, axis, slope),
                  slope > SLOPE_SHARE * usual));
        }
      }
    }
    double size = found.stream().mapToDouble(FileMisfit::size).max().orElse(0);
    return found.stream()
        .max(Comparator.comparing(FileMisfit::notable).thenComparingDouble(FileMisfit::size))
        .map(worst -> new FileMisfit(size, worst.text, worst.notable));
  }

  private static double misfit(FileLines lines, Boundary boundary, boolean slope) {
    if (boundary == Boundary.PERIODIC) {
      return lines.jump(slope);
    }
    return slope == (boundary == Boundary.NEUMANN) ? lines.atWalls(slope) : 0;
  }
}
