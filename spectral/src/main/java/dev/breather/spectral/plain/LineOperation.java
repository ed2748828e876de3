package dev.breather.spectral.plain;

/** Turns one line into another, and may spoil the first. They are one array if the length stays. */
@FunctionalInterface
public interface LineOperation {
  void apply(double[] line, double[] result);
}
