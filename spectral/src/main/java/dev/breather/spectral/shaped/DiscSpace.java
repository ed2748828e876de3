package dev.breather.spectral.shaped;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Interpolation;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Functions of the radius in a disc, as sums of J₀(kr) that are 0 at the rim. The points are the
 * scaled zeros of J₀.
 */
public final class DiscSpace implements Space {
  private static final int MAX_POINTS = 2048;

  /** From here on Hankel's series for large arguments is right to rounding. */
  private static final double LARGE = 25;

  private static final int ANGLES = 40;

  @Override
  public String name() {
    return "radial-2d";
  }

  @Override
  public String description() {
    return "u depends on the radius r of a disc alone; Bessel series, with u given at the rim";
  }

  @Override
  public Boundary boundary() {
    return Boundary.DIRICHLET;
  }

  @Override
  public List<Wall> walls() {
    return List.of(Wall.FREE, Wall.FIXED);
  }

  @Override
  public int radialDimensions() {
    return 2;
  }

  @Override
  public int maxPoints() {
    return MAX_POINTS;
  }

  @Override
  public double transformCost(int points) {
    return Math.max(1, points / 10.0);
  }

  @Override
  public Basis basis(Grid grid, Host host) {
    if (grid.size() > MAX_POINTS) {
      throw new IllegalArgumentException(
          "radial-2d takes at most "
              + MAX_POINTS
              + " points, and error estimates need twice those that you give");
    }
    return new Disc(grid);
  }

  /** J₀ or J₁: by the midpoint rule on Bessel's integral, or by Hankel's series. */
  private static double bessel(int order, double x) {
    if (x < LARGE) {
      return IntStream.range(0, ANGLES)
              .mapToDouble(j -> Math.PI * (j + 0.5) / ANGLES)
              .map(angle -> StrictMath.cos(order * angle - x * StrictMath.sin(angle)))
              .sum()
          / ANGLES;
    }
    double[] parts = {1, 0};
    double term = 1;
    for (int n = 1; n < 24 && Math.abs(term) > 1e-17; n++) {
      term *= (4.0 * order - (2.0 * n - 1) * (2.0 * n - 1)) / (8 * n * x) * (n % 2 == 0 ? -1 : 1);
      parts[n % 2] += term;
    }
    double cosine = StrictMath.cos(x);
    double sine = StrictMath.sin(x);
    return (order == 0
            ? parts[0] * (cosine + sine) - parts[1] * (sine - cosine)
            : parts[0] * (sine - cosine) + parts[1] * (sine + cosine))
        / Math.sqrt(Math.PI * x);
  }

  private static double[] zeros(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(
            n -> {
              double x = Math.PI * (n - 0.25);
              for (int newton = 0; newton < 4; newton++) {
                x += bessel(0, x) / bessel(1, x);
              }
              return x;
            })
        .toArray();
  }

  private static final class Disc extends RadialBasis {
    private final int points;
    private final double[] zeros;
    private final double[] shares;
    private final DenseModes modes;
    private final double[] buffer;
    private double[][] slopes = {};

    Disc(Grid grid) {
      super(grid, 2);
      points = grid.size();
      zeros = zeros(points + 1);
      shares =
          Arrays.stream(zeros, 0, points)
              .map(zero -> Math.pow(2 / (zeros[points] * bessel(1, zero)), 2))
              .toArray();
      modes =
          DenseModes.of(
              points, shares, (k, j) -> bessel(0, zeros[k] * zeros[j] / zeros[points]), false);
      buffer = new double[points];
    }

    @Override
    public double[] coordinates(int axis) {
      return places(zeros);
    }

    private double[] places(double[] all) {
      return Arrays.stream(all, 0, all.length - 1)
          .map(zero -> radius * zero / all[all.length - 1])
          .toArray();
    }

    @Override
    public void toCoefficients(double[] data) {
      DenseModes.replace(modes.toCoefficients(), data, buffer);
    }

    @Override
    public void toValues(double[] data) {
      DenseModes.replace(modes.toValues(), data, buffer);
    }

    @Override
    public double wavenumber(int axis, int coefficient) {
      return zeros[coefficient] / radius;
    }

    @Override
    public double eigenvalue(int coefficient) {
      return wavenumber(0, coefficient) * wavenumber(0, coefficient);
    }

    @Override
    public double weight(int coefficient) {
      return modes.weights()[coefficient];
    }

    @Override
    public Optional<double[]> innerProduct(int axis) {
      return Optional.of(shares.clone());
    }

    private double mode(int k, double r, int order) {
      return (order == 0 ? 1 : -wavenumber(0, k)) * bessel(order, wavenumber(0, k) * Math.abs(r));
    }

    private double[][] modesAt(double[] places, int order) {
      return IntStream.range(0, points)
          .mapToObj(k -> Arrays.stream(places).map(r -> mode(k, r, order)).toArray())
          .toArray(double[][]::new);
    }

    private void sum(double[][] rows, double[] values, double[] out) {
      DenseModes.combine(modes.toCoefficients(), values, buffer);
      DenseModes.combine(rows, buffer, out);
    }

    @Override
    public Optional<Interpolation> interpolationTo(Grid target) {
      List<double[][]> rows = new ArrayList<>();
      return Optional.of(
          (values, out) -> {
            if (rows.isEmpty()) {
              rows.add(modesAt(places(zeros(target.size() + 1)), 0));
            }
            sum(rows.get(0), values, out);
          });
    }

    @Override
    public void differentiate(int axis, double[] values, double[] out) {
      slopes = slopes.length == 0 ? modesAt(coordinates(0), 1) : slopes;
      sum(slopes, values, out);
    }

    @Override
    public double[] weightsAt(int axis, double position, int order) {
      double[] there =
          IntStream.range(0, points).mapToDouble(k -> mode(k, position, order)).toArray();
      return Arrays.stream(modes.toCoefficients())
          .mapToDouble(
              row -> {
                double sum = 0;
                for (int k = 0; k < points; k++) {
                  sum += row[k] * there[k];
                }
                return sum;
              })
          .toArray();
    }

    @Override
    public String toString() {
      return "dense matrices";
    }
  }
}
