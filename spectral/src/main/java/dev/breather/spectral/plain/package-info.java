/**
 * Bases for any number of points, on JTransforms. A {@code LineTransform} works along one axis, and
 * {@code TensorBasis} applies one to each axis in turn.
 *
 * <p>This path runs on every JVM, and the tests compare the vector transform with it. All
 * interpolation between grids and all derivatives pass through here.
 */
package dev.breather.spectral.plain;
