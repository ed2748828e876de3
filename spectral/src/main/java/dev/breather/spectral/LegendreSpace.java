package dev.breather.spectral;

import dev.breather.api.Axis;
import dev.breather.api.Boundary;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.spectral.legendre.LegendreLine;
import dev.breather.spectral.plain.LineTransform;
import java.util.List;
import java.util.Optional;

/** Polynomials, collocated at the Legendre-Lobatto points, between any two walls. */
public record LegendreSpace(Wall lower, Wall upper) implements LineSpace {
  /** The set-up grows like the cube of the count, and the highest frequency like its square. */
  private static final int MAX_POINTS = 1024;

  public LegendreSpace() {
    this(Wall.FREE, Wall.FREE);
  }

  @Override
  public String name() {
    return "legendre";
  }

  @Override
  public String description() {
    return "polynomials on up to " + MAX_POINTS + " Lobatto points; walls are free unless given";
  }

  @Override
  public Boundary boundary() {
    return lower.equals(Wall.FIXED) && upper.equals(Wall.FIXED)
        ? Boundary.DIRICHLET
        : Boundary.NEUMANN;
  }

  @Override
  public List<Wall> walls() {
    return List.of(lower, upper);
  }

  @Override
  public Optional<Space> withWalls(Wall newLower, Wall newUpper) {
    return Optional.of(new LegendreSpace(newLower, newUpper));
  }

  @Override
  public int maxPoints() {
    return MAX_POINTS;
  }

  @Override
  public LineTransform line(Axis axis) {
    if (axis.points() > MAX_POINTS) {
      throw new IllegalArgumentException(
          "legendre takes at most "
              + MAX_POINTS
              + " points on an axis. Error estimates and dealias each need up to twice the points"
              + " that you give, so give at most "
              + MAX_POINTS / 2
              + ", or "
              + MAX_POINTS / 4
              + " with dealias");
    }
    return new LegendreLine(axis, lower, upper);
  }

  @Override
  public double transformCost(int points) {
    return Math.max(1, points / 20.0);
  }

  /** Polynomials begin to converge at π, and this leaves them room. */
  @Override
  public double pointsPerWavelength() {
    return 4;
  }
}
