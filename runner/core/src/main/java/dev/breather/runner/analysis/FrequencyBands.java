package dev.breather.runner.analysis;

import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.EqualModes;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** How some states are spread over the frequencies of their modes, in the relative norm. */
public final class FrequencyBands {
  /** Each band of frequencies is this much higher than the one before. */
  private static final double BAND = 1.1;

  private static final double LOG_BAND = StrictMath.log(BAND);

  /** By the highest frequency of a band, the largest square that it holds in any of the states. */
  private final NavigableMap<Double, Double> bands = new TreeMap<>();

  /** Overwrites the states. */
  public FrequencyBands(Dynamics dynamics, List<State> states) {
    Mesh mesh = dynamics.mesh();
    int size = mesh.size();
    states.forEach(dynamics::toCoefficients);
    double own =
        ProblemAnalysis.of(dynamics.problem(), mesh.discretization(), dynamics.environment())
            .ownFrequency();
    Map<Long, double[]> squares = new HashMap<>();
    EqualModes equal = new EqualModes(size);
    double[][] bandOfMode = new double[size][];
    for (int k = 0; k < size; k++) {
      double omega = dynamics.omega(k) / own;
      int first = equal.first(k, omega);
      double[] band =
          first < k
              ? bandOfMode[first]
              : squares.computeIfAbsent(
                  (long) Math.ceil(StrictMath.log(omega) / LOG_BAND - 1e-3),
                  key -> new double[states.size()]);
      bandOfMode[k] = band;
      // The mean counts only through its motion, since u may rest at any level.
      double stiffness =
          mesh.eigenvalue(k) == 0
              ? 0
              : 1 + Math.abs(dynamics.frequencies().stiffness(k)) / (own * own);
      for (int i = 0; i < band.length; i++) {
        double q = states.get(i).values()[k];
        double p = states.get(i).rates()[k] / own;
        band[i] += mesh.weight(k) * (stiffness * q * q + p * p);
      }
    }
    squares.forEach(
        (band, each) ->
            bands.put(
                dynamics.clockRate() * own * StrictMath.pow(BAND, (double) band),
                Arrays.stream(each).max().orElseThrow()));
  }

  /** The size of the modes that are faster than a frequency. */
  public double above(double frequency) {
    return Math.sqrt(
        bands.tailMap(frequency, false).values().stream().mapToDouble(Double::doubleValue).sum());
  }

  /** The lowest frequency that leaves at most this share of the whole above it. */
  double frequencyOfAllBut(double share) {
    double allowed = share * above(-1);
    return bands.keySet().stream()
        .filter(frequency -> above(frequency) <= allowed)
        .findFirst()
        .orElseThrow();
  }
}
