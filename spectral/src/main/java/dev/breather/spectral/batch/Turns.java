package dev.breather.spectral.batch;

/**
 * Sines and cosines of a fraction of a turn. The fraction is reduced in whole numbers, so no digit
 * is lost.
 */
final class Turns {
  private Turns() {}

  static double sin(long part, long whole) {
    long quarters = Math.floorDiv(8 * part + whole, 2 * whole);
    double angle = Math.PI / 2 * (4 * part - quarters * whole) / whole;
    double value = (quarters & 1) == 0 ? StrictMath.sin(angle) : StrictMath.cos(angle);
    return (quarters & 2) == 0 ? value : -value;
  }

  static double cos(long part, long whole) {
    return sin(4 * part + whole, 4 * whole);
  }
}
