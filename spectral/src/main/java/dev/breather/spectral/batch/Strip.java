package dev.breather.spectral.batch;

/**
 * How the rows of a panel lie in another array.
 *
 * @param stride the distance between rows
 * @param gap the distance between a row's two vectors. They overlap where lines are too few for
 *     both.
 */
record Strip(int stride, int gap) {
  static final Strip PANEL = new Strip(Lanes.WIDTH, Lanes.LANES);
}
