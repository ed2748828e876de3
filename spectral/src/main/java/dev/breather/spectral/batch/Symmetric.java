package dev.breather.spectral.batch;

/** The matrix with the rows (first, mixed) and (mixed, second). */
record Symmetric(double first, double mixed, double second) {
  static final Symmetric IDENTITY = new Symmetric(1, 0, 1);
  static final Symmetric CONJUGATION = new Symmetric(1, 0, -1);

  /**
   * Turns a complex number back by a fraction of a turn, and conjugates it. It is its own inverse.
   */
  static Symmetric reflection(long part, long whole) {
    double cos = Turns.cos(part, whole);
    return new Symmetric(cos, Turns.sin(part, whole), -cos);
  }
}
