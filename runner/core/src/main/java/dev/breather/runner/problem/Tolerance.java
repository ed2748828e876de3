package dev.breather.runner.problem;

/**
 * A tolerance in place of a step. Until it has been sought, the cell's job is only a stand-in.
 *
 * @param anyIntegrator whether Breather chooses the integrator too
 */
public record Tolerance(double limit, boolean anyIntegrator) {}
