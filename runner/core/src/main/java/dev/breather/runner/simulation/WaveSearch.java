package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Interpolation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds a {@link WaveMap} by trial, since the order, sign and scale of coefficients are a basis's
 * secret. The coefficients with the same wavenumbers make a family, of at most two for each axis,
 * and interpolation keeps families apart. So one trial traces a member of every family at once.
 */
final class WaveSearch {
  /** An amplitude that is this close to 0, or to a power of √2, is taken to be just that. */
  private static final double ROUNDING = 1e-10;

  private static final int NONE = -1;

  private final Mesh coarse;
  private final Mesh fine;

  /** For each family, the member whose turn it is; and for each coefficient, the one after it. */
  private final int[] current;

  private final int[] next;

  private final IntStream.Builder columns = IntStream.builder();
  private final IntStream.Builder rows = IntStream.builder();
  private final DoubleStream.Builder factors = DoubleStream.builder();
  private final BitSet traced = new BitSet();

  private WaveSearch(Mesh coarse, Mesh fine) {
    this.coarse = coarse;
    this.fine = fine;
    int families = 1;
    for (Axis axis : coarse.grid().axes()) {
      families *= axis.points() + 1;
    }
    current = new int[families];
    Arrays.fill(current, NONE);
    next = new int[coarse.grid().size()];
  }

  /** Empty unless every axis has {@link Space#hasFixedWaves fixed waves}, and the trials agree. */
  static Optional<WaveMap> find(Mesh coarse, Mesh fine) {
    if (!coarse.discretization().hasFixedWaves()) {
      return Optional.empty();
    }
    WaveSearch search = new WaveSearch(coarse, fine);
    return search.formFamilies() && search.traceAll()
        ? Optional.of(search.map())
        : Optional.empty();
  }

  private WaveMap map() {
    return new WaveMap(
        coarse, fine, columns.build().toArray(), rows.build().toArray(), factors.build().toArray());
  }

  private boolean formFamilies() {
    for (int k = 0; k < next.length; k++) {
      int family = family(coarse, k);
      if (family == NONE) {
        return false;
      }
      next[k] = current[family];
      current[family] = k;
    }
    return true;
  }

  /** By the count of half waves along each axis. Waves too short for the coarse mesh have none. */
  private int family(Mesh mesh, int coefficient) {
    int family = 0;
    for (int axis = 0; axis < coarse.grid().dimensions(); axis++) {
      Axis side = coarse.grid().axis(axis);
      long halfWaves = Math.round(mesh.wavenumber(axis, coefficient) * side.length() / Math.PI);
      if (halfWaves > side.points()) {
        return NONE;
      }
      family = family * (side.points() + 1) + (int) halfWaves;
    }
    return family;
  }

  private boolean traceAll() {
    Interpolation interpolation = coarse.interpolationOfOneField(fine.grid());
    double[] trial = new double[next.length];
    double[] image = new double[fine.grid().size()];
    for (int turn = 0;
        turn < 1 << coarse.grid().dimensions() && traced.cardinality() < next.length;
        turn++) {
      Arrays.fill(trial, 0);
      for (int member : current) {
        if (member != NONE) {
          trial[member] = scale(member);
        }
      }
      coarse.toValues(trial);
      interpolation.apply(trial, image);
      fine.toCoefficients(image);
      if (!trace(image)) {
        return false;
      }
      Arrays.setAll(current, family -> current[family] == NONE ? NONE : next[current[family]]);
    }
    return traced.cardinality() == next.length;
  }

  /** The coefficient of a wave with the mean square 1. */
  private double scale(int member) {
    return 1 / Math.sqrt(coarse.weight(member));
  }

  /** Fails if the image has a wave that was not in the trial. */
  private boolean trace(double[] image) {
    for (int row = 0; row < image.length; row++) {
      double amplitude = image[row] * Math.sqrt(fine.weight(row));
      if (Math.abs(amplitude) < ROUNDING) {
        continue;
      }
      int family = family(fine, row);
      if (family == NONE || current[family] == NONE) {
        return false;
      }
      int member = current[family];
      columns.add(member);
      rows.add(row);
      factors.add(rounded(amplitude) * Math.sqrt(coarse.weight(member) / fine.weight(row)));
      traced.set(member);
    }
    return true;
  }

  private static double rounded(double amplitude) {
    double power = Math.scalb(1.0, Math.getExponent(1.5 * amplitude * amplitude));
    double exact = Math.copySign(Math.sqrt(power), amplitude);
    return Math.abs(amplitude - exact) < ROUNDING ? exact : amplitude;
  }
}
