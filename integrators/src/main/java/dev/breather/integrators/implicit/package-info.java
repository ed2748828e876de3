/** Implicit methods on one fixed-point iteration, and the classical Runge-Kutta baselines. */
package dev.breather.integrators.implicit;
