package dev.breather.models;

/** The Vector API is optional, and may have been loaded after this module was. */
final class ModelVectors {
  private ModelVectors() {}

  static boolean isUsable() {
    try {
      ModelVectors.class
          .getModule()
          .addReads(Class.forName("jdk.incubator.vector.DoubleVector", false, null).getModule());
      return Boolean.parseBoolean(System.getProperty("breather.vectors", "true"));
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
