/** The one way from a request to its solution, and the places where its work is kept. */
package dev.breather.runner.engine;
