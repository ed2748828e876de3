package dev.breather.runner.observe;

import dev.breather.api.Axis;
import dev.breather.runner.formula.GaussRule;
import dev.breather.runner.formula.SpecialFunctions;
import dev.breather.runner.simulation.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The places along one axis at which a reduction reads its formula. */
final class Nodes {
  /** The scale in cells over which an integral passes from the grid to Gauss points near an end. */
  private static final double BLEND = 3.6;

  /** The blend is 0 or 1 to rounding at half this many cells from its middle. */
  private static final int MARGIN = 41;

  private static final int BETWEEN = -1;

  private static final Map<Integer, List<Node>> RULES = new ConcurrentHashMap<>();

  private record Node(double position, int point, double share) {}

  final double[] positions;

  /** Each one's number on the grid, or −1. */
  final int[] points;

  /** Each one's share of the axis in an integral. */
  final double[] shares;

  private Nodes(List<Node> nodes) {
    positions = nodes.stream().mapToDouble(Node::position).toArray();
    points = nodes.stream().mapToInt(Node::point).toArray();
    shares = nodes.stream().mapToDouble(Node::share).toArray();
  }

  static Nodes none() {
    return new Nodes(List.of());
  }

  int size() {
    return positions.length;
  }

  private static List<Node> grid(Mesh mesh, int axis) {
    double[] coordinates = mesh.basis().coordinates(axis);
    Optional<double[]> shares = mesh.basis().quadrature(axis);
    List<Node> nodes = new ArrayList<>();
    for (int j = 0; j < coordinates.length; j++) {
      nodes.add(
          new Node(
              coordinates[j], j, shares.isPresent() ? shares.get()[j] : 1.0 / coordinates.length));
    }
    return nodes;
  }

  /** The grid with the space's own quadrature. */
  static Nodes ofGrid(Mesh mesh, int axis) {
    return new Nodes(grid(mesh, axis));
  }

  /** Increasing places, and both ends of the axis. */
  static Nodes withEnds(Axis side, Nodes inner) {
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < inner.size(); i++) {
      nodes.add(new Node(inner.positions[i], inner.points[i], 0));
    }
    if (nodes.get(0).position > side.lower()) {
      nodes.add(0, new Node(side.lower(), BETWEEN, 0));
    }
    if (nodes.get(nodes.size() - 1).position < side.upper()) {
      nodes.add(new Node(side.upper(), BETWEEN, 0));
    }
    return new Nodes(nodes);
  }

  /**
   * A rule for any smooth function between two places. Equal shares on an even grid are spectrally
   * accurate only for one that goes on smoothly past the ends. So a smooth blend hands the parts
   * near them to Gauss rules.
   */
  static Nodes withGaussEnds(Mesh mesh, int axis, double from, double to) {
    Axis side = mesh.grid().axis(axis);
    double spacing = side.spacing();
    if (to - from < (2 * MARGIN + 0.5) * spacing) {
      return inPanels(side, from, to, 1, (int) Math.ceil((to - from) / spacing - 1e-9));
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : grid(mesh, axis)) {
      double cells = Math.min(node.position - from, to - node.position) / spacing;
      if (cells >= 0) {
        nodes.add(new Node(node.position, node.point, node.share * (1 - blend(cells))));
      }
    }
    for (Node node : gauss(MARGIN)) {
      double cells = MARGIN * node.position;
      double share = MARGIN * node.share * blend(cells) / side.points();
      nodes.add(new Node(from + cells * spacing, BETWEEN, share));
      nodes.add(new Node(to - cells * spacing, BETWEEN, share));
    }
    return new Nodes(nodes);
  }

  /** Gauss rules on equal parts of an interval, each as fine as an even grid of so many cells. */
  static Nodes inPanels(Axis side, double from, double to, int panels, int cells) {
    double width = (to - from) / panels;
    List<Node> nodes = new ArrayList<>();
    for (int panel = 0; panel < panels; panel++) {
      for (Node node : gauss(cells)) {
        nodes.add(
            new Node(
                from + (panel + node.position) * width,
                BETWEEN,
                node.share * width / side.length()));
      }
    }
    return new Nodes(nodes);
  }

  private static double blend(double cells) {
    return (1 - SpecialFunctions.erf((cells - MARGIN / 2.0) / BLEND)) / 2;
  }

  /**
   * The Gauss-Legendre rule on (0, 1) that resolves a product of two waves of a grid with so many
   * cells.
   */
  private static List<Node> gauss(int cells) {
    return RULES.computeIfAbsent(
        (int) (Math.PI / 2 * cells) + 20,
        count ->
            GaussRule.of(count).stream()
                .map(node -> new Node(node.position(), BETWEEN, node.share()))
                .toList());
  }

  /** The same with each share times the density at its place. */
  Nodes weighted(DoubleUnaryOperator density) {
    return new Nodes(
        IntStream.range(0, size())
            .mapToObj(
                i ->
                    new Node(
                        positions[i], points[i], shares[i] * density.applyAsDouble(positions[i])))
            .toList());
  }
}
