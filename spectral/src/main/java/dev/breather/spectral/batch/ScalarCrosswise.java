package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.LaneMap.COS;
import static dev.breather.spectral.batch.LaneMap.MATRIX;
import static dev.breather.spectral.batch.LaneMap.MINUS_SIN;
import static dev.breather.spectral.batch.LaneMap.SIGN;
import static dev.breather.spectral.batch.LaneMap.SIN;
import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

/** {@link Crosswise} lane by lane, with the same roundings. The analysis overwrites the panel. */
final class ScalarCrosswise {
  private ScalarCrosswise() {}

  static void analyse(LaneMap map, double[] panel, int origin, double[] coefficients, int start) {
    double[] c = map.constants;
    for (int i = 0; i < map.rows.length; i++) {
      int row = origin + map.rows[i];
      for (int lane = 0; lane < LANES; lane++) {
        double cos = map.twists[i * WIDTH + lane];
        double sin = map.twists[i * WIDTH + LANES + lane];
        double a = panel[row + lane];
        double b = panel[row + LANES + lane];
        panel[row + lane] = Math.fma(a, cos, b * sin);
        panel[row + LANES + lane] = b * cos - a * sin;
      }
      for (int distance = LANES / 2; distance > 1; distance /= 2) {
        pair(c, distance, panel, row);
        turn(c, LaneMap.level(distance), SIN, MINUS_SIN, panel, row);
      }
      pair(c, 1, panel, row);
      for (int lane = 0; lane < LANES; lane++) {
        int to = start + i * (LANES + map.gap) + lane;
        int m = MATRIX + lane;
        double a = panel[row + lane];
        double b = panel[row + LANES + lane];
        coefficients[to + map.gap] = Math.fma(a, c[m + 2 * LANES], b * c[m + 3 * LANES]);
        coefficients[to] = Math.fma(a, c[m], b * c[m + LANES]);
      }
    }
  }

  static void synthesise(
      LaneMap map, double[] panel, int origin, double[] coefficients, int start) {
    double[] c = map.constants;
    for (int i = 0; i < map.rows.length; i++) {
      int row = origin + map.rows[i];
      for (int lane = 0; lane < LANES; lane++) {
        int from = start + i * (LANES + map.gap) + lane;
        int m = MATRIX + lane;
        double a = coefficients[from];
        double b = coefficients[from + map.gap];
        panel[row + lane] = Math.fma(a, c[m], b * c[m + 2 * LANES]);
        panel[row + LANES + lane] = Math.fma(a, c[m + LANES], b * c[m + 3 * LANES]);
      }
      pair(c, 1, panel, row);
      for (int distance = 2; distance < LANES; distance *= 2) {
        turn(c, LaneMap.level(distance), MINUS_SIN, SIN, panel, row);
        pair(c, distance, panel, row);
      }
      for (int lane = 0; lane < LANES; lane++) {
        double cos = map.twists[i * WIDTH + lane];
        double sin = map.twists[i * WIDTH + LANES + lane];
        double a = panel[row + lane];
        double b = panel[row + LANES + lane];
        panel[row + lane] = a * cos - b * sin;
        panel[row + LANES + lane] = Math.fma(a, sin, b * cos);
      }
    }
  }

  private static void pair(double[] constants, int distance, double[] panel, int row) {
    int signs = LaneMap.level(distance) + SIGN;
    for (int place = 0; place < WIDTH; place++) {
      if ((place & distance) == 0) {
        int lane = place & (LANES - 1);
        double lower = panel[row + place];
        double upper = panel[row + place + distance];
        panel[row + place] = Math.fma(lower, constants[signs + lane], upper);
        panel[row + place + distance] = Math.fma(upper, constants[signs + lane + distance], lower);
      }
    }
  }

  private static void turn(double[] c, int level, int sin, int minusSin, double[] panel, int row) {
    for (int lane = 0; lane < LANES; lane++) {
      double cos = c[level + COS + lane];
      double a = panel[row + lane];
      double b = panel[row + LANES + lane];
      panel[row + lane] = Math.fma(b, c[level + minusSin + lane], a * cos);
      panel[row + LANES + lane] = Math.fma(a, c[level + sin + lane], b * cos);
    }
  }

  static void multiply(
      double[] matrix, double[] source, int first, int second, double[] target, int to) {
    for (int lane = 0; lane < LANES; lane++) {
      double low = 0;
      double high = 0;
      for (int j = 0; j < LANES; j++) {
        low = Math.fma(matrix[j * LANES + lane], source[first + j], low);
        high = Math.fma(matrix[(LANES + j) * LANES + lane], source[second + j], high);
      }
      target[to + lane] = low + high;
    }
  }
}
