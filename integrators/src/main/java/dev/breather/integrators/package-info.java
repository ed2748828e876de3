/**
 * The built-in time integrators. They see only oscillators, and know no grid.
 *
 * <p>Most methods are data: a list of weights in {@code Splittings}, or a tableau in {@code
 * Tableaux} that {@code ExponentialRungeKutta} runs. {@code Gautschi} and {@code Leapfrog} have
 * steppers of their own.
 */
package dev.breather.integrators;
