/** Loops on the Vector API, and the check that it is there. Each has a plain twin in its caller. */
package dev.breather.runner.vector;
