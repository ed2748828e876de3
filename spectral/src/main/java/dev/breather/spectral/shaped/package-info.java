/** Spaces with another Laplacian than that of a box: a disc, a ball and a lattice. */
package dev.breather.spectral.shaped;
