/** Runs the plan of any task on Slurm. */
package dev.breather.runner.cluster;
