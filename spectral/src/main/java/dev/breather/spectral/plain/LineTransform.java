package dev.breather.spectral.plain;

/**
 * A real transform along one axis. Its coefficients are the amplitudes of functions that do not
 * depend on the number of points. Threads may share it.
 */
public interface LineTransform {
  int points();

  double coordinate(int point);

  void forward(double[] line);

  void inverse(double[] line);

  double wavenumber(int slot);

  /** The mean square, over the grid, of the function in this slot. */
  double weight(int slot);

  /** A number for the function in this slot that is the same on every grid, below points + 1. */
  int mode(int slot);
}
