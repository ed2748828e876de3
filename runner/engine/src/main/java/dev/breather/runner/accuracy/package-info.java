/** Norms, references, error estimates, and the search for a step. */
package dev.breather.runner.accuracy;
