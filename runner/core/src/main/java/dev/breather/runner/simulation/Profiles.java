package dev.breather.runner.simulation;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.vector.VectorModule;
import dev.breather.runner.vector.VectorSums;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@link Profile} for each field, for arrays that hold the fields one after another. */
final class Profiles {
  private final @Nullable Profile[] fields;
  private final int points;

  Profiles(List<Formula> formulas, Mesh mesh) {
    points = mesh.grid().size();
    fields = new Profile[formulas.size()];
    for (int field = 0; field < fields.length; field++) {
      if (!formulas.get(field).isZero()) {
        fields[field] = new Profile(formulas.get(field), mesh);
      }
    }
  }

  /** Adds a multiple of their values to a range of such an array. */
  void add(double factor, double[] target, int from, int to, double t) {
    for (int field = from / points; field * points < to; field++) {
      Profile profile = fields[field];
      if (profile != null) {
        int offset = field * points;
        add(
            factor,
            profile.at(t),
            target,
            offset,
            Math.max(from, offset),
            Math.min(to, offset + points));
      }
    }
  }

  /** Writes their values into an array of all fields, and returns it. */
  double[] write(double[] target, double t) {
    Arrays.fill(target, 0);
    add(1, target, 0, target.length, t);
    return target;
  }

  /** As {@link #add}, for an array that holds one field alone. */
  void addToField(int field, double factor, double[] target, int from, int to, double t) {
    Profile profile = fields[field];
    if (profile != null && factor != 0) {
      sum(target, factor, profile.at(t), target, from, to);
    }
  }

  /** Subtracts one field's values, times those of v, from the target. */
  void subtractProduct(int field, double[] v, double[] target, int from, int to, double t) {
    Profile profile = fields[field];
    if (profile != null) {
      double[] values = profile.at(t);
      for (int j = from; j < to; j++) {
        target[j] -= values[j] * v[j];
      }
    }
  }

  /** target = base + factor·values, in a range. */
  static void sum(
      double[] base, double factor, double[] values, double[] target, int from, int to) {
    int rest =
        VectorModule.Wide.USABLE ? VectorSums.add(base, factor, values, target, from, to) : from;
    for (int j = rest; j < to; j++) {
      target[j] = base[j] + factor * values[j];
    }
  }

  private static void add(
      double factor, double[] values, double[] target, int offset, int from, int to) {
    if (offset == 0) {
      // The JIT vectorises only a loop with one index for both arrays.
      for (int j = from; j < to; j++) {
        target[j] += factor * values[j];
      }
      return;
    }
    for (int j = from; j < to; j++) {
      target[j] += factor * values[j - offset];
    }
  }
}
