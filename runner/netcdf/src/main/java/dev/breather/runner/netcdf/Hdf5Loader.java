package dev.breather.runner.netcdf;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Loads the reader of NetCDF-4, and the library jhdf under it, when such a file is first met. Java
 * scans every jar on the module path at each start, so the package keeps those in lib/hdf5.
 */
final class Hdf5Loader extends URLClassLoader {
  private static final String READER_PACKAGE = "dev.breather.runner.netcdf.hdf5.";
  private static final List<String> PACKAGES =
      List.of(READER_PACKAGE, "io.jhdf.", "com.ning.compress.", "net.jpountz.");
  private static final List<String> MODULES =
      List.of("io.jhdf", "com.ning.compress.lzf", "org.lz4.java");

  private static @Nullable ClassLoader chosen;

  private Hdf5Loader(List<URL> jars) {
    super(jars.toArray(URL[]::new), Hdf5Loader.class.getClassLoader());
  }

  static NetcdfFile open(Path file, String wanted) throws IOException {
    try {
      return Class.forName(READER_PACKAGE + "Hdf5File", true, loader())
          .asSubclass(NetcdfFile.class)
          .getConstructor(Path.class, String.class)
          .newInstance(file, wanted);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof IOException fault ? fault : withoutLibrary(e);
    } catch (ReflectiveOperationException | URISyntaxException | NoClassDefFoundError e) {
      throw withoutLibrary(e);
    }
  }

  private static IOException withoutLibrary(Throwable cause) {
    return new IOException(
        "it is NetCDF-4, and the library jhdf that reads it is missing; install Breather again,"
            + " with its folder lib/hdf5",
        cause);
  }

  private static synchronized ClassLoader loader() throws IOException, URISyntaxException {
    if (chosen == null) {
      // jhdf narrates its work as information, which would reach the terminal as notes.
      if (LoggerFactory.getLogger("io.jhdf") instanceof Logger log && log.getLevel() == null) {
        log.setLevel(Level.OFF);
      }
      ClassLoader own = Hdf5Loader.class.getClassLoader();
      Module module = Hdf5Loader.class.getModule();
      if (!module.isNamed() && own.getResource("io/jhdf/HdfFile.class") != null) {
        chosen = own;
      } else {
        chosen = new Hdf5Loader(jars());
        module.addExports(Hdf5Loader.class.getPackageName(), chosen.getUnnamedModule());
      }
    }
    return chosen;
  }

  /** Our own jar, for the reader, and the library: in the package, or where a build tool put it. */
  private static List<URL> jars() throws IOException, URISyntaxException {
    URL own = Hdf5Loader.class.getProtectionDomain().getCodeSource().getLocation();
    Path folder = Path.of(own.toURI()).resolveSibling("hdf5");
    ModuleFinder finder =
        Files.isDirectory(folder)
            ? ModuleFinder.of(folder)
            : ModuleFinder.of(
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getProperty("jdk.module.path", ""))
                    .filter(entry -> !entry.isEmpty())
                    .map(Path::of)
                    .toArray(Path[]::new));
    List<URL> jars = new ArrayList<>(List.of(own));
    for (ModuleReference found :
        MODULES.stream().map(finder::find).flatMap(Optional::stream).toList()) {
      jars.add(found.location().orElseThrow().toURL());
    }
    return jars;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (PACKAGES.stream().noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }
}
