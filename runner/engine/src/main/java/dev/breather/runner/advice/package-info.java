/** Faults and warnings that show in a problem before it runs. */
package dev.breather.runner.advice;
