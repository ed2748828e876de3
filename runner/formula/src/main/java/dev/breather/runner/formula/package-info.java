/** The formula language: parsing, evaluation at a point, and loops over a grid. */
package dev.breather.runner.formula;
