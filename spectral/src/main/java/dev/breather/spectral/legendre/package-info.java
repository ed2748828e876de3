/**
 * Legendre-Lobatto collocation along one axis. {@code Lobatto} has the points and their
 * polynomials, {@code Modes} the eigenvectors of the Laplacian, and {@code LegendreLine} puts them
 * on an axis.
 */
package dev.breather.spectral.legendre;
