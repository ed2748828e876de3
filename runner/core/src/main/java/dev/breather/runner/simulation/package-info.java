/**
 * The only loop that takes steps, with its observers, and the only place where values become
 * coefficients.
 */
package dev.breather.runner.simulation;
