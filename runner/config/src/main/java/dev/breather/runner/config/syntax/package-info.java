/** Reads YAML, .properties and lists as keys with text, and gathers the faults. */
package dev.breather.runner.config.syntax;
