package dev.breather.spectral.shaped;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Model;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.spectral.CosineSpace;
import dev.breather.spectral.FourierSpace;
import dev.breather.spectral.plain.LineOperation;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.TensorBasis;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Sites that are coupled to their nearest neighbours, on a ring or between fixed and free walls.
 */
public record LatticeSpace(List<Wall> walls) implements Space {
  private static final int MAX_DENSE_POINTS = 4096;

  public LatticeSpace() {
    this(List.of());
  }

  @Override
  public String name() {
    return "lattice";
  }

  @Override
  public String description() {
    return "the points are sites, and Lap couples nearest neighbours; a ring unless walls are"
        + " given";
  }

  @Override
  public Boundary boundary() {
    return walls.isEmpty()
        ? Boundary.PERIODIC
        : walls.contains(Wall.FREE) ? Boundary.NEUMANN : Boundary.DIRICHLET;
  }

  @Override
  public Optional<Space> withWalls(Wall lower, Wall upper) {
    return Set.of(Wall.FIXED, Wall.FREE).containsAll(List.of(lower, upper))
        ? Optional.of(new LatticeSpace(List.of(lower, upper)))
        : Optional.empty();
  }

  @Override
  public boolean isLattice() {
    return true;
  }

  @Override
  public int maxPoints() {
    return walls.contains(Wall.FIXED) ? MAX_DENSE_POINTS : Integer.MAX_VALUE;
  }

  @Override
  public double transformCost(int points) {
    Space series = new CosineSpace();
    return walls.contains(Wall.FIXED) ? Math.max(1, points / 10.0) : series.transformCost(points);
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    if (!walls.contains(Wall.FIXED)) {
      Space series = walls.isEmpty() ? new FourierSpace() : new CosineSpace();
      return new Sites(grid, series.basis(grid, host), 0);
    }
    double extra = Collections.frequency(walls, Wall.FIXED) / 2.0;
    return new Sites(
        grid,
        new TensorBasis(grid, axis -> new Chain(grid.axis(axis), walls, extra), host.workers()),
        extra);
  }

  /**
   * A series whose eigenvalues are those of the differences. The walls lie {@code extra} spacings
   * further apart than the sites' cells reach.
   */
  private record Sites(Grid grid, Basis series, double extra) implements Basis {
    private double spacing(int axis) {
      return grid.axis(axis).length() / (grid.axis(axis).points() + extra);
    }

    @Override
    public double[] coordinates(int axis) {
      return series.coordinates(axis);
    }

    @Override
    public void toCoefficients(double[] data) {
      series.toCoefficients(data);
    }

    @Override
    public void toValues(double[] data) {
      series.toValues(data);
    }

    @Override
    public void applyForce(Model model, double[] q, double t, double[] out) {
      series.applyForce(model, q, t, out);
    }

    @Override
    public double wavenumber(int axis, int coefficient) {
      return series.wavenumber(axis, coefficient);
    }

    @Override
    public double eigenvalue(int coefficient) {
      double sum = 0;
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        sum +=
            Math.pow(
                2
                    * StrictMath.sin(wavenumber(axis, coefficient) * spacing(axis) / 2)
                    / spacing(axis),
                2);
      }
      return sum;
    }

    @Override
    public double weight(int coefficient) {
      return series.weight(coefficient);
    }

    @Override
    public OptionalDouble measure(int axis) {
      return OptionalDouble.of(spacing(axis) * grid.axis(axis).points());
    }

    @Override
    public String toString() {
      return series.toString();
    }
  }

  /** Sines from a fixed lower wall, or cosines from a free one. */
  private static final class Chain implements LineTransform {
    private final Axis axis;
    private final List<Wall> walls;
    private final double extra;
    private final double first;
    private final DenseModes modes;
    private final double[] buffer;

    Chain(Axis axis, List<Wall> walls, double extra) {
      this.axis = axis;
      this.walls = walls;
      this.extra = extra;
      boolean fixed = walls.get(0).equals(Wall.FIXED);
      first = fixed ? 1 : 0.5;
      buffer = new double[axis.points()];
      Arrays.fill(buffer, 1.0 / axis.points());
      modes =
          DenseModes.of(
              List.of(axis.points(), walls),
              buffer,
              (k, j) -> {
                double angle =
                    Math.PI
                        * ((k + extra) * (j + first) % (2 * (axis.points() + extra)))
                        / (axis.points() + extra);
                return fixed ? StrictMath.sin(angle) : StrictMath.cos(angle);
              },
              true);
    }

    @Override
    public int points() {
      return axis.points();
    }

    @Override
    public double coordinate(int point) {
      return axis.lower() + axis.length() * (point + first) / (points() + extra);
    }

    @Override
    public void forward(double[] line) {
      DenseModes.replace(modes.toCoefficients(), line, buffer);
    }

    @Override
    public void inverse(double[] line) {
      DenseModes.replace(modes.toValues(), line, buffer);
    }

    @Override
    public double wavenumber(int slot) {
      return Math.PI * (slot + extra) / axis.length();
    }

    @Override
    public double weight(int slot) {
      return modes.weights()[slot];
    }

    @Override
    public LineTransform forThread() {
      return new Chain(axis, walls, extra);
    }

    @Override
    public Supplier<LineOperation> transferTo(int points) {
      throw nothingBetween();
    }

    @Override
    public Supplier<LineOperation> derivative() {
      throw nothingBetween();
    }

    @Override
    public double[] weightsAt(double position, int order) {
      throw nothingBetween();
    }

    private static UnsupportedOperationException nothingBetween() {
      return new UnsupportedOperationException("a lattice has nothing between its sites");
    }

    @Override
    public String engine() {
      return "dense matrices";
    }
  }
}
