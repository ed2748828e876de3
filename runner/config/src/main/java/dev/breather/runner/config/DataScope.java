package dev.breather.runner.config;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Features;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.GaussRule;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Interval;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Lets initial data use mean and integral, over formulas that may name the data of the other
 * fields.
 */
final class DataScope implements Scope.Within {
  private static final int MAX_PLACES = 1 << 21;
  private static final int ORDER = 12;
  private static final List<GaussRule.Node> RULE = GaussRule.of(ORDER);

  private final Scope outer;
  private final Supplier<TypedReader.Box> box;
  private final UnaryOperator<Formula> filled;

  /** {@code filled} writes the other fields' data into a formula. */
  DataScope(Scope outer, Supplier<TypedReader.Box> box, UnaryOperator<Formula> filled) {
    this.outer = outer;
    this.box = box;
    this.filled = filled;
  }

  @Override
  public Scope outer() {
    return outer;
  }

  @Override
  public Optional<Definition> function(String name) {
    return outer
        .function(name)
        .or(
            () ->
                Optional.of(name)
                    .filter(
                        word -> word.matches("mean|integral") && !parameterNames().contains(word))
                    .map(
                        word ->
                            new Definition(
                                1,
                                body ->
                                    Formula.of(
                                        integral(filled.apply(body.get(0)))
                                            / (word.equals("mean")
                                                ? integral(Formula.of(1))
                                                : 1)))));
  }

  /** Gauss rules on ever more panels, until two agree; on a lattice, the sum. */
  private double integral(Formula body) {
    TypedReader.Box own = box.get();
    Point point = new Point();
    point.set(Variable.T, own.region().span().lower());
    Features features = own.region().features(body);
    int first =
        IntStream.range(0, own.dimensions())
            .map(
                axis ->
                    (int)
                        Math.min(
                            1 << 12,
                            own.region().domain().get(axis).length()
                                / features.finestLength(axis)
                                / ORDER))
            .max()
            .orElseThrow();
    double before = Double.NaN;
    for (int panels = Math.max(2, first);
        Math.pow((double) panels * ORDER, own.dimensions()) <= MAX_PLACES;
        panels += (panels + 1) / 2) {
      double[] sums = new double[2];
      add(body, own, panels, 0, 1, point, sums);
      if (own.isLattice() || Math.abs(sums[0] - before) <= 1e-12 * sums[1]) {
        return sums[0];
      }
      before = sums[0];
    }
    throw new FormulaException(
        body.text(),
        0,
        "this integral does not settle, as where its formula has a corner or no value; give it as a"
            + " number");
  }

  private static void add(
      Formula body,
      TypedReader.Box box,
      int panels,
      int axis,
      double weight,
      Point point,
      double[] sums) {
    if (axis == box.dimensions()) {
      double term = weight * body.evaluate(point);
      sums[0] += term;
      sums[1] += Math.abs(term);
      return;
    }
    Interval side = box.region().domain().get(axis);
    List<Wall> walls = box.boundaries().walls(axis);
    double width =
        box.isLattice() ? box.geometry().spacing(axis, side, walls) : side.length() / panels;
    double offset = walls.isEmpty() ? 0 : walls.get(0).equals(Wall.FIXED) ? 1 : 0.5;
    for (int i = 0;
        i < (box.isLattice() ? box.geometry().sites().get(axis) : panels * ORDER);
        i++) {
      double x =
          side.lower()
              + width
                  * (box.isLattice()
                      ? i + offset
                      : Math.floorDiv(i, ORDER) + RULE.get(i % ORDER).position());
      double shell =
          axis > 0 || box.radial() == 1
              ? 1
              : box.radial() == 2 ? 2 * Math.PI * x : 4 * Math.PI * x * x;
      point.set(Variable.axes(3).get(axis), x);
      add(
          body,
          box,
          panels,
          axis + 1,
          weight * shell * width * (box.isLattice() ? 1 : RULE.get(i % ORDER).share()),
          point,
          sums);
    }
  }
}
