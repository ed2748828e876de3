package dev.breather.runner.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cuts a function of one variable into pieces on each of which one polynomial matches it almost to
 * rounding. Pieces are short where it varies fast, and they end where it jumps or bends.
 */
final class SmoothPieces {
  /** A sine turns through at least this angle in one piece. */
  private static final double ANGLE = 3.5;

  private static final int DEGREE = 16;

  /** The misfits that are allowed, in turn: a function with noise in it passes only a later one. */
  private static final double[] MISFITS = {1e-11, 1e-6, 1e-3};

  private static final int MAX_FITS = 200_000;

  /** Nothing narrower than this many ulps is told from a jump. */
  private static final double MIN_ULPS = 4096;

  /** Chebyshev's points on [0, 1], with both ends. */
  private static final double[] NODES =
      IntStream.rangeClosed(0, DEGREE)
          .mapToDouble(i -> (1 - StrictMath.cos(Math.PI * i / DEGREE)) / 2)
          .toArray();

  private static final double[] CHECKS = {0.0831, 0.4517, 0.7293};

  /**
   * A part on which the function is smooth.
   *
   * @param scale the length over which it changes there
   */
  record Piece(
      double start, double end, double scale, boolean opensAtSwitch, boolean closesAtSwitch) {}

  private final DoubleUnaryOperator function;
  private final double[] places;
  private final double[] samples;
  private final double ulp;
  private final List<Piece> pieces = new ArrayList<>();

  /** The function's mean size. A tall pulse must not hide its own tails. */
  private final double size;

  private double misfit;
  private int fitsLeft;

  /**
   * The pieces must also match the function at these places, which are sorted and hold both ends.
   */
  private SmoothPieces(DoubleUnaryOperator function, double[] places) {
    this.function = function;
    this.places = places;
    samples = Arrays.stream(places).map(function).toArray();
    size =
        IntStream.range(1, places.length)
                .mapToDouble(
                    i ->
                        Math.min(Math.abs(samples[i - 1]), Math.abs(samples[i]))
                            * (places[i] - places[i - 1]))
                .sum()
            / (places[places.length - 1] - places[0]);
    ulp = Math.ulp(Math.max(Math.abs(places[0]), Math.abs(places[places.length - 1])));
  }

  /** Empty if the function is constant. */
  static List<Piece> of(DoubleUnaryOperator function, double[] places) {
    SmoothPieces cutter = new SmoothPieces(function, places);
    return Arrays.stream(cutter.samples).allMatch(value -> value == cutter.samples[0])
        ? List.of()
        : cutter.cut();
  }

  private List<Piece> cut() {
    double start = places[0];
    double end = places[places.length - 1];
    for (double allowed : MISFITS) {
      misfit = allowed;
      fitsLeft = MAX_FITS;
      pieces.clear();
      if (bisect(start, end)) {
        break;
      }
    }
    double reached = pieces.isEmpty() ? start : last().end;
    if (reached < end - 2 * MIN_ULPS * ulp) {
      // Too many pieces to follow: the rest is taken to be like the part so far.
      double scale = Math.max(reached - start, MIN_ULPS * ulp) / Math.max(1, pieces.size()) / ANGLE;
      pieces.add(new Piece(reached, end, scale, false, false));
    }
    return join(start, end);
  }

  private Piece last() {
    return pieces.get(pieces.size() - 1);
  }

  /** Adds the pieces from left to right, with a gap at each jump. False if it gives up. */
  private boolean bisect(double from, double to) {
    if (to - from < MIN_ULPS * ulp) {
      return true;
    }
    if (fitsLeft <= 0) {
      return false;
    }
    if (!fits(from, to, from, to)) {
      double middle = from + (to - from) / 2;
      return bisect(from, middle) && bisect(middle, to);
    }
    double start =
        !pieces.isEmpty() && last().end == from && fits(last().start, to, from, to)
            ? pieces.remove(pieces.size() - 1).start
            : from;
    pieces.add(new Piece(start, to, (to - start) / ANGLE, false, false));
    return true;
  }

