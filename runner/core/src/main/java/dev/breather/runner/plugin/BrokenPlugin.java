package dev.breather.runner.plugin;

import dev.breather.runner.io.Resources;
import java.util.ServiceConfigurationError;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Why a plugin, or one provider in it, cannot be used. */
final class BrokenPlugin extends Exception {
  private static final long serialVersionUID = 1;

  BrokenPlugin(String cause) {
    super(cause);
  }

  /** Finds the reason behind what loading a provider threw. */
  static BrokenPlugin of(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnsupportedClassVersionError) {
        Matcher version =
            Pattern.compile("class file version (\\d{2,3})")
                .matcher(String.valueOf(cause.getMessage()));
        return new BrokenPlugin(
            "it was built for a newer Java"
                + (version.find() ? " (" + (Integer.parseInt(version.group(1)) - 44) + ")" : "")
                + ", and this is Java "
                + Runtime.version().feature()
                + "; compile it with --release 17, or set JAVA_HOME");
      }
      if (cause instanceof NoClassDefFoundError
          && !String.valueOf(cause.getMessage()).contains(" ")) {
        return missing(String.valueOf(cause.getMessage()));
      }
      if (cause instanceof NoSuchMethodError
          && String.valueOf(cause.getMessage()).contains(PluginClassLoader.API)) {
        return newerApi(String.valueOf(cause.getMessage()));
      }
      root = cause;
    }
    return new BrokenPlugin(
        failure instanceof ServiceConfigurationError && root instanceof ReflectiveOperationException
            ? String.valueOf(failure.getMessage())
            : root.toString());
  }

  static BrokenPlugin missing(String className) {
    String name = className.replace('/', '.');
    return name.startsWith(PluginClassLoader.API)
        ? newerApi(name)
        : new BrokenPlugin(
            "it needs the class "
                + name
                + ", which is missing; put the plugin and its libraries together in a subfolder");
  }

  static BrokenPlugin newerApi(String needed) {
    return new BrokenPlugin(
        "it was built for a newer Breather API: it needs "
            + needed
            + ", and this is "
            + Resources.breatherVersion()
            + "; update Breather, or rebuild the plugin");
  }
}
