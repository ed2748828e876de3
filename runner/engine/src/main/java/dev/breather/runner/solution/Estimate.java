package dev.breather.runner.solution;

/** A quantity's value and its error. Either is NaN if it is not known. */
public record Estimate(double value, double error) {
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);
}
