package dev.breather.runner.measure;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.runner.simulation.Environment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/**
 * Finds the strongest oscillation in even samples over a time of length 1. The highest peak of
 * their spectrum is the start for a least-squares fit of a line and one sinusoid, under a smooth
 * weight that keeps the other frequencies out.
 */
final class StrongestOscillation {
  /** The fit is repeated on this share of the time, at each end, to see what the length matters. */
  private static final double PART = 0.85;

  /** A second peak with this share of the power could be the stronger one. */
  private static final double RIVAL = 0.9;

  /** In radians: the half width of a peak under the spectrum's weight. */
  private static final double PEAK_WIDTH = 4 * Math.PI;

  /** Below this many radians in all, a fit tells no more than the spectrum does. */
  private static final double FEW_RADIANS = 5 * Math.PI;

  private static final int MAX_ITERATIONS = 30;
  private static final int UNKNOWNS = 5;

  private record Fit(double frequency, double amplitude) {}

  private final double[] samples;
  private final Environment environment;
  private final double level;

  /** Takes the samples over. */
  StrongestOscillation(double[] samples, Environment environment) {
    this.samples = samples;
    this.environment = environment;
    level = Arrays.stream(samples).average().orElseThrow();
    double slope =
        IntStream.range(0, samples.length).mapToDouble(j -> time(j) * (samples[j] - level)).sum()
            / IntStream.range(0, samples.length).mapToDouble(j -> time(j) * time(j)).sum();
    Arrays.setAll(samples, j -> samples[j] - level - slope * time(j));
  }

  /** From −½ to ½. */
  private double time(int sample) {
    return (sample + 0.5) / samples.length - 0.5;
  }

  /** In radians over the whole time, from samples that are off by some noise. */
  Reading frequency(double noise) {
    double size = Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    if (Double.isFinite(noise) && size <= 10 * noise + 1000 * Math.ulp(level)) {
      return Reading.empty("the formula in it does not oscillate");
    }
    Arrays.setAll(samples, j -> samples[j] / size);
    double[] power = spectrum();
    int peak =
        IntStream.range(1, power.length)
            .reduce((a, b) -> power[b] > power[a] ? b : a)
            .orElseThrow();
    double guess = peak * Math.PI / 2;
    Fit whole = fit(guess, 0, 1, 2);
    if (!(whole.frequency > Math.PI && Math.abs(whole.frequency - guess) < PEAK_WIDTH)) {
      return new Reading(
          guess,
          Double.POSITIVE_INFINITY,
          List.of(),
          "its window holds no whole oscillation; give a longer one");
    }
    for (int bin = 1; bin < power.length; bin++) {
      if (power[bin] > RIVAL * power[peak] && Math.abs(bin - peak) * Math.PI / 2 > PEAK_WIDTH) {
        return new Reading(
            whole.frequency,
            Double.POSITIVE_INFINITY,
            List.of(),
            "another oscillation is about as strong");
      }
    }
    Fit early = fit(whole.frequency, -(1 - PART) / 2, PART, 2);
    Fit late = fit(whole.frequency, (1 - PART) / 2, PART, 2);
    // A frequency that drifts, or an amplitude that does, makes the spectral line that wide.
    double drift =
        (Math.abs(early.frequency - whole.frequency) + Math.abs(late.frequency - whole.frequency))
            / (1 - PART);
    double fading = 4 * Math.abs(StrictMath.log(late.amplitude / early.amplitude)) / (1 - PART);
    double leak = 2 * Math.abs(fit(whole.frequency, 0, 1, 3).frequency - whole.frequency);
    double doubt = drift + Math.min(fading, 2 * Math.PI) + leak;
    boolean crude = Double.isNaN(doubt) || (whole.frequency < FEW_RADIANS && doubt > 1e-3);
    return Reading.of(
        whole.frequency, (crude ? 2 * Math.PI : doubt) + 10 * noise / (size * whole.amplitude));
  }

  /** The power at each multiple of π/2, under a Hann weight. */
  private double[] spectrum() {
    double[] padded = new double[4 * samples.length];
    for (int j = 0; j < samples.length; j++) {
      double cosine = StrictMath.cos(Math.PI * time(j));
      padded[j] = cosine * cosine * samples[j];
    }
    Basis basis =
        environment
            .registry()
            .trigonometric()
            .basis(Grid.of(new Axis(0, 4, padded.length)), environment);
    basis.toCoefficients(padded);
    double[] power = new double[padded.length / 2 + 1];
    for (int k = 0; k < padded.length; k++) {
      power[(int) Math.round(basis.wavenumber(0, k) / (Math.PI / 2))] +=
          basis.weight(k) * padded[k] * padded[k];
    }
    return power;
  }

  /**
   * Gauss and Newton's iteration, on a part of the time with the weight cos^(2·power). NaN if it
   * fails.
   */
  private Fit fit(double guess, double centre, double length, int power) {
    double[] weights = new double[samples.length];
    Arrays.setAll(
        weights,
        j ->
            Math.abs(time(j) - centre) < length / 2
                ? StrictMath.pow(StrictMath.cos(Math.PI * (time(j) - centre) / length), 2 * power)
                : 0);
    double frequency = guess;
    double[] found = new double[UNKNOWNS];
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      found = solve(weights, centre, frequency, found[0], found[1]);
      frequency += Math.max(-Math.PI, Math.min(Math.PI, found[UNKNOWNS - 1]));
      if (i > 0 && !(Math.abs(found[UNKNOWNS - 1]) > 1e-14 * frequency)) {
        break;
      }
    }
    return new Fit(frequency, Math.hypot(found[0], found[1]));
  }

  /**
   * The factors of cos, sin, 1 and t, and the change of frequency that suits the sinusoid a cos + b
   * sin.
   */
  private double[] solve(double[] weights, double centre, double frequency, double a, double b) {
    double[][] normal = new double[UNKNOWNS][UNKNOWNS];
    double[] right = new double[UNKNOWNS];
    for (int j = 0; j < samples.length; j++) {
      double t = time(j) - centre;
      double cosine = StrictMath.cos(frequency * t);
      double sine = StrictMath.sin(frequency * t);
      double[] row = {cosine, sine, 1, t, t * (b * cosine - a * sine)};
      for (int m = 0; m < UNKNOWNS; m++) {
        right[m] += weights[j] * row[m] * samples[j];
        for (int n = 0; n < UNKNOWNS; n++) {
          normal[m][n] += weights[j] * row[m] * row[n];
        }
      }
    }
    normal[UNKNOWNS - 1][UNKNOWNS - 1] += a == 0 && b == 0 ? 1 : 0;
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(normal, false)).getSolver();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(right, false)).toArray()
        : new ArrayRealVector(UNKNOWNS, Double.NaN).toArray();
  }
}
