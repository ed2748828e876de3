package dev.breather.runner.vector;

/** The Vector API is optional, and may have been loaded after this module was. */
public final class VectorModule {
  /** With two lanes the JIT has no masks, and does as well on plain loops. */
  public static final class Wide {
    /** Read only after {@link VectorLoader#load}. */
    public static final boolean USABLE = isUsable() && VectorShears.LANES > 2;

    private Wide() {}
  }

  private VectorModule() {}

  public static boolean isUsable() {
    try {
      VectorModule.class
          .getModule()
          .addReads(Class.forName("jdk.incubator.vector.DoubleVector", false, null).getModule());
      return Boolean.parseBoolean(System.getProperty("breather.vectors", "true"));
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
