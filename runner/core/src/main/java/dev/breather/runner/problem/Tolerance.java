package dev.breather.runner.problem;

/**
 * A tolerance in place of a step. Until it has been sought, the cell's job is only a stand-in.
 *
 * @param anyIntegrator whether Breather chooses the integrator too
 * @param estimate the estimated error of the job that was found, or NaN
 * @param obstacle why the tolerance is out of reach, or an empty string
 */
public record Tolerance(double limit, boolean anyIntegrator, double estimate, String obstacle) {}
