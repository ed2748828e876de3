package dev.breather.runner.formula;

import dev.breather.api.Grid;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** The narrow bumps, fast waves and switches of a formula, in a box of space and time. */
public final class Features {
  /** Some value of u that makes no usual force vanish. */
  private static final double ANY_U = 0.7;

  /** Times closer than this share of the span could slip between a few even samples. */
  private static final double NARROW = 1.0 / 256;

  private static final int SAMPLES_IF_UNSURE = 1 << 13;
  private static final Node PI = new Node.Constant(Math.PI);

  private final Map<Variable, Range> box = new TreeMap<>();
  private final Set<Node> smooth = new LinkedHashSet<>();
  private final Set<Node> switches = new LinkedHashSet<>();

  public Features(Formula formula, Grid grid, double start, double end) {
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      box.put(
          Variable.axes(3).get(axis), Range.of(grid.axis(axis).lower(), grid.axis(axis).upper()));
    }
    box.put(Variable.T, Range.of(start, end));
    for (Variable variable : formula.root().reads()) {
      if (variable.inputIndex() >= 0) {
        // No two fields are equal, or a force in their difference would vanish.
        double value = ANY_U / Math.sqrt(1 + 0.37 * variable.inputIndex());
        box.put(variable, Range.of(value, value));
      }
    }
    collect(formula.root());
  }

  /** Sums and products make no scale of their own. */
  private void collect(Node node) {
    if (node instanceof Node.Call call) {
      switch (call.operation()) {
        case ADD, SUBTRACT, MULTIPLY, CHAIN, NEGATE -> {}
        case SIGN, ABS -> addSwitch(call.first());
        case MIN, MAX -> addSwitch(Node.call(Operation.SUBTRACT, call.first(), call.second()));
        case FLOOR, CEIL ->
            addSwitch(Node.call(Operation.SIN, Node.call(Operation.MULTIPLY, PI, call.first())));
        case ATAN2 -> switches.add(call);
        default -> smooth.add(call);
      }
      collect(call.first());
      collect(call.second());
    }
  }

  private void addSwitch(Node zeroAtSwitch) {
    switches.add(Node.call(Operation.SIGN, zeroAtSwitch));
  }

  private List<Subdivision> subdivide(Collection<Node> nodes, Variable variable) {
    return nodes.stream()
        .filter(node -> node.reads().contains(variable))
        .map(node -> new Subdivision(node, box))
        .toList();
  }

  /** Times in every short pulse, and on both sides of every switch. */
  public double[] landmarks() {
    Range span = Subdivision.side(box, Variable.T);
    DoubleStream.Builder times = DoubleStream.builder();
    boolean complete = true;
    for (Set<Node> nodes : List.of(smooth, switches)) {
      for (Subdivision pieces : subdivide(nodes, Variable.T)) {
        complete &= pieces.isComplete();
        pieces.sides(Variable.T).stream()
            .filter(side -> side.width() < NARROW * span.width())
            .forEach(side -> times.add(side.centre()));
      }
    }
    for (int i = 0; !complete && i < SAMPLES_IF_UNSURE; i++) {
      times.add(span.low() + span.width() * (i + 0.5) / SAMPLES_IF_UNSURE);
    }
    return times.build().sorted().distinct().toArray();
  }

  /**
   * The width of the narrowest bump or wave along an axis, or the least gap between two switches.
   */
  public double finestLength(int axis) {
    return finest(Variable.axes(3).get(axis));
  }

  /** The same along the time. */
  public double finestTime() {
    return finest(Variable.T);
  }

  /** Whether the formula has a corner or a jump in any of its variables. */
  public boolean hasSwitch() {
    return !switches.isEmpty();
  }

  private double finest(Variable variable) {
    double finest = Subdivision.side(box, variable).width();
    for (Subdivision pieces : subdivide(smooth, variable)) {
      finest = Math.min(finest, pieces.finest(variable));
    }
    List<Range> edges = new ArrayList<>();
    for (Subdivision pieces : subdivide(switches, variable)) {
      // A switch along a curve, such as a circle, covers an interval, whose two ends count.
      List<Range> unsettled = pieces.unsettled(variable);
      double blur = 4 * unsettled.stream().mapToDouble(Range::width).max().orElse(0);
      for (Range covered : merged(unsettled)) {
        edges.add(Range.of(covered.low() - blur, covered.low() + blur));
        edges.add(Range.of(covered.high() - blur, covered.high() + blur));
      }
    }
    List<Range> apart = merged(edges);
    for (int i = 1; i < apart.size(); i++) {
      finest = Math.min(finest, apart.get(i).centre() - apart.get(i - 1).centre());
    }
    return finest;
  }

  private static List<Range> merged(List<Range> ranges) {
    List<Range> merged = new ArrayList<>();
    for (Range range : ranges.stream().sorted(Comparator.comparingDouble(Range::low)).toList()) {
      if (!merged.isEmpty() && range.low() <= merged.get(merged.size() - 1).high()) {
        Range before = merged.remove(merged.size() - 1);
        merged.add(Range.of(before.low(), Math.max(before.high(), range.high())));
      } else {
        merged.add(range);
      }
    }
    return merged;
  }
}
