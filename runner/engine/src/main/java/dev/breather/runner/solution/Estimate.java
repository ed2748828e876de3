package dev.breather.runner.solution;

import dev.breather.runner.text.Numbers;

/**
 * A quantity's value and its error. Either is NaN if it is not known.
 *
 * @param remark why that is so, or what else a user should know of it; most often empty
 */
public record Estimate(double value, double error, String remark) {
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  public Estimate(double value, double error) {
    this(value, error, "");
  }

  /** With the digits that its error allows, or six if that is not known. */
  public String text() {
    return Double.isNaN(value) ? "no value" : Numbers.withError(value, error);
  }
}
