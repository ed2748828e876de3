package dev.breather.spectral.batch;

/**
 * The step between the complex spectrum in a panel and the coefficients of its real lines, two for
 * each lane.
 */
interface Spectra {
  void separate(Kernels kernels, int batch, double[] panel, double[] lines, int start, int gap);

  void join(Kernels kernels, int batch, double[] panel, double[] lines, int start, int gap);
}
