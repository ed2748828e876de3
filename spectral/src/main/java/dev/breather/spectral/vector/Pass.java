package dev.breather.spectral.vector;

/**
 * One kernel, applied to neighbouring blocks of one size.
 *
 * @param start where the first block begins
 * @param stride the distance between the parts of a block that a butterfly combines
 * @param length how much of each part is done: all of it, or a strip
 * @param node the first block's number in the table of twiddles; the next blocks count on from it
 * @param mask makes those numbers start again where a new line of the grid does
 */
record Pass(Pass.Kernel kernel, int start, int stride, int length, int blocks, int node, int mask) {
  enum Kernel {
    REAL,
    REAL_8,
    COMPLEX_2,
    COMPLEX_4,
    REAL_LEAF,
    COMPLEX_LEAF
  }
}
