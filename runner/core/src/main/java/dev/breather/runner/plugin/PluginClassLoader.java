package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads one plugin. It sees the JDK, the API and itself, but none of Breather's libraries. */
final class PluginClassLoader extends ClassLoader {
  static final String API = Provider.class.getPackageName();

  private final PluginFiles contents;

  PluginClassLoader(PluginFiles contents) {
    super(ClassLoader.getPlatformClassLoader());
    this.contents = contents;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (PluginFiles.packageOf(name).equals(API)) {
      return Provider.class.getClassLoader().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> own = findClass(null, name);
      if (own != null) {
        return own;
      }
    }
    // The platform loader also hands out the classes of the application's named modules.
    Class<?> type = getParent().loadClass(name);
    if (!PluginLayer.isJdk(type.getModule())) {
      throw new ClassNotFoundException(name);
    }
    return type;
  }

  @Override
  protected @Nullable Class<?> findClass(@Nullable String module, String name) {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null
          ? loaded
          : contents
              .classFile(name)
              .map(bytes -> defineClass(name, bytes, 0, bytes.length))
              .orElse(null);
    }
  }

  @Override
  protected @Nullable URL findResource(@Nullable String module, String name) {
    return findResource(name);
  }

  @Override
  protected @Nullable URL findResource(String name) {
    return contents.file(name).map(bytes -> url(name, bytes)).orElse(null);
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
  }

  @SuppressWarnings("deprecation") // Its replacement is not in Java 17.
  private static URL url(String name, byte[] bytes) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {
                connected = true;
              }

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
              }
            };
          }
        };
    try {
      return new URL("plugin", null, -1, "/" + name, handler);
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
