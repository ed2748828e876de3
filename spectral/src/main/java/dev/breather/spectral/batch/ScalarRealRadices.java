package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.ScalarRadices.COS_FIFTH;
import static dev.breather.spectral.batch.ScalarRadices.COS_THIRD;
import static dev.breather.spectral.batch.ScalarRadices.COS_TWO_FIFTHS;
import static dev.breather.spectral.batch.ScalarRadices.SIN_FIFTH;
import static dev.breather.spectral.batch.ScalarRadices.SIN_FOUR_FIFTHS;
import static dev.breather.spectral.batch.ScalarRadices.SIN_THIRD;
import static dev.breather.spectral.batch.ScalarRadices.SIN_TWO_FIFTHS;

/** {@link RealRadices} lane by lane, with the same roundings. */
final class ScalarRealRadices {
  private ScalarRealRadices() {}

  static void split(int radix, double[] x, int start, int[] places, double[] roots) {
    for (int i = 0; i < places.length; i += radix) {
      for (int lane = start; lane < start + LANES; lane++) {
        switch (radix) {
          case 3 -> split3(x, lane + places[i], lane + places[i + 1]);
          case 4 -> split4(x, lane + places[i], lane + places[i + 1], lane + places[i + 2]);
          default -> split5(x, lane + places[i], lane + places[i + 1], lane + places[i + 3]);
        }
      }
      for (int j = i + RealFft.realResults(radix); j < i + radix; j += 2) {
        turnBack(x, start + places[j], roots[j], roots[j + 1]);
      }
    }
  }

  static void merge(int radix, double[] x, int start, int[] places, double[] roots) {
    for (int i = 0; i < places.length; i += radix) {
      for (int j = i + RealFft.realResults(radix); j < i + radix; j += 2) {
        ScalarRadices.turn(x, start + places[j], roots[j], roots[j + 1]);
      }
      for (int lane = start; lane < start + LANES; lane++) {
        switch (radix) {
          case 3 -> merge3(x, lane + places[i], lane + places[i + 1]);
          case 4 -> merge4(x, lane + places[i], lane + places[i + 1], lane + places[i + 2]);
          default -> merge5(x, lane + places[i], lane + places[i + 1], lane + places[i + 3]);
        }
      }
    }
  }

  private static void turnBack(double[] x, int row, double cos, double sin) {
    for (int j = row; j < row + LANES; j++) {
      double re = x[j];
      double im = x[j + LANES];
      x[j] = Math.fma(re, cos, im * sin);
      x[j + LANES] = im * cos - re * sin;
    }
  }

  private static void split3(double[] x, int real, int row) {
    double sum = x[row] + x[row + LANES];
    x[row + LANES] = (x[row + LANES] - x[row]) * SIN_THIRD;
    x[row] = Math.fma(sum, COS_THIRD, x[real]);
    x[real] += sum;
  }

  private static void merge3(double[] x, int real, int row) {
    double even = Math.fma(x[row], COS_THIRD, x[real]);
    double odd = x[row + LANES] * SIN_THIRD;
    x[real] += x[row];
    x[row] = even - odd;
    x[row + LANES] = even + odd;
  }

  private static void split4(double[] x, int first, int second, int row) {
    double c = x[row];
    double d = x[row + LANES];
    x[row] = x[first] - c;
    x[row + LANES] = d - x[second];
    x[first] += c;
    x[second] += d;
  }

  private static void merge4(double[] x, int first, int second, int row) {
    double re = x[row];
    double im = x[row + LANES];
    x[row] = x[first] - re;
    x[row + LANES] = x[second] + im;
    x[first] += re;
    x[second] -= im;
  }

  private static void split5(double[] x, int real, int first, int second) {
    double a = x[real];
    double outer = x[first] + x[second + LANES];
    double inner = x[first + LANES] + x[second];
    double outerOdd = x[second + LANES] - x[first];
    double innerOdd = x[second] - x[first + LANES];
    x[real] = a + (outer + inner);
    x[first] = Math.fma(outer, COS_FIFTH, Math.fma(inner, COS_TWO_FIFTHS, a));
    x[first + LANES] = Math.fma(outerOdd, SIN_FIFTH, innerOdd * SIN_TWO_FIFTHS);
    x[second] = Math.fma(outer, COS_TWO_FIFTHS, Math.fma(inner, COS_FIFTH, a));
    x[second + LANES] = Math.fma(outerOdd, SIN_TWO_FIFTHS, innerOdd * SIN_FOUR_FIFTHS);
  }

  private static void merge5(double[] x, int real, int first, int second) {
    double a = x[real];
    double firstRe = x[first];
    double firstIm = x[first + LANES];
    double secondRe = x[second];
    double secondIm = x[second + LANES];
    x[real] = a + (firstRe + secondRe);
    double even = Math.fma(firstRe, COS_FIFTH, Math.fma(secondRe, COS_TWO_FIFTHS, a));
    double odd = Math.fma(firstIm, SIN_FIFTH, secondIm * SIN_TWO_FIFTHS);
    x[first] = even - odd;
    x[second + LANES] = even + odd;
    even = Math.fma(firstRe, COS_TWO_FIFTHS, Math.fma(secondRe, COS_FIFTH, a));
    odd = Math.fma(firstIm, SIN_TWO_FIFTHS, secondIm * SIN_FOUR_FIFTHS);
    x[first + LANES] = even - odd;
    x[second] = even + odd;
  }
}
