/** Turns settings into an experiment: checks each key, and expands the sweeps into cells. */
package dev.breather.runner.config;
