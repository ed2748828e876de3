package dev.breather.runner.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** Digits enough to read the same double back; empty for a missing value (NaN). */
  public static String full(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return Double.isInfinite(value) ? Double.toString(value) : tidy(BigDecimal.valueOf(value));
  }

  /** At most six significant digits, for labels and messages. */
  public static String brief(double value) {
    return significant(value, 6);
  }

  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? tidy(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /**
   * A value with the digits that its error allows, as in 1.599022 ± 0.000002. The error is rounded
   * up, and covers the rounding of the value.
   */
  public static String withError(double value, double error) {
    if (!Double.isFinite(value) || !Double.isFinite(error)) {
      return brief(value);
    }
    if (error == 0) {
      return significant(value, 15) + " ± 0";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    MathContext oneDigitUp = new MathContext(1, RoundingMode.UP);
    BigDecimal shown = BigDecimal.valueOf(error).round(oneDigitUp);
    BigDecimal rounded = exact.setScale(shown.stripTrailingZeros().scale(), RoundingMode.HALF_EVEN);
    shown =
        BigDecimal.valueOf(error)
            .add(rounded.subtract(exact).abs())
            .round(oneDigitUp)
            .stripTrailingZeros();
    int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    String digits =
        rounded.signum() == 0
            ? "0"
            : exponent >= -4 && exponent < 12
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    return digits
        + " ± "
        + (shown.scale() <= 6 && shown.scale() > 0 && exponent >= -4
            ? shown.toPlainString()
            : tidy(shown));
  }

  private static String tidy(BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    return exponent >= -4 && exponent < 12
        ? stripped.toPlainString()
        : stripped.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** Three digits and an exponent, as in 1.82e-01. */
  public static String scientific(double value) {
    return String.format(Locale.ROOT, "%.2e", value);
  }

  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  public static String duration(double seconds) {
    if (seconds < 90) {
      return significant(seconds, 2) + " s";
    }
    if (seconds < 90 * 60) {
      return Math.round(seconds / 60) + " min";
    }
    return seconds < 48 * 3600
        ? significant(seconds / 3600, 2) + " h"
        : significant(seconds / 86_400, 2) + " days";
  }

  public static String bytes(double count) {
    List<String> units = List.of("bytes", "kB", "MB", "GB", "TB");
    int unit = (int) Math.min(units.size() - 1, Math.log10(Math.max(1, count)) / 3);
    return significant(count / Math.pow(1000, unit), 3) + " " + units.get(unit);
  }
}
