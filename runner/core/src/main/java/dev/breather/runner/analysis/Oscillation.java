package dev.breather.runner.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * The fastest oscillation in some signals, over a piece of time on which they are smooth.
 *
 * @param frequency angular, in the user's clock
 */
record Oscillation(double frequency, double amplitude) {
  static final Oscillation NONE = new Oscillation(0, 0);

  private static final int INTERVALS = 24;

  /**
   * Differences of this order, and of two less, let a faint fast ripple stand out from a slow wave.
   */
  private static final int ORDER = 8;

  /** Below this share of the signals, such a difference is rounding. */
  private static final double ROUNDING = 1e-12;

  /** Two more differences multiply a sine by (2 sin(Ωh/2))², which tells Ω. */
  static Oscillation of(DoubleFunction<double[]> signals, SmoothPieces.Piece piece) {
    double h = (piece.end() - piece.start()) / (INTERVALS + 1);
    List<double[]> rows =
        IntStream.rangeClosed(0, INTERVALS)
            .mapToObj(i -> signals.apply(piece.start() + (i + 0.5) * h))
            .toList();
    double size = rootMeanSquare(rows);
    for (int n = 0; n < ORDER - 2; n++) {
      rows = differences(rows);
    }
    double lower = rootMeanSquare(rows.subList(1, rows.size() - 1));
    double higher = rootMeanSquare(differences(differences(rows)));
    // The rounding of t itself moves a signal by its slope.
    double noise =
        size * (ROUNDING + 100 * Math.ulp(Math.abs(piece.start()) + Math.abs(piece.end())) / h);
    if (!(higher > noise && lower > 0)) {
      return NONE;
    }
    double gain = Math.min(4, higher / lower);
    return new Oscillation(
        2 * StrictMath.asin(Math.sqrt(gain) / 2) / h,
        Math.sqrt(2) * Math.min(size, lower / StrictMath.pow(gain, ORDER / 2.0 - 1)));
  }

  static List<double[]> differences(List<double[]> rows) {
    return IntStream.range(1, rows.size())
        .mapToObj(
            i ->
                IntStream.range(0, rows.get(i).length)
                    .mapToDouble(j -> rows.get(i)[j] - rows.get(i - 1)[j])
                    .toArray())
        .toList();
  }

  /** Of the entries that have a value. */
  static double rootMeanSquare(List<double[]> rows) {
    return Math.sqrt(
        rows.stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .map(value -> value * value)
            .average()
            .orElse(0));
  }
}
