package dev.breather.runner.check;

import dev.breather.api.CoupledModel;
import dev.breather.api.Model;
import dev.breather.runner.simulation.Dynamics;
import java.util.Arrays;

/**
 * A plugin's model of one field or of several, behind one set of calls. An array holds the fields
 * one after another, and a range is one of grid points. All that the model writes is copied back,
 * so a fault outside the range shows.
 */
record TrialModel(Dynamics dynamics) {
  Model model() {
    return dynamics.givenModel();
  }

  int fields() {
    return dynamics.problem().fields().size();
  }

  void force(double[] u, int from, int to, double t) {
    if (model() instanceof CoupledModel coupled) {
      double[][] parts = split(u);
      coupled.force(parts, from, to, t);
      join(parts, u);
    } else {
      model().force(u, from, to, t);
    }
  }

  void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
    if (model() instanceof CoupledModel coupled) {
      double[][] parts = split(u);
      double[][] directions = split(v);
      coupled.derivative(parts, directions, from, to, t, dt);
      join(parts, u);
      join(directions, v);
    } else {
      model().derivative(u, v, from, to, t, dt);
    }
  }

  double frequencySquared(int field, double eigenvalue) {
    return model() instanceof CoupledModel coupled
        ? coupled.frequencySquared(field, eigenvalue)
        : model().frequencySquared(eigenvalue);
  }

  double[][] split(double[] stacked) {
    int points = stacked.length / fields();
    double[][] parts = new double[fields()][];
    Arrays.setAll(parts, f -> Arrays.copyOfRange(stacked, f * points, (f + 1) * points));
    return parts;
  }

  /** Each field without its first points. */
  double[] skip(double[] stacked, int points) {
    return Arrays.stream(split(stacked))
        .flatMapToDouble(part -> Arrays.stream(part).skip(points))
        .toArray();
  }

  /** The first array, with a range of each field taken from the second. */
  double[] splice(double[] outside, double[] inside, int from, int to) {
    double[] spliced = outside.clone();
    for (int start = 0; start < spliced.length; start += spliced.length / fields()) {
      System.arraycopy(inside, start + from, spliced, start + from, to - from);
    }
    return spliced;
  }

  private static void join(double[][] parts, double[] stacked) {
    for (int f = 0; f < parts.length; f++) {
      System.arraycopy(parts[f], 0, stacked, f * parts[f].length, parts[f].length);
    }
  }
}
