package dev.breather.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A real, invertible transform on one grid that makes the Laplacian diagonal.
 *
 * <p>There are as many coefficients as grid points. Their order and scale are the basis's own
 * affair. A basis belongs to one run, so it may keep buffers; its transforms should not allocate.
 */
public interface Basis {
  /** The positions of the grid points along an axis, in increasing order. */
  double[] coordinates(int axis);

  /** Replaces values on the grid by their coefficients. */
  void toCoefficients(double[] data);

  /** Replaces coefficients by their values on the grid. */
  void toValues(double[] data);

  /** The wavenumber μ ≥ 0 of a coefficient's function along an axis. Sobolev norms use it. */
  double wavenumber(int axis, int coefficient);

  /**
   * The eigenvalue of −Δ for a coefficient. In a spectral method it is |μ|². A Robin wall can make
   * an axis's part of it negative, and μ is then 0 along that axis.
   */
  double eigenvalue(int coefficient);

  /**
   * A coefficient's weight in Parseval's identity: mean of u² = Σ weight · coefficient². The mean
   * is taken with the shares of {@link #innerProduct}.
   */
  double weight(int coefficient);

  /**
   * Writes the coefficients of g(u, t) to {@code out}, where u has the coefficients {@code q}. A
   * run spends most of its time here, so a basis may fuse the stages. {@code q} is left as it is.
   */
  default void applyForce(Model model, double[] q, double t, double[] out) {
    System.arraycopy(q, 0, out, 0, q.length);
    toValues(out);
    model.force(out, 0, out.length, t);
    toCoefficients(out);
  }

  /**
   * The way from values on this grid to values on another grid of the same box. Without it, a space
   * cannot be dealiased or compared between grids.
   */
  default Optional<Interpolation> interpolationTo(Grid target) {
    return Optional.empty();
  }

  /**
   * The share of an axis that each of its points stands for in an integral. The shares sum to 1,
   * and the rule is as accurate as the space. It is empty where they are all equal.
   */
  default Optional<double[]> quadrature(int axis) {
    return Optional.empty();
  }

  /**
   * The shares in which this basis's functions are orthogonal, and with which the discrete energy
   * is conserved. They differ from {@link #quadrature} only where the grid leaves out a point on a
   * fixed wall: they then lack its share, and suit only functions that are 0 there.
   */
  default Optional<double[]> innerProduct(int axis) {
    return quadrature(axis);
  }

  /**
   * Derivatives and values between the points. Without them, a space takes only walls with the
   * right side 0, and only observables that need neither.
   */
  default Optional<Calculus> calculus() {
    return Optional.empty();
  }

  /**
   * What the integral of 1 along an axis is, if not its length: the area of a disc, or the sites of
   * a lattice times their spacing.
   */
  default OptionalDouble measure(int axis) {
    return OptionalDouble.empty();
  }

  /**
   * The weight of a position in a mean along an axis, beside that of the other positions. Its own
   * mean is 1, and {@link #quadrature} includes it.
   */
  default double density(int axis, double position) {
    return 1;
  }
}
