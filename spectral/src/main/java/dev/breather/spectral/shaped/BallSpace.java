package dev.breather.spectral.shaped;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Interpolation;
import dev.breather.api.Model;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.spectral.LegendreSpace;
import dev.breather.spectral.SineSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Functions of the radius in a ball. There w = r·u obeys the equation of a line with w = 0 at r =
 * 0, so the spaces of a line serve: sines under a fixed rim, and otherwise polynomials.
 */
public record BallSpace(Wall rim) implements Space {
  private static final int MAX_POLYNOMIAL_POINTS = 1024;

  public BallSpace() {
    this(Wall.FIXED);
  }

  @Override
  public String name() {
    return "radial-3d";
  }

  @Override
  public String description() {
    return "u depends on the radius r of a ball alone; u = 0 at the rim unless another wall is"
        + " given";
  }

  @Override
  public Boundary boundary() {
    return Boundary.DIRICHLET;
  }

  @Override
  public List<Wall> walls() {
    return List.of(Wall.FREE, rim);
  }

  @Override
  public Optional<Space> withWalls(Wall lower, Wall upper) {
    return lower.equals(Wall.FREE) ? Optional.of(new BallSpace(upper)) : Optional.empty();
  }

  @Override
  public int radialDimensions() {
    return 3;
  }

  @Override
  public int maxPoints() {
    return rim.equals(Wall.FIXED) ? Integer.MAX_VALUE : MAX_POLYNOMIAL_POINTS;
  }

  @Override
  public double transformCost(int points) {
    Space line = rim.equals(Wall.FIXED) ? new SineSpace() : new LegendreSpace();
    return line.transformCost(points);
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    // u′ + βu = 0 is w′ + (β − 1/R)w = 0.
    Space line =
        rim.equals(Wall.FIXED)
            ? new SineSpace()
            : new LegendreSpace(Wall.FIXED, new Wall(rim.value() - 1 / grid.axis(0).upper(), 1));
    return new Ball(grid, other -> line.basis(other, host));
  }

  private static final class Ball extends RadialBasis implements Model {
    /** Nearer to the centre, in cells, w/r loses its digits, and u is a parabola. */
    private static final double CENTRE = 1e-3;

    private final Function<Grid, Basis> lines;
    private final Basis line;
    private final Calculus calculus;
    private final double[] r;
    private final double[] inverse;
    private final double[] buffer;
    private Model model = (u, from, to, t) -> {};

    Ball(Grid grid, Function<Grid, Basis> lines) {
      super(grid, 3);
      this.lines = lines;
      line = lines.apply(grid);
      calculus = line.calculus().orElseThrow();
      r = line.coordinates(0);
      inverse = Arrays.stream(r).map(place -> 1 / place).toArray();
      buffer = new double[r.length];
    }

    private static void multiply(double[] values, double[] factors, int from, int to) {
      for (int j = from; j < to; j++) {
        values[j] *= factors[j];
      }
    }

    private double[] timesRadius(double[] values) {
      Arrays.setAll(buffer, j -> r[j] * values[j]);
      return buffer;
    }

    @Override
    public double[] coordinates(int axis) {
      return r.clone();
    }

    @Override
    public void toCoefficients(double[] data) {
      multiply(data, r, 0, r.length);
      line.toCoefficients(data);
    }

    @Override
    public void toValues(double[] data) {
      line.toValues(data);
      multiply(data, inverse, 0, r.length);
    }

    @Override
    public void applyForce(Model own, double[] q, double t, double[] out) {
      model = own;
      line.applyForce(this, q, t, out);
    }

    /** The force on w. */
    @Override
    public void force(double[] w, int from, int to, double t) {
      multiply(w, inverse, from, to);
      model.force(w, from, to, t);
      multiply(w, r, from, to);
    }

    @Override
    public double wavenumber(int axis, int coefficient) {
      return line.wavenumber(0, coefficient);
    }

    @Override
    public double eigenvalue(int coefficient) {
      return line.eigenvalue(coefficient);
    }

    @Override
    public double weight(int coefficient) {
      return 3 * line.weight(coefficient) / (radius * radius);
    }

    @Override
    public Optional<double[]> innerProduct(int axis) {
      Optional<double[]> shares = line.innerProduct(0);
      return Optional.of(
          IntStream.range(0, r.length)
              .mapToDouble(j -> density(0, r[j]) * shares.map(own -> own[j]).orElse(1.0 / r.length))
              .toArray());
    }

    @Override
    public Optional<Interpolation> interpolationTo(Grid target) {
      double[] inverses =
          Arrays.stream(lines.apply(target).coordinates(0)).map(place -> 1 / place).toArray();
      return line.interpolationTo(target)
          .map(
              onLine ->
                  (values, out) -> {
                    onLine.apply(timesRadius(values), out);
                    multiply(out, inverses, 0, inverses.length);
                  });
    }

    @Override
    public void differentiate(int axis, double[] values, double[] out) {
      calculus.differentiate(0, timesRadius(values), out);
      for (int j = 0; j < r.length; j++) {
        out[j] = (out[j] - values[j]) * inverse[j];
      }
    }

    @Override
    public double[] weightsAt(int axis, double position, int order) {
      double least = CENTRE * radius / r.length;
      double place = Math.max(position, order == 0 ? 0 : 10 * least);
      double[] value =
          place < least
              ? calculus.weightsAt(0, place / Math.sqrt(3), 1)
              : Arrays.stream(calculus.weightsAt(0, place, 0))
                  .map(weight -> weight / place)
                  .toArray();
      double[] slope = order == 0 ? value : calculus.weightsAt(0, place, 1);
      return IntStream.range(0, r.length)
          .mapToDouble(
              j ->
                  r[j]
                      * (order == 0
                          ? value[j]
                          : (slope[j] - value[j]) * position / (place * place)))
          .toArray();
    }

    @Override
    public String toString() {
      return "r*u by " + line;
    }
  }
}
