package dev.breather.runner.formula;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Refuses an equation whose short waves grow ever faster. It freezes the factors at a few places
 * with all fields at 0, and solves A s² + B s + C = 0 for the wave exp(st + ik·x).
 */
final class WellPosed {
  /** Far beyond any grid, in waves across the box. */
  private static final double SHORT = 1e7;

  private static final double SHORTER = 1e11;
  private static final int PLACES = 12;
  private static final double[][] DIRECTIONS = {
    {1, 0, 0},
    {0, 1, 0},
    {0, 0, 1},
    {1, 1, 0},
    {1, -1, 0},
    {1, 0, 1},
    {1, 0, -1},
    {0, 1, 1},
    {0, 1, -1}
  };

  private final Jets jets;
  private final Map<Atom.Jet, Node> factors = new LinkedHashMap<>();
  private final BiFunction<Node, String, FormulaException> fault;

  WellPosed(Jets jets, int field, Node equation, BiFunction<Node, String, FormulaException> fault) {
    this.jets = jets;
    this.fault = fault;
    for (Variable variable : jets.read(equation)) {
      if (jets.atom(variable) instanceof Atom.Jet jet
          && jet.field() == field
          && jet.time() + jet.orders().total() > 0) {
        factors.put(jet, jets.atRest(Jets.partial(equation, variable)));
      }
    }
  }

  void require() {
    boolean steady = factors.values().stream().allMatch(Node.Constant.class::isInstance);
    for (Point point : jets.box.samples().subList(0, steady ? 1 : PLACES)) {
      for (double[] direction : DIRECTIONS) {
        if (IntStream.range(jets.box.dimensions(), 3).allMatch(axis -> direction[axis] == 0)) {
          require(point, direction);
        }
      }
    }
  }

  private void require(Point point, double[] direction) {
    if (DoubleStream.iterate(1, waves -> waves < SHORTER, waves -> 2 * waves)
        .anyMatch(waves -> symbol(2, point, direction, waves)[0] <= 0)) {
      throw fault.apply(
          highest(jet -> jet.time() == 2),
          "with this term some waves have no inertia, so the equation is ill-posed; check its"
              + " sign");
    }
    if (growth(point, direction, SHORTER) > 30 * Math.max(0, growth(point, direction, SHORT))) {
      throw fault.apply(
          highest(jet -> jet.time() < 2),
          "the equation is ill-posed: ever shorter waves grow ever faster, so no grid can solve it;"
              + " check the sign of this term");
    }
  }

  private Node highest(Predicate<Atom.Jet> chosen) {
    return jets.of(
        factors.keySet().stream()
            .filter(chosen)
            .max(Comparator.comparingInt(jet -> jet.time() + jet.orders().total()))
            .orElseThrow());
  }

  /** The real and the imaginary part. */
  private double[] symbol(int time, Point point, double[] direction, double waves) {
    double[] k = Arrays.stream(direction).map(share -> share * waves / jets.box.length()).toArray();
    double[] sum = new double[2];
    factors.forEach(
        (jet, factor) -> {
          double size =
              factor.evaluate(point)
                  * jet.orders()
                      .factor(
                          axis -> k[axis] * k[axis],
                          Arrays.stream(k).map(each -> each * each).sum());
          int odd = 0;
          for (int axis = 0; axis < 3; axis++) {
            size *= jet.orders().axes().get(axis) % 2 == 1 ? k[axis] : 1;
            odd += jet.orders().axes().get(axis) % 2;
          }
          sum[odd % 2] +=
              jet.time() == time && Double.isFinite(size) ? (odd > 1 ? -size : size) : 0;
        });
    return sum;
  }

  /** The larger real part of the roots; 0 where it is only rounding. */
  private double growth(Point point, double[] direction, double waves) {
    double a = symbol(2, point, direction, waves)[0];
    double[] b = symbol(1, point, direction, waves);
    double[] c = symbol(0, point, direction, waves);
    double real = b[0] * b[0] - b[1] * b[1] - 4 * a * c[0];
    double imaginary = 2 * b[0] * b[1] - 4 * a * c[1];
    double larger = Math.sqrt((Math.hypot(real, imaginary) + Math.abs(real)) / 2);
    double root = real >= 0 || larger == 0 ? larger : Math.abs(imaginary) / (2 * larger);
    return root - b[0] > 1e-12 * Math.abs(b[0]) ? (root - b[0]) / (2 * a) : 0;
  }
}