  /**
   * Whether one polynomial matches from a to b, and at the places from {@code from} to {@code to}.
   */
  private boolean fits(double a, double b, double from, double to) {
    fitsLeft--;
    double[] values =
        Arrays.stream(NODES)
            .map(node -> function.applyAsDouble(node == 1 ? b : a + node * (b - a)))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double largest = Math.max(size, Math.max(range.getMax(), -range.getMin()));
    // The second part is what the rounding of the variable itself makes of the slope.
    double allowed = misfit * largest + 16 * ulp * (range.getMax() - range.getMin()) / (b - a);
    DoubleStream checks =
        DoubleStream.concat(
            Arrays.stream(CHECKS).map(share -> a + share * (b - a)),
            DoubleStream.of((a + from) / 2, (from + to) / 2, from));
    if (checks.anyMatch(
        at ->
            Math.abs(interpolate(values, (at - a) / (b - a)) - function.applyAsDouble(at))
                > allowed)) {
      return false;
    }
    int found = Arrays.binarySearch(places, from);
    for (int i = found < 0 ? -found - 1 : found; i < places.length && places[i] <= to; i++) {
      if (Math.abs(interpolate(values, (places[i] - a) / (b - a)) - samples[i]) > allowed) {
        return false;
      }
    }
    return true;
  }

  /** The barycentric formula. */
  private static double interpolate(double[] values, double at) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i <= DEGREE; i++) {
      if (at == NODES[i]) {
        return values[i];
      }
      double weight = (i % 2 == 0 ? 1 : -1) * (i % DEGREE == 0 ? 0.5 : 1) / (at - NODES[i]);
      sum += weight * values[i];
      weights += weight;
    }
    return sum / weights;
  }

  /** Closes the gaps, and finds out which joints are switches. */
  private List<Piece> join(double start, double end) {

    pieces.removeIf(piece -> isSliver(piece, start, end));
    if (pieces.isEmpty()) {
      return List.of(new Piece(start, end, end - start, false, false));
    }
    List<Piece> joined = new ArrayList<>();
    double from = start;
    boolean opens = pieces.get(0).start > start;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      double to = end;
      boolean closes = piece.end < end;
      if (i + 1 < pieces.size()) {
        Piece next = pieces.get(i + 1);
        double reach = Math.min(piece.scale, next.scale);
        to = jump(piece.end, next.start);
        closes = piece.end < next.start || !fits(to - reach, to + reach, to, to);
      }
      joined.add(new Piece(from, to, piece.scale, opens, closes));
      from = to;
      opens = closes;
    }
    return joined;
  }

  /**
   * A bend leaves very short pieces beside it. Unlike a short pulse, they do not stand out from
   * their sides.
   */
  private boolean isSliver(Piece piece, double start, double end) {
    double width = piece.end - piece.start;
    if (width > 1e-7 * (end - start)) {
      return false;
    }
    double inside = function.applyAsDouble(piece.start + width / 2);
    return DoubleStream.of(
            Math.max(start, piece.start - 20 * width), Math.min(end, piece.end + 20 * width))
        .allMatch(
            at ->
                Math.abs(function.applyAsDouble(at) - inside)
                    <= 1e-4 * Math.max(size, Math.abs(inside)));
  }

  /** The place in a gap where the function changes most, to the last bit. */
  private double jump(double low, double high) {
    double left = function.applyAsDouble(low);
    double right = function.applyAsDouble(high);
    double from = low;
    double to = high;
    for (double middle = from + (to - from) / 2;
        from < middle && middle < to && to - from > ulp / 1024;
        middle = from + (to - from) / 2) {
      double value = function.applyAsDouble(middle);
      if (Math.abs(value - left) < Math.abs(value - right)) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return to;
  }
}
