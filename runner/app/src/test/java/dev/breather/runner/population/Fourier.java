package dev.breather.runner.population;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A plain discrete Fourier transform for lengths with small factors, on (re, im) pairs. */
final class Fourier {
  private static final Map<Integer, double[]> ROOTS = new ConcurrentHashMap<>();

  private Fourier() {}

  /** Σ z[j] exp(sign 2πi jk/n), by Stockham's passes. It overwrites its argument. */
  static double[] transform(double[] z, int sign) {
    int n = z.length / 2;
    double[] roots = ROOTS.computeIfAbsent(n, Fourier::roots);
    double[] from = z;
    double[] to = new double[2 * n];
    for (int stride = 1; stride < n; ) {
      int radix = 2;
      while (n / stride % radix != 0) {
        radix++;
      }
      if (radix == 2) {
        halve(from, to, stride, roots, sign);
      } else {
        split(from, to, stride, radix, roots, sign);
      }
      double[] free = from;
      from = to;
      to = free;
      stride *= radix;
    }
    return from;
  }

  private static void halve(double[] from, double[] to, int stride, double[] roots, int sign) {
    int half = from.length / 2;
    for (int p = 0; p < half; p += 2 * stride) {
      double cos = roots[p];
      double sin = sign * roots[p + 1];
      for (int i = p; i < p + 2 * stride; i += 2) {
        double re = from[i] - from[i + half];
        double im = from[i + 1] - from[i + half + 1];
        to[i + p] = from[i] + from[i + half];
        to[i + p + 1] = from[i + 1] + from[i + half + 1];
        to[i + p + 2 * stride] = re * cos - im * sin;
        to[i + p + 2 * stride + 1] = re * sin + im * cos;
      }
    }
  }

  private static void split(
      double[] from, double[] to, int stride, int radix, double[] roots, int sign) {
    int n = from.length / 2;
    int part = n / radix;
    Arrays.fill(to, 0);
    for (int p = 0; p < part; p += stride) {
      for (int k = 0; k < radix; k++) {
        for (int j = p; j < n; j += part) {
          double cos = roots[2 * (j * k % n)];
          double sin = sign * roots[2 * (j * k % n) + 1];
          for (int q = 0; q < stride; q++) {
            int in = 2 * (j + q);
            int out = 2 * (radix * p + k * stride + q);
            to[out] += from[in] * cos - from[in + 1] * sin;
            to[out + 1] += from[in] * sin + from[in + 1] * cos;
          }
        }
      }
    }
  }

  private static double[] roots(int n) {
    double[] roots = new double[2 * n];
    for (int j = 0; j < n; j++) {
      roots[2 * j] = Math.cos(2 * Math.PI * j / n);
      roots[2 * j + 1] = Math.sin(2 * Math.PI * j / n);
    }
    return roots;
  }
}
