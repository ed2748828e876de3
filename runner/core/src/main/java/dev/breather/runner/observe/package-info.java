/**
 * What watches a run: its records, snapshots, energy and resolution. Each observer saves its own
 * part of a checkpoint.
 */
package dev.breather.runner.observe;
