/**
 * What is to be computed, as plain values. A {@code Job} is all that decides one simulation, and an
 * {@code Experiment} is the cells of a config.
 */
package dev.breather.runner.problem;
