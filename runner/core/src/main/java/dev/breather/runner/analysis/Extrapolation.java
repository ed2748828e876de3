package dev.breather.runner.analysis;

/**
 * The value or slope of tabulated data just beyond its end, and how far that may be off.
 *
 * <p>It is a Newton polynomial through the last points. The doubt is the first term left out, with
 * the largest of several neighbouring differences, so coarse, rough and noisy data all get a large
 * one. The degree is the one with the least doubt.
 */
record Extrapolation(double value, double doubt) {
  private static final int MAX_TERMS = 7;
  private static final int NEIGHBOURS = 4;

  /** The most points that are read. */
  static final int MAX_POINTS = MAX_TERMS + NEIGHBOURS;

  /** What is extrapolated. */
  enum Reading {
    VALUE,
    SLOPE
  }

  /** From points in order of their distance from {@code at}. Too few give an infinite doubt. */
  static Extrapolation of(double[] x, double[] y, double at, Reading reading) {
    boolean slope = reading == Reading.SLOPE;
    Extrapolation best = new Extrapolation(0, Double.POSITIVE_INFINITY);
    double[] differences = y.clone();
    double sum = 0;
    // One order alone can be small by chance.
    double previous = 0;
    // Π (at − x_i) and its derivative; then the same from at least a cell beyond the end.
    double product = 1;
    double derivative = 0;
    double bound = 1;
    double derivativeBound = 0;
    for (int terms = 1; terms + NEIGHBOURS <= x.length; terms++) {
      sum += differences[0] * (slope ? derivative : product);
      double offset = at - x[terms - 1];
      double distance =
          Math.max(Math.abs(offset), Math.abs(x[terms - 1] - x[0]) + Math.abs(x[1] - x[0]));
      derivative = derivative * offset + product;
      product *= offset;
      derivativeBound = derivativeBound * distance + bound;
      bound *= distance;
      double next = 0;
      for (int i = 0; i + terms < x.length; i++) {
        differences[i] = (differences[i + 1] - differences[i]) / (x[i + terms] - x[i]);
        next = i < NEIGHBOURS ? Math.max(next, Math.abs(differences[i])) : next;
      }
      // Near a narrow peak the terms fall slowly, so that the rest is several times its first.
      double doubt = terms * next * (slope ? derivativeBound : bound);
      if (Math.max(doubt, previous) < best.doubt) {
        best = new Extrapolation(sum, Math.max(doubt, previous));
      }
      previous = doubt;
    }
    return best;
  }

  Extrapolation minus(Extrapolation other) {
    return new Extrapolation(value - other.value, doubt + other.doubt);
  }
}
