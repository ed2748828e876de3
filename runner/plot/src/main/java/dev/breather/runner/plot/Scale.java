package dev.breather.runner.plot;

import dev.breather.runner.text.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The range of an axis, and its ticks. */
record Scale(double low, double high, boolean logarithmic) {
  private static final int MAX_TICKS = 6;

  /** A logarithmic axis that is narrower than this needs evenly spaced ticks. */
  private static final double MIN_DECADES = 0.6;

  /** A range below this share of its values is labelled from an offset. */
  private static final double NARROW = 1e-4;

  /** A labelled value on an axis. */
  record Tick(double value, String label) {}

  /** The range of the values, with a margin. */
  static Scale around(DoubleStream values, boolean logarithmic) {
    return around(values, logarithmic, MIN_DECADES);
  }

  /** The same, but a narrow sweep fills even a logarithmic axis. */
  static Scale filledBy(DoubleStream values, boolean logarithmic) {
    return around(values, logarithmic, 1e-3);
  }

  private static Scale around(DoubleStream values, boolean logarithmic, double minDecades) {
    DoubleSummaryStatistics range =
        values
            .map(value -> logarithmic ? Math.log10(value) : value)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double margin =
        Math.max(
            0.05 * (high - low),
            logarithmic
                ? ((high > low ? minDecades : MIN_DECADES) - (high - low)) / 2
                : high > low ? 32 * Math.ulp(high) : Math.max(0.5, Math.abs(high) / 10));
    return logarithmic
        ? new Scale(Math.pow(10, low - margin), Math.pow(10, high + margin), true)
        : new Scale(low - margin, high + margin, false);
  }

  /** What the labels of the ticks leave out: a round number near the range, or 0. */
  double offset() {
    if (!(high - low < NARROW * Math.abs(high)) || !(high > low)) {
      return 0;
    }
    int digits = -(int) Math.ceil(Math.log10(high - low));
    return BigDecimal.valueOf(low / 2 + high / 2)
        .setScale(digits, RoundingMode.HALF_UP)
        .doubleValue();
  }

  /** Such as "+9", or empty. */
  String offsetLabel() {
    return offset() == 0 ? "" : (offset() > 0 ? "+" : "") + Numbers.full(offset());
  }

  /** From 0 at the low end to 1 at the high end; not finite for a value that cannot be shown. */
  double fraction(double value) {
    return logarithmic
        ? (Math.log(value) - Math.log(low)) / (Math.log(high) - Math.log(low))
        : (value - low) / (high - low);
  }

  List<Tick> ticks() {
    boolean wide = logarithmic && Math.log10(high / low) > MIN_DECADES - 1e-9;
    return (wide ? logarithmicTicks() : linearTicks())
        .stream()
            .filter(tick -> fraction(tick.value) > -1e-9 && fraction(tick.value) < 1 + 1e-9)
            .toList();
  }

  private List<Tick> linearTicks() {
    double unit = Math.pow(10, Math.floor(Math.log10((high - low) / MAX_TICKS)));
    double spacing =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * unit)
            .filter(step -> (high - low) / step <= MAX_TICKS)
            .findFirst()
            .orElse(unit);
    double offset = offset();
    double first = Math.floor((low - offset) / spacing);
    return IntStream.rangeClosed(0, MAX_TICKS + 1)
        .mapToObj(i -> (first + i) * spacing)
        .map(value -> new Tick(offset + value, Numbers.significant(value, 10)))
        .toList();
  }

  private List<Tick> logarithmicTicks() {
    int first = (int) Math.max(-320, Math.floor(Math.log10(low)));
    int last = (int) Math.min(308, Math.ceil(Math.log10(high)));
    double decades = Math.log10(high) - Math.log10(low);
    int stride = (int) Math.max(1, Math.ceil(decades / (MAX_TICKS + 2)));
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power++) {
      if (decades < 2.05) {
        for (int digit : new int[] {1, 2, 5}) {
          double value = digit * Math.pow(10, power);
          ticks.add(new Tick(value, Numbers.significant(value, 1)));
        }
      } else if (power % stride == 0) {
        ticks.add(new Tick(Math.pow(10, power), "10^" + power));
      }
    }
    return ticks;
  }
}
