package dev.breather.spectral.vector;

/** The Vector API is optional, and may have been loaded after this module was. */
public final class SpectralVectors {
  private SpectralVectors() {}

  public static boolean isUsable() {
    try {
      SpectralVectors.class
          .getModule()
          .addReads(Class.forName("jdk.incubator.vector.DoubleVector", false, null).getModule());
      return Boolean.parseBoolean(System.getProperty("breather.vectors", "true"));
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
