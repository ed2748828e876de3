package dev.breather.runner.analysis;

import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Stretch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How steps should be spread over a problem's span: they end at each switch in the force, and are
 * shorter where it varies fast. Time is counted in radians of the fastest motion that matters.
 */
public record Timeline(List<Timeline.Part> parts) {
  /** No part counts for less, so that each finer clock has more steps in every part. */
  private static final double MIN_ANGLE = 4.5;

  /** Neighbours share one step unless their rates differ by more than this. */
  private static final double MAX_CONTRAST = 4;

  /** A part that takes equal steps; {@code rate} is in radians per unit of time. */
  record Part(
      double start, double end, double rate, boolean opensAtSwitch, boolean closesAtSwitch) {
    double angle() {
      return Math.max(MIN_ANGLE, rate * (end - start));
    }
  }

  /** From the pieces of the force, and the rate at which the solution moves by itself. */
  static Timeline of(Problem problem, List<SmoothPieces.Piece> pieces, double ownRate) {
    List<Part> parts = new ArrayList<>();
    double slowest = 0;
    for (SmoothPieces.Piece piece : pieces) {
      double rate = Math.max(ownRate, 1 / piece.scale());
      Part before = parts.isEmpty() || piece.opensAtSwitch() ? null : parts.get(parts.size() - 1);
      if (before != null && Math.max(before.rate, rate) <= MAX_CONTRAST * Math.min(slowest, rate)) {
        parts.set(
            parts.size() - 1,
            new Part(
                before.start,
                piece.end(),
                Math.max(before.rate, rate),
                before.opensAtSwitch,
                piece.closesAtSwitch()));
        slowest = Math.min(slowest, rate);
      } else {
        parts.add(
            new Part(
                piece.start(), piece.end(), rate, piece.opensAtSwitch(), piece.closesAtSwitch()));
        slowest = rate;
      }
    }
    Timeline graded = new Timeline(parts);
    double fastest = parts.stream().mapToDouble(Part::rate).max().orElse(ownRate);
    Timeline even =
        new Timeline(List.of(new Part(problem.start(), problem.end(), fastest, false, false)));
    boolean switches = parts.stream().anyMatch(part -> part.opensAtSwitch || part.closesAtSwitch);
    return switches || (!parts.isEmpty() && 2 * graded.angle() < even.angle()) ? graded : even;
  }

  /** The radians in the whole span. A clock with this many steps takes about one in each. */
  public double angle() {
    return parts.stream().mapToDouble(Part::angle).sum();
  }

  /** The rate of the fastest motion that lasts for a tenth of the span or more. */
  public double fastest() {
    double left = (parts.get(parts.size() - 1).end - parts.get(0).start) / 10;
    for (Part part :
        parts.stream().sorted(Comparator.comparingDouble(Part::rate).reversed()).toList()) {
      left -= part.end - part.start;
      if (left <= 0) {
        return part.rate;
      }
    }
    return 0;
  }

  /** The rate of the fastest motion that matters just after a time. */
  public double rateAt(double time) {
    int low = 0;
    int high = parts.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (parts.get(middle).end > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return parts.get(low).rate;
  }

  /** The count for which {@link #clock} takes no step longer than this. */
  double countFor(double step) {
    return angle()
        * parts.stream()
            .mapToDouble(part -> (part.end - part.start) / part.angle())
            .max()
            .orElseThrow()
        / step;
  }

  /** A clock with about this many steps, or a few more. */
  public Clock clock(long count) {
    return clock(count, OptionalDouble.empty());
  }

  /** The same, with steps that also end at each multiple of an interval after the start. */
  public Clock clock(long count, OptionalDouble records) {
    List<Stretch> stretches = new ArrayList<>();
    double origin = parts.get(0).start;
    double whole = angle();
    for (Part part : parts) {
      double steps = Math.ceil((double) count * (part.angle() / whole));
      double interval = records.orElse(Double.POSITIVE_INFINITY);
      // A record that is within rounding of an end of the part is at that end.
      double slack = 1e-10 * Math.min(interval, part.end - part.start);
      long first = (long) Math.ceil((part.start - slack - origin) / interval);
      long last = (long) Math.floor((part.end + slack - origin) / interval);
      double from =
          records.isEmpty() || first > last ? part.end : Stretch.after(origin, first, interval);
      double to =
          records.isEmpty() || first > last ? part.end : Stretch.after(origin, last, interval);
      from = from - part.start <= slack ? part.start : part.end - from <= slack ? part.end : from;
      to = to - part.start <= slack ? part.start : part.end - to <= slack ? part.end : to;
      add(stretches, part, steps, part.start, from, 1);
      add(stretches, part, steps, from, to, Math.max(1, last - first));
      add(stretches, part, steps, to, part.end, 1);
    }
    return new Clock(List.copyOf(stretches));
  }

  /** Adds the share of a part's steps that lies between two times, as a multiple of a number. */
  private static void add(
      List<Stretch> stretches, Part part, double steps, double from, double to, long multiple) {
    if (from < to) {
      long count =
          multiple
              * (long)
                  Math.ceil(steps * ((to - from) / (part.end - part.start)) / (double) multiple);
      long first = stretches.isEmpty() ? 0 : stretches.get(stretches.size() - 1).last();
      stretches.add(
          new Stretch(
              from,
              to,
              (to - from) / (double) count,
              first,
              count,
              part.opensAtSwitch && from == part.start,
              part.closesAtSwitch && to == part.end));
    }
  }
}
