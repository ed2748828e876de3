/** Draws measures from a run in continuous time. */
package dev.breather.runner.measure;
