package dev.breather.runner.simulation;

/** Values of u and of its derivative in the user's clock, at one time. */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy unasked, and never compared.
public record State(double time, double[] u, double[] ut) {
  public State copy() {
    return new State(time, u.clone(), ut.clone());
  }
}
