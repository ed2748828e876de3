package dev.breather.runner.observe;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Point;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Simulation;
import java.util.List;

/** A multiple of a formula's mean over the box. */
final class Integral implements ReductionEvaluator {
  private final Sums sums = new Sums();
  private final Interpolant interpolant;
  private final double factor;
  private final double[] line;

  Integral(Interpolant interpolant, double factor) {
    this.interpolant = interpolant;
    this.factor = factor;
    line = new double[interpolant.nodes(interpolant.dimensions() - 1).size()];
  }

  /**
   * The grid is enough if its rule suits any function, or if this one goes on smoothly past the
   * ends.
   */
  static Nodes nodes(Integrand integrand, int axis, GridFields fields) {
    Mesh mesh = fields.mesh();
    List<Wall> walls = mesh.discretization().walls(axis);
    boolean mirrored = walls.equals(List.of(Wall.FREE, Wall.FREE)) && !integrand.readsSlope(axis);
    boolean goesOn = (walls.isEmpty() || mirrored) && !integrand.readsCoordinate(axis);
    return goesOn || mesh.basis().quadrature(axis).isPresent() || fields.calculus().isEmpty()
        ? Nodes.ofGrid(mesh, axis)
        : Nodes.withGaussEnds(mesh, axis);
  }

  @Override
  public double read(Simulation simulation, Point known) {
    interpolant.load(simulation, known);
    return factor * mean(0);
  }

  private double mean(int axis) {
    double[] shares = interpolant.nodes(axis).shares;
    if (axis == interpolant.dimensions() - 1) {
      interpolant.line(line);
      return sums.dot(shares, line, 0);
    }
    double sum = 0;
    for (int node = 0; node < shares.length; node++) {
      interpolant.fixAtNode(axis, node);
      sum += shares[node] * mean(axis + 1);
    }
    return sum;
  }
}
