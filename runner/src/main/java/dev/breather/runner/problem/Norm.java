package dev.breather.runner.problem;

import java.util.Locale;

/** The ways to measure an error (e, e_t). */
public enum Norm {
  /** sqrt(‖e‖²_H1 + ‖e_t‖²_L2). */
  ENERGY,
  /** ‖e‖_H1 + ‖e_t‖_L2. */
  ENERGY_SUM,
  /** ‖e‖_H2 + ‖e_t‖_H1. */
  H2,
  /** ‖e‖_L2. */
  L2,
  /** The largest |e| on the grid. */
  MAX;

  /** The norm with this {@link #key()}. */
  public static Norm named(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public boolean needsVelocity() {
    return this != L2 && this != MAX;
  }

  /** The name in configs. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
