/**
 * A plan of work items, and running it: threads, the cache of solutions, timing, memory estimates
 * and progress.
 */
package dev.breather.runner.execution;
