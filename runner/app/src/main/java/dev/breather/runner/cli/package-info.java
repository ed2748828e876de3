/** The command line, on top of the exported API. */
package dev.breather.runner.cli;
