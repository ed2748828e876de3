/** What a solve comes to, as plain values. */
package dev.breather.runner.solution;
