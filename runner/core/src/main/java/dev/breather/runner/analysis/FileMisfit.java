package dev.breather.runner.analysis;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How initial data from a file breaks the boundary conditions. It is judged on the file's own
 * points, since its interpolant in a space meets that space's conditions whatever the data does.
 *
 * @param size the error that it means, in the units of the field: a value's misfit itself, and a
 *     slope's over one cell of the file
 * @param notable whether it deserves a warning; a smaller one matters only to a tight tolerance
 */
public record FileMisfit(double size, String text, boolean notable) {
  /** The worst misfit; empty if there is none, or the data is not from a file. */
  public static Optional<FileMisfit> of(Problem problem, Discretization discretization) {
    return discretization.isLattice()
        ? Optional.empty()
        : of(
            problem,
            IntStream.range(0, problem.domain().size()).mapToObj(discretization::walls).toList());
  }

  /** For the two walls of each axis, or none where it is periodic. */
  static Optional<FileMisfit> of(Problem problem, List<List<Wall>> walls) {
    if (!(problem.initial() instanceof Samples samples) || samples.heritage().isPresent()) {
      return Optional.empty();
    }
    State state = new State(problem.start(), samples.fields(), samples.values(), samples.rates());
    List<FileMisfit> found = new ArrayList<>();
    for (int i = 0; i < samples.fields().size(); i++) {
      Field field = samples.fields().get(i);
      Formula lift = problem.media().get(i).lift();
      for (String name : List.of(field.name(), field.rate())) {
        Formula part = name.equals(field.name()) ? lift : lift.derivative(Variable.T);
        found.addAll(
            new FieldInFile(
                    problem, samples, name, state.get(name), part.at(Variable.T, problem.start()))
                .misfits(walls));
      }
    }
    double size = found.stream().mapToDouble(FileMisfit::size).max().orElse(0);
    return found.stream()
        .max(Comparator.comparing(FileMisfit::notable).thenComparingDouble(FileMisfit::size))
        .map(worst -> new FileMisfit(size, worst.text, worst.notable));
  }
}
