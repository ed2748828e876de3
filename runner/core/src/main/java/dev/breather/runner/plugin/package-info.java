/** Finding, loading and naming the spaces, equations and integrators. */
package dev.breather.runner.plugin;
