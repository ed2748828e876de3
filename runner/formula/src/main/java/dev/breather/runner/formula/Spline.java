package dev.breather.runner.formula;

import dev.breather.runner.io.Digest;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A function through the points of a table: a polynomial of degree 7 on each interval, with three
 * continuous derivatives. Beyond the table it keeps its last value. Trees refer to it by a number
 * that follows from its content.
 */
public final class Spline {
  private static final int STENCIL = 9;
  private static final int SMOOTH = 4;
  private static final Map<Double, Spline> ALL = new ConcurrentHashMap<>();

  /**
   * The last four coefficients on (0, 1), from what the first four leave of the Taylor coefficients
   * at 1.
   */
  private static final int[][] HERMITE = {
    {35, -15, 5, -1}, {-84, 39, -14, 3}, {70, -34, 13, -3}, {-20, 10, -4, 1}
  };

  private final String name;
  private final int order;
  private final double[] x;
  private final double[][] pieces;
  private final double key;

  private Spline(String name, int order, double[] x, double[][] pieces) {
    this.name = name;
    this.order = order;
    this.x = x;
    this.pieces = pieces;
    Digest digest = new Digest().add(name).add(x);
    Arrays.stream(pieces).forEach(digest::add);
    key = (double) Long.parseLong(digest.hex().substring(0, 13), 16);
  }

  private Spline kept() {
    return ALL.computeIfAbsent(key, same -> this);
  }

  /** The places must rise. */
  public static Spline through(String name, double[] x, double[] y) {
    double[][] taylor =
        IntStream.range(0, x.length).mapToObj(i -> taylor(x, y, i)).toArray(double[][]::new);
    double[][] pieces = new double[x.length - 1][2 * SMOOTH];
    for (int i = 0; i < pieces.length; i++) {
      double[] left = new double[SMOOTH];
      for (int n = 0; n < SMOOTH; n++) {
        double power = StrictMath.pow(x[i + 1] - x[i], n);
        pieces[i][n] = taylor[i][n] * power;
        left[n] = taylor[i + 1][n] * power;
      }
      double[] own = shifted(Arrays.copyOf(pieces[i], SMOOTH));
      for (int n = 0; n < SMOOTH * SMOOTH; n++) {
        pieces[i][SMOOTH + n / SMOOTH] +=
            HERMITE[n / SMOOTH][n % SMOOTH] * (left[n % SMOOTH] - own[n % SMOOTH]);
      }
    }
    return new Spline(name, 0, x.clone(), pieces).kept();
  }

  /** The coefficients of p(1 + s), in place of those of p(s). */
  private static double[] shifted(double[] c) {
    for (int i = 0; i < c.length; i++) {
      for (int n = c.length - 2; n >= i; n--) {
        c[n] += c[n + 1];
      }
    }
    return c;
  }

  /** At one point, of the polynomial through the nearest ones, by Newton's divided differences. */
  private static double[] taylor(double[] x, double[] y, int at) {
    int from = Math.max(0, Math.min(x.length - STENCIL, at - STENCIL / 2));
    double[] d = Arrays.copyOfRange(y, from, Math.min(x.length, from + STENCIL));
    for (int n = 1; n < d.length; n++) {
      for (int j = d.length - 1; j >= n; j--) {
        d[j] = (d[j] - d[j - 1]) / (x[from + j] - x[from + j - n]);
      }
    }
    double[] c = new double[SMOOTH];
    for (int j = d.length - 1; j >= 0; j--) {
      for (int n = SMOOTH - 1; n >= 0; n--) {
        c[n] = c[n] * (x[at] - x[from + j]) + (n == 0 ? d[j] : c[n - 1]);
      }
    }
    c[0] = y[at];
    return c;
  }

  static Spline of(double key) {
    return Objects.requireNonNull(ALL.get(key));
  }

  Node of(Node argument) {
    return Node.call(Operation.TABLE, argument, new Node.Constant(key));
  }

  public Formula of(Formula argument) {
    return Formula.of(argument.text(), of(argument.root()));
  }

  Spline slope() {
    double[][] slopes =
        IntStream.range(0, pieces.length)
            .mapToObj(
                i ->
                    IntStream.range(1, pieces[i].length)
                        .mapToDouble(n -> n * pieces[i][n] / (x[i + 1] - x[i]))
                        .toArray())
            .toArray(double[][]::new);
    return new Spline(name, order + 1, x, slopes).kept();
  }

  String spelled(String argument) {
    return name + "'".repeat(order) + "(" + argument + ")";
  }

  private int piece(double at) {
    int found = Arrays.binarySearch(x, at);
    return Math.max(0, Math.min(pieces.length - 1, found < 0 ? -found - 2 : found));
  }

  double at(double place) {
    int i = piece(place);
    double s = (place - x[i]) / (x[i + 1] - x[i]);
    if (order > 0 && (s < -1e-9 || s > 1 + 1e-9)) {
      return 0;
    }
    s = Math.max(0, Math.min(1, s));
    double sum = 0;
    for (int n = pieces[i].length - 1; n >= 0; n--) {
      sum = sum * s + pieces[i][n];
    }
    return sum;
  }

  /** From its values at the ends and at the table's points between them. */
  Range range(Range places) {
    DoubleSummaryStatistics seen =
        DoubleStream.concat(
                DoubleStream.of(places.low(), places.centre(), places.high()),
                Arrays.stream(x, piece(places.low()) + 1, piece(places.high()) + 1))
            .map(this::at)
            .filter(Double::isFinite)
            .summaryStatistics();
    return Range.of(seen.getMin(), seen.getMax());
  }

  /**
   * Whether it still changes at an end of the table that lies between two values of its argument.
   */
  public boolean isCutOff(double low, double high) {
    int last = x.length - 1;
    double size = range(Range.of(x[0], x[last])).width();
    double slack = 1e-9 * (x[last] - x[0]);
    return (low < x[0] - slack && Math.abs(at(x[1]) - at(x[0])) > 1e-6 * size)
        || (high > x[last] + slack && Math.abs(at(x[last]) - at(x[last - 1])) > 1e-6 * size);
  }
}
