package dev.breather.runner.observe;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;
import java.util.Arrays;

/**
 * The integral of evenly spaced samples as they come in, with a bound on its error. The spacing
 * counts as 1.
 *
 * <p>It is Gregory's rule: the trapezoidal sum, corrected by differences at both ends. They grow
 * again where the samples are coarse, so the series is cut where its terms are smallest.
 */
final class RunningIntegral {
  /** Gregory's coefficients for the differences of order 1 and up. */
  private static final double[] GREGORY = gregory(12);

  private static final int KEPT = GREGORY.length + 1;

  /** The forward differences at the first sample, and the backward ones at the last. */
  private final double[] first = new double[KEPT];

  private final double[] last = new double[KEPT];
  private long count;
  private double sum;
  private double lostDigits;

  /** What jumps and fast swings between the ends may have cost. */
  private double roughness;

  /** A value and a bound on its error. */
  record Estimate(double value, double doubt) {
    static final Estimate ZERO = new Estimate(0, 0);

    Estimate plus(Estimate other) {
      return new Estimate(value + other.value, doubt + other.doubt);
    }

    Estimate times(double factor) {
      return new Estimate(factor * value, Math.abs(factor) * doubt);
    }
  }

  /** From the series of x/ln(1 + x), whose product with that of ln(1 + x)/x is 1. */
  private static double[] gregory(int orders) {
    double[] series = new double[orders + 2];
    series[0] = -1;
    for (int n = 1; n < series.length; n++) {
      for (int k = 0; k < n; k++) {
        series[n] -= series[k] / (n - k + 1);
      }
    }
    return Arrays.copyOfRange(series, 2, series.length);
  }

  void add(double sample) {
    double difference = sample;
    for (int order = 0; order < KEPT && order <= count; order++) {
      double before = last[order];
      last[order] = difference;
      difference -= before;
    }
    if (count < KEPT) {
      first[(int) count] = last[(int) count];
    }
    // For a jump these add up to its height, and for a smooth function to next to nothing.
    roughness += Math.abs(last[KEPT - 1]) / (1 << (KEPT - 2));
    count++;
    double term = sample - lostDigits;
    double total = sum + term;
    lostDigits = (total - sum) - term;
    sum = total;
  }

  /** The plain sum of the samples. */
  double sum() {
    return sum;
  }

  /** From the first sample to the last. */
  Estimate total() {
    if (count < 2) {
      return Estimate.ZERO;
    }
    double[] terms = new double[(int) Math.min(count, KEPT) - 1];
    double[] sizes = new double[terms.length];
    for (int order = 1; order <= terms.length; order++) {
      terms[order - 1] =
          -GREGORY[order - 1] * (last[order] + (order % 2 == 0 ? first[order] : -first[order]));
      sizes[order - 1] = GREGORY[order - 1] * (Math.abs(last[order]) + Math.abs(first[order]));
    }
    return new Estimate(sum - (first[0] + last[0]) / 2, roughness)
        .plus(cut(terms, sizes, Math.abs(first[0]) + Math.abs(last[0])));
  }

  /**
   * Sums a series as far as its smallest pair of terms. One term alone may be small by chance, so a
   * series of one has the doubt {@code whole}.
   */
  private static Estimate cut(double[] terms, double[] sizes, double whole) {
    Estimate best = new Estimate(terms[0], terms.length == 1 ? whole : Double.POSITIVE_INFINITY);
    double partial = terms[0];
    for (int i = 1; i < terms.length; i++) {
      partial += terms[i];
      // The coefficients fall a little faster than 1/order, so differences that do not fall leave a
      // long tail.
      double ratio =
          i < 3
              ? 1
              : Math.sqrt(
                  (sizes[i - 1] + sizes[i]) / (sizes[i - 3] + sizes[i - 2]) * (i + 1) / (i - 1));
      double tail = ratio < 0.9 ? Math.min(2 / (0.9 - ratio), 10 * (i + 1)) : 10 * (i + 1);
      double doubt = Math.max(tail * (sizes[i - 1] + sizes[i]), jumpBeyond(i, sizes));
      best = doubt > best.doubt ? best : new Estimate(partial, doubt);
    }
    return best;
  }

  /**
   * A jump a few samples from an end shows only in later terms, at about order/2^order of itself.
   */
  private static double jumpBeyond(int term, double[] sizes) {
    double jump = 0;
    for (int order = term + 2; order <= sizes.length; order++) {
      jump = Math.max(jump, 128 * order * sizes[order - 1] / (1 << order));
    }
    return jump;
  }

  /** From the last sample to one more, which lies a fraction of the spacing after it. */
  Estimate beyond(double fraction, double sample) {
    // Newton's form on the nodes fraction, 0, −1, −2, …; the differences give those without the
    // first.
    double[] terms = new double[(int) Math.min(count, KEPT)];
    double[] polynomial = new double[terms.length + 1];
    polynomial[0] = 1;
    double divided = sample;
    double factorial = 1;
    for (int order = 0; order < terms.length; order++) {
      factorial *= Math.max(1, order);
      divided = (divided - last[order] / factorial) / (fraction + order);
      double node = order == 0 ? fraction : 1 - order;
      double integral = 0;
      for (int power = order + 1; power >= 0; power--) {
        polynomial[power] = (power == 0 ? 0 : polynomial[power - 1]) - node * polynomial[power];
        integral = (integral + polynomial[power] / (power + 1)) * fraction;
      }
      terms[order] = divided * integral;
    }
    return new Estimate(fraction * sample, 0)
        .plus(
            cut(
                terms,
                Arrays.stream(terms).map(Math::abs).toArray(),
                Math.abs(last[0]) + Math.abs(sample)));
  }

  /** The polynomial through the latest samples, some spacings before the last. */
  double before(double spacings) {
    double value = 0;
    double factor = 1;
    for (int order = 0; order < KEPT; order++) {
      value += factor * last[order];
      factor *= (order - spacings) / (order + 1);
    }
    return value;
  }

  void save(Encoder out) throws IOException {
    out.array(first);
    out.array(last);
    out.whole(count);
    out.number(sum);
    out.number(lostDigits);
    out.number(roughness);
  }

  void restore(Decoder in) throws IOException {
    in.array(first);
    in.array(last);
    count = in.whole();
    sum = in.number();
    lostDigits = in.number();
    roughness = in.number();
  }
}
