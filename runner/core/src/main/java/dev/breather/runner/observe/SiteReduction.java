package dev.breather.runner.observe;

import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Reduction;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.simulation.Mesh;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A reduction on a lattice, which has values at its sites alone. */
final class SiteReduction implements ReductionEvaluator {
  private final Reduction reduction;
  private final Integrand body;
  private final GridFields fields;
  private final Mesh mesh;

  /** For at: the index of the site. */
  private int site;

  SiteReduction(Reduction reduction, Integrand body, GridFields fields, String citation) {
    this.reduction = reduction;
    this.body = body;
    this.fields = fields;
    mesh = fields.mesh();
    boolean isAt = reduction.kind() == Reduction.Kind.AT;
    if (body.quantities().stream().anyMatch(quantity -> quantity.axis() >= 0)
        || (isAt && reduction.arguments().stream().anyMatch(place -> place.value().isEmpty()))) {
      throw new InputException(
          citation
              + " needs a derivative in space or a moving point, but a lattice has nothing between"
              + " its sites; read the fields at fixed sites");
    }
    for (int axis = 0; isAt && axis < mesh.grid().dimensions(); axis++) {
      double[] weights = mesh.site(axis, reduction.arguments().get(axis).value().orElseThrow());
      site +=
          mesh.grid().stride(axis)
              * IntStream.range(0, weights.length)
                  .filter(j -> weights[j] == 1)
                  .findFirst()
                  .orElseThrow();
    }
  }

  private double at(int point, Point known) {
    for (Symbols.Quantity quantity : body.quantities()) {
      known.set(quantity.variable(), fields.values(quantity)[point]);
    }
    for (int axis = 0; axis < mesh.grid().dimensions(); axis++) {
      known.set(body.symbols().coordinate(axis), mesh.coordinate(axis, point));
    }
    return body.formula().evaluate(known);
  }

  @Override
  public double read(Point known) {
    int size = mesh.grid().size();
    DoubleStream all = IntStream.range(0, size).mapToDouble(point -> at(point, known));
    return switch (reduction.kind()) {
      case AT -> at(site, known);
      case MAXIMUM -> all.max().orElseThrow();
      case MINIMUM -> all.min().orElseThrow();
      case CROSSING -> crossing(all.toArray());
      case MEAN -> all.sum() / size;
      default ->
          (reduction.arguments().isEmpty() ? all.sum() : between(known)) * mesh.volume() / size;
    };
  }

  private double between(Point known) {
    double from = reduction.arguments().get(0).evaluate(known);
    double to = reduction.arguments().get(1).evaluate(known);
    double slack = 1e-6 * mesh.grid().axis(0).spacing();
    return Math.copySign(1, to - from)
        * IntStream.range(0, mesh.grid().size())
            .filter(
                j ->
                    Math.abs(mesh.coordinate(0, j) - (from + to) / 2)
                        <= Math.abs(to - from) / 2 + slack)
            .mapToDouble(j -> at(j, known))
            .sum();
  }

  /** On the straight line between two sites. */
  private double crossing(double[] values) {
    return IntStream.range(1, values.length)
        .filter(j -> values[j - 1] != 0 && Math.signum(values[j]) != Math.signum(values[j - 1]))
        .mapToDouble(
            j ->
                mesh.coordinate(0, j)
                    - (mesh.coordinate(0, j) - mesh.coordinate(0, j - 1))
                        * values[j]
                        / (values[j] - values[j - 1]))
        .findFirst()
        .orElse(Double.NaN);
  }
}
