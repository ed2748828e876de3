/** Runs every cell of a config for its observables, and checks the accuracy of a few. */
package dev.breather.runner.scan;
