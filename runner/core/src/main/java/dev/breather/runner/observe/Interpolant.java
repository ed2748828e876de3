package dev.breather.runner.observe;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Setup;
import dev.breather.runner.formula.ArrayFormula;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Symbols;
import dev.breather.runner.formula.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An {@link Integrand} anywhere in the box. The caller fixes one coordinate after another, from x
 * on. Each leaves the fields on a grid with one axis fewer, and the formula is applied last.
 */
final class Interpolant {
  /** ArrayFormula asks only for the length of a line, since all else is among its inputs. */
  private record Line(Grid grid) implements Setup {
    @Override
    public double parameter(String name) {
      throw new IllegalArgumentException("a parsed formula has its parameters filled in");
    }

    @Override
    public double coordinate(int axis, int point) {
      throw new IllegalArgumentException("the coordinates are inputs");
    }
  }

  private final Sums sums = new Sums();
  private final Formula formula;
  private final GridFields fields;
  private final List<Nodes> nodes;
  private final int last;
  private final Variable[] coordinates;
  private final Symbols.Quantity[] quantities;

  /** For a slope, where its field is among the quantities. */
  private final int[] sources;

  /** By quantity, and by the number of fixed coordinates. */
  private final double[][][] levels;

  /** By axis and order: the weights of the latest place, and those kept for each node. */
  private final double[][][] buffers;

  private final double[][][][] kept;

  /** The inputs that are the same along a line. */
  private final Variable[] uniform;

  private final double[][] inputs;
  private final ArrayFormula loops;
  private Point known = new Point();

  /** The formula may read the results of this many earlier reductions. */
  Interpolant(Integrand integrand, int earlier, List<Nodes> nodes, GridFields fields) {
    this.fields = fields;
    this.nodes = nodes;
    formula = integrand.formula();
    Symbols symbols = integrand.symbols();
    Grid grid = fields.mesh().grid();
    last = grid.dimensions() - 1;
    coordinates =
        IntStream.rangeClosed(0, last).mapToObj(symbols::coordinate).toArray(Variable[]::new);
    List<Symbols.Quantity> needed =
        integrand.quantities().stream()
            .flatMap(read -> Stream.of(symbols.quantity(read.field(), read.isRate(), -1), read))
            .distinct()
            .toList();
    quantities = needed.toArray(Symbols.Quantity[]::new);
    sources =
        needed.stream()
            .mapToInt(read -> needed.indexOf(symbols.quantity(read.field(), read.isRate(), -1)))
            .toArray();
    levels = new double[quantities.length][last + 2][];
    buffers = new double[last + 1][][];
    kept = new double[last + 1][][][];
    for (int axis = 0; axis <= last; axis++) {
      buffers[axis] = new double[2][grid.axis(axis).points()];
      kept[axis] = new double[2][nodes.get(axis).size()][];
      for (double[][] level : levels) {
        level[axis + 1] = new double[grid.stride(axis)];
      }
    }
    uniform =
        Stream.concat(
                Arrays.stream(coordinates, 0, last),
                IntStream.range(0, earlier).mapToObj(symbols::result))
            .filter(formula::reads)
            .toArray(Variable[]::new);
    int length = nodes.get(last).size();
    inputs = new double[symbols.result(earlier).inputIndex()][];
    Stream.concat(Arrays.stream(uniform), needed.stream().map(Symbols.Quantity::variable))
        .forEach(variable -> inputs[variable.inputIndex()] = new double[length]);
    inputs[coordinates[last].inputIndex()] = nodes.get(last).positions;
    loops =
        new ArrayFormula(List.of(formula), new Line(Grid.of(new Axis(0, 1, Math.max(1, length)))));
  }

  int dimensions() {
    return last + 1;
  }

  Nodes nodes(int axis) {
    return nodes.get(axis);
  }

  /** Takes the present state, the time and the earlier results. */
  void load(Point now) {
    known = now;
    for (int i = 0; i < quantities.length; i++) {
      levels[i][0] =
          quantities[i].axis() < 0
              ? fields.values(quantities[i])
              : fields.slope(quantities[i], levels[sources[i]][0]);
    }
  }

  /** Fixes a coordinate anywhere, after those before it. */
  void fix(int axis, double position) {
    known.set(coordinates[axis], position);
    int computed = 0;
    for (int i = 0; i < quantities.length; i++) {
      int order = order(i, axis);
      if ((computed & (1 << order)) == 0) {
        fields.cardinal(axis).weights(position, order, buffers[axis][order]);
        computed |= 1 << order;
      }
      sums.contract(buffers[axis][order], source(i, axis), levels[i][axis + 1]);
    }
  }

  /** Fixes it at one of its nodes. */
  void fixAtNode(int axis, int node) {
    known.set(coordinates[axis], nodes.get(axis).positions[node]);
    int point = nodes.get(axis).points[node];
    for (int i = 0; i < quantities.length; i++) {
      double[] out = levels[i][axis + 1];
      if (point >= 0) {
        System.arraycopy(levels[i][axis], point * out.length, out, 0, out.length);
      } else {
        sums.contract(weights(axis, node, order(i, axis)), source(i, axis), out);
      }
    }
  }

  private int order(int quantity, int axis) {
    return quantities[quantity].axis() == axis ? 1 : 0;
  }

  /** A slope need not lie in the space, so between the points it comes from its field. */
  private double[] source(int quantity, int axis) {
    return levels[order(quantity, axis) == 1 ? sources[quantity] : quantity][axis];
  }

  private double[] weights(int axis, int node, int order) {
    double[] weights = kept[axis][order][node];
    if (weights == null) {
      double position = nodes.get(axis).positions[node];
      weights = fields.keptWeights(axis, position, order);
      if (weights == null) {
        return fields.cardinal(axis).weights(position, order, buffers[axis][order]);
      }
      kept[axis][order][node] = weights;
    }
    return weights;
  }

  /** The formula's value once all coordinates are fixed. */
  double value() {
    for (int i = 0; i < quantities.length; i++) {
      known.set(quantities[i].variable(), levels[i][last + 1][0]);
    }
    return formula.evaluate(known);
  }

  /** Its values at all nodes of the last axis, once the other coordinates are fixed. */
  void line(double[] out) {
    int[] points = nodes.get(last).points;
    for (int i = 0; i < quantities.length; i++) {
      double[] input = inputs[quantities[i].variable().inputIndex()];
      double[] values = levels[i][last];
      for (int node = 0; node < points.length; node++) {
        input[node] =
            points[node] >= 0
                ? values[points[node]]
                : sums.dot(weights(last, node, order(i, last)), source(i, last), 0);
      }
    }
    for (Variable variable : uniform) {
      Arrays.fill(inputs[variable.inputIndex()], known.get(variable));
    }
    loops.apply(inputs, out, 0, points.length, known.get(Variable.T));
  }
}
