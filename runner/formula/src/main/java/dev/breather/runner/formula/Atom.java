package dev.breather.runner.formula;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What a term of an equation reads beside the position and the time. Each is an input of the
 * formulas.
 */
public sealed interface Atom {
  /**
   * So many derivatives along each axis, and so many Laplacians. On a radial axis, two count as its
   * part of the Laplacian.
   */
  record Orders(List<Integer> axes, int laplacians) {
    static final Orders NONE = new Orders(List.of(0, 0, 0), 0);
    static final Orders LAPLACIAN = new Orders(List.of(0, 0, 0), 1);

    public static Orders along(int axis, int count) {
      return new Orders(
          IntStream.range(0, 3).mapToObj(other -> other == axis ? count : 0).toList(), 0);
    }

    Orders plus(Orders other) {
      return new Orders(
          IntStream.range(0, 3).mapToObj(axis -> axes.get(axis) + other.axes.get(axis)).toList(),
          laplacians + other.laplacians);
    }

    public int total() {
      return axes.stream().mapToInt(Integer::intValue).sum() + 2 * laplacians;
    }

    boolean isEven() {
      return axes.stream().allMatch(count -> count % 2 == 0);
    }

    /**
     * The factor that its even part gives a mode with these eigenvalues of −∂², and this one of −Δ.
     */
    public double factor(IntToDoubleFunction ofAxis, double eigenvalue) {
      double factor = 1;
      for (int n = 0; n < laplacians; n++) {
        factor *= -eigenvalue;
      }
      for (int axis = 0; axis < 3; axis++) {
        for (int n = 1; n < axes.get(axis); n += 2) {
          factor *= -ofAxis.applyAsDouble(axis);
        }
      }
      return factor;
    }

    /** Of a formula in the coordinates. The first axis is a radius if {@code radial} is 2 or 3. */
    public Formula of(Formula given, int dimensions, int radial) {
      Formula formula = given;
      for (int n = 0; n < laplacians; n++) {
        Formula inner = formula;
        formula =
            IntStream.range(0, dimensions)
                .mapToObj(axis -> along(axis, 2).of(inner, dimensions, radial))
                .reduce(Formula::plus)
                .orElseThrow();
      }
      for (int axis = 0; axis < dimensions; axis++) {
        for (int left = axes.get(axis); left > 0; left -= 2) {
          Formula slope = formula.derivative(Variable.axes(3).get(axis));
          formula = left == 1 ? slope : slope.derivative(Variable.axes(3).get(axis));
          if (left > 1 && axis == 0 && radial > 1) {
            formula =
                formula.plus(Formula.of("", Algebra.product(slope.root(), Jets.curvature(radial))));
          }
        }
      }
      return formula;
    }
  }

  /** A derivative of a field, perhaps at the next site of a lattice. */
  record Jet(int field, int time, Orders orders, int shift) implements Atom {
    Jet plus(int times, Orders more) {
      return new Jet(field, time + times, orders.plus(more), shift);
    }
  }

  /** A derivative of a formula in earlier atoms, which is taken in the space's own series. */
  record Slope(Formula body, Orders orders) implements Atom {}

  /** Over the box. */
  record Mean(Formula body, boolean isIntegral) implements Atom {}

  /** A field or its rate at a fixed point. */
  record Probe(int field, int time, List<Double> point) implements Atom {}
}
