/** Writes the project of a new plugin. */
package dev.breather.runner.scaffold;
