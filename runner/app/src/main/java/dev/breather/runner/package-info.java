/**
 * Runs simulations and studies from a program. Start at {@link dev.breather.runner.Breather}.
 *
 * <p>Wrong input throws an {@link dev.breather.runner.error.InputException}, and a run that cannot
 * be finished a {@link dev.breather.runner.error.RunException}. Notes and warnings go to SLF4J.
 */
package dev.breather.runner;
