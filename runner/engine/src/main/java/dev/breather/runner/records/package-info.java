/** Writes a run's fields to a file as it goes. */
package dev.breather.runner.records;
