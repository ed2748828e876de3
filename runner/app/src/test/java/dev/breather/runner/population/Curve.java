package dev.breather.runner.population;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A function of time with its measures, found by plain quadrature and bisection. */
record Curve(DoubleUnaryOperator function, double rate) {
  private static final double[] NODES = {
    -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
  };
  private static final double[] WEIGHTS = {
    0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538
  };

  /** Solves u″ = a(t, u, u′) from t = 0 by the classical Runge-Kutta method. */
  static Curve ofMotion(Acceleration acceleration, double u, double ut, double end, double rate) {
    double step = Math.scalb(1.0, Math.getExponent(1e-3 / rate));
    double[][] states = new double[(int) (end / step) + 2][];
    states[0] = new double[] {u, ut};
    for (int i = 1; i < states.length; i++) {
      states[i] = advance(acceleration, (i - 1) * step, states[i - 1], step);
    }
    return new Curve(
        t -> {
          int i = (int) (t / step);
          return advance(acceleration, i * step, states[i], t - i * step)[0];
        },
        rate);
  }

  interface Acceleration {
    double of(double t, double u, double ut);
  }

  private static double[] advance(Acceleration a, double t, double[] y, double h) {
    double k1 = a.of(t, y[0], y[1]);
    double k2 = a.of(t + h / 2, y[0] + h / 2 * y[1], y[1] + h / 2 * k1);
    double k3 = a.of(t + h / 2, y[0] + h / 2 * y[1] + h * h / 4 * k1, y[1] + h / 2 * k2);
    double k4 = a.of(t + h, y[0] + h * y[1] + h * h / 2 * k2, y[1] + h * k3);
    return new double[] {
      y[0] + h * (y[1] + h / 6 * (k1 + k2 + k3)), y[1] + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
    };
  }

  double at(double t) {
    return function.applyAsDouble(t);
  }

  private int pieces(double from, double to) {
    return 8 + (int) (20 * rate * (to - from));
  }

  private double mean(DoubleUnaryOperator f, double from, double to) {
    int pieces = pieces(from, to);
    return IntStream.range(0, 4 * pieces)
            .mapToDouble(
                i ->
                    WEIGHTS[i % 4]
                        / 2
                        * f.applyAsDouble(
                            from
                                + (to - from)
                                    * (Math.floorDiv(i, 4) + (1 + NODES[i % 4]) / 2)
                                    / pieces))
            .sum()
        / pieces;
  }

  double average(double from, double to) {
    return mean(function, from, to);
  }

  double slope(double from, double to) {
    return 12 * mean(t -> (t - (from + to) / 2) * at(t), from, to) / ((to - from) * (to - from));
  }

  /** The ends of a window, and the extremes inside. The curve is monotonic between two of them. */
  List<Double> turns(double from, double to) {
    List<Double> turns = new ArrayList<>(List.of(from, to));
    int pieces = pieces(from, to);
    double width = (to - from) / pieces;
    for (int i = 0; i <= pieces; i++) {
      double low = from + Math.max(0, i - 1) * width;
      double high = Math.min(to, from + (i + 1) * width);
      double middle = at(i == 0 ? low : i == pieces ? high : from + i * width);
      for (int sign : new int[] {-1, 1}) {
        if (sign * middle >= Math.max(sign * at(low), sign * at(high))) {
          turns.add(summit(sign, low, high));
        }
      }
    }
    return turns.stream().sorted().toList();
  }

  private double summit(int sign, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < 60; i++) {
      double third = (high - low) / 3;
      if (sign * at(low + third) < sign * at(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return (low + high) / 2;
  }

  DoubleSummaryStatistics range(double from, double to) {
    return turns(from, to).stream().mapToDouble(this::at).summaryStatistics();
  }

  /** The times at which it passes a level, upwards if the sign is 1. */
  List<Double> passes(double level, int sign, double from, double to) {
    List<Double> turns = turns(from, to);
    List<Double> passes = new ArrayList<>();
    for (int i = 1; i < turns.size(); i++) {
      double low = turns.get(i - 1);
      double high = turns.get(i);
      if (sign * (at(low) - level) <= 0 && sign * (at(high) - level) > 0) {
        for (int n = 0; n < 60; n++) {
          double middle = (low + high) / 2;
          if (sign * (at(middle) - level) > 0) {
            high = middle;
          } else {
            low = middle;
          }
        }
        passes.add(high);
      }
    }
    return passes;
  }
}
