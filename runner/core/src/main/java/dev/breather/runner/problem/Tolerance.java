package dev.breather.runner.problem;

import java.util.Map;
import java.util.TreeMap;

/**
 * A tolerance in place of a step. Until it has been sought, the cell's job is only a stand-in.
 *
 * @param limit for the fields; infinite if only named ones are given
 * @param named for measures, and for the final values of observables
 * @param anyIntegrator whether Breather chooses the integrator too
 * @param anyGrid whether it chooses the points too
 */
public record Tolerance(
    double limit, Map<String, Double> named, boolean anyIntegrator, boolean anyGrid) {
  /** What comes before a name in its key. */
  public static final String PREFIX = "tolerance.";

  public double tightest() {
    return named.values().stream().reduce(limit, Math::min);
  }

  /**
   * What it asks beyond a limit on the fields of a given grid, in a spelling that never changes.
   */
  public String extras() {
    StringBuilder text = new StringBuilder(anyGrid ? " on any grid" : "");
    new TreeMap<>(named)
        .forEach(
            (name, value) ->
                text.append(' ').append(name).append(' ').append(Double.toHexString(value)));
    return text.toString();
  }
}
