/** The commands that compute, on one skeleton: plan, check, open, execute, conclude, write. */
package dev.breather.runner.task;
