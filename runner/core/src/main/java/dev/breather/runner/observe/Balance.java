package dev.breather.runner.observe;

/**
 * The energy's budget at one time. No number in it is relative.
 *
 * @param work what damping, drives and walls have put in since the start
 * @param residual E − E(start) − work, which is 0 for the exact solution
 * @param doubt a bound on the error of the quadrature in time, in the work and so in the residual
 * @param scale the most energy that the problem has held or moved so far
 * @param motion the energy of the waves alone
 */
public record Balance(
    double time,
    double energy,
    double work,
    double residual,
    double doubt,
    double scale,
    double motion) {
  /** Whether the residual is the method's, and not the quadrature's. */
  boolean isResolved(double rounding) {
    return doubt <= Math.max(Math.abs(residual) / 2, rounding);
  }
}
