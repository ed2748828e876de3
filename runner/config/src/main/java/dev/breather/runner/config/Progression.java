package dev.breather.runner.config;

import dev.breather.runner.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A number of values with equal differences or equal ratios, both ends included. */
record Progression(boolean geometric, double first, double last, double count) {
  /** With digits to spare, values such as 0.3 and 64 come out as if they had been typed. */
  private static final MathContext DIGITS = new MathContext(40);

  private static final int NEWTON_STEPS = 3;

  List<Double> values() {
    int gaps = (int) count - 1;
    List<Double> values = new ArrayList<>(List.of(first));
    if (gaps == 0) {
      return values;
    }
    BigDecimal from = BigDecimal.valueOf(first);
    BigDecimal span = BigDecimal.valueOf(last).subtract(from);
    BigDecimal ratio = geometric ? ratio(gaps) : BigDecimal.ONE;
    for (int i = 1; i < gaps; i++) {
      BigDecimal value =
          geometric
              ? from.multiply(ratio.pow(i, DIGITS))
              : from.add(
                  span.multiply(BigDecimal.valueOf(i)).divide(BigDecimal.valueOf(gaps), DIGITS));
      values.add(value.doubleValue());
    }
    values.add(last);
    return values;
  }

  /** The root of last/first, by Newton's method. */
  private BigDecimal ratio(int gaps) {
    BigDecimal whole = BigDecimal.valueOf(last).divide(BigDecimal.valueOf(first), DIGITS);
    double logarithm = (StrictMath.log(Math.abs(last)) - StrictMath.log(Math.abs(first))) / gaps;
    // The ratio itself could overflow a double.
    BigDecimal root = BigDecimal.valueOf(StrictMath.exp(logarithm / 4)).pow(4, DIGITS);
    for (int i = 0; i < NEWTON_STEPS; i++) {
      BigDecimal miss = whole.divide(root.pow(gaps - 1, DIGITS), DIGITS).subtract(root);
      root = root.add(miss.divide(BigDecimal.valueOf(gaps), DIGITS), DIGITS);
    }
    return root;
  }

  /** Six digits of each value, or as many more as tell them apart. */
  static List<String> labels(List<Double> values) {
    long different = values.stream().distinct().count();
    for (int digits = 6; digits < 17; digits++) {
      int kept = digits;
      List<String> labels = values.stream().map(value -> Numbers.significant(value, kept)).toList();
      if (labels.stream().distinct().count() == different) {
        return labels;
      }
    }
    return values.stream().map(Numbers::full).toList();
  }
}
