import org.jspecify.annotations.NullMarked;

/** Spectral spaces: the only module that knows an FFT. */
@NullMarked
@SuppressWarnings("requires-automatic") // JTransforms has no module descriptor.
module dev.breather.spectral {
  requires dev.breather.api;
  requires JLargeArrays;
  requires JTransforms;
  requires static jdk.incubator.vector;
  requires static org.jspecify;

  provides dev.breather.api.Space with
      dev.breather.spectral.FourierSpace,
      dev.breather.spectral.SineSpace,
      dev.breather.spectral.CosineSpace,
      dev.breather.spectral.LegendreSpace,
      dev.breather.spectral.shaped.DiscSpace,
      dev.breather.spectral.shaped.BallSpace,
      dev.breather.spectral.shaped.LatticeSpace;
}
