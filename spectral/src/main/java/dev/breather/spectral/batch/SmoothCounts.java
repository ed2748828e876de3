package dev.breather.spectral.batch;

import java.util.Arrays;
import java.util.List;

/**
 * The counts of points that are made of the factors 2, 3 and 5. Nothing here depends on the
 * machine.
 */
public final class SmoothCounts {
  private static final int[] RADICES = {5, 4, 3, 2};

  static final List<Integer> PRIMES = List.of(5, 3, 2);

  private SmoothCounts() {}

  /** The highest power of a prime that divides the count. */
  static int power(int prime, int points) {
    int power = 1;
    while (points / power % prime == 0) {
      power *= prime;
    }
    return power;
  }

  public static boolean isSmooth(int points) {
    return power(2, points) * power(3, points) * power(5, points) == points;
  }

  /** One for each pass. Other factors are left out. */
  static int[] radices(int points) {
    int[] radices = new int[Integer.SIZE];
    int passes = 0;
    int rest = points;
    for (int radix : RADICES) {
      while (rest % radix == 0) {
        radices[passes++] = radix;
        rest /= radix;
      }
    }
    return Arrays.copyOf(radices, passes);
  }
}
