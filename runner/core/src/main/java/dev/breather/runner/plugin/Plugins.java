package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** Loads drop-in plugins. What is broken is noted with its cause, and the rest loads. */
public final class Plugins {
  private static final int MAX_FAILURES = 20;

  private final List<Loaded<?>> providers = new ArrayList<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private final Set<Path> seen = new HashSet<>();

  private Plugins() {}

  /** Each path is a jar, a .java file or a folder of plugins. */
  public static Plugins load(List<Path> paths) {
    Plugins plugins = new Plugins();
    paths.stream().flatMap(path -> PluginPaths.find(path).stream()).forEach(plugins::load);
    return plugins;
  }

  public List<Loaded<?>> providers() {
    return List.copyOf(providers);
  }

  public List<String> faults() {
    return List.copyOf(faults);
  }

  private void load(PluginPaths.Found found) {
    try {
      if (seen.add(found.path().toRealPath())) {
        PluginFiles contents = read(found);
        ClassLoader loader = PluginLayer.define(contents);
        Origin origin = contents.origin(found.path());
        Registry.SERVICES.forEach(service -> instantiate(service, loader, contents, origin));
      }
    } catch (BrokenPlugin e) {
      note(found.path(), e);
    } catch (IOException | RuntimeException | LinkageError e) {
      note(found.path(), BrokenPlugin.of(e));
    }
  }

  private static PluginFiles read(PluginPaths.Found found) throws BrokenPlugin {
    if (found.files().isEmpty()) {
      throw new BrokenPlugin("it is a Maven project with no jar yet; run 'mvn package' in it");
    }
    PluginFiles contents = new PluginFiles();
    List<Path> jars = found.files().stream().filter(file -> !PluginPaths.isSource(file)).toList();
    for (Path jar : jars) {
      contents.addJar(jar);
    }
    if (jars.size() < found.files().size()) {
      SourceCompiler.compile(
          found.files().stream().filter(PluginPaths::isSource).toList(), jars, contents);
    }
    if (contents.pluginProviders() == 0) {
      throw new BrokenPlugin(
          "it provides no integrator, equation or space. A provider is a public class with a public"
              + " constructor without arguments, which a jar names in module-info or"
              + " META-INF/services. A library belongs in one subfolder with its plugin");
    }
    return contents;
  }

  private <T extends Provider> void instantiate(
      Class<T> service, ClassLoader loader, PluginFiles contents, Origin origin) {
    Iterator<T> candidates = ServiceLoader.load(service, loader).iterator();
    int failures = 0;
    while (failures < MAX_FAILURES) {
      try {
        if (!candidates.hasNext()) {
          return;
        }
        T provider = candidates.next();
        if (provider.getClass().getClassLoader() == loader) {
          MissingClassCheck.check(provider.getClass(), contents);
          providers.add(Registry.describe(provider, origin));
        }
      } catch (BrokenPlugin
          | ServiceConfigurationError
          | RuntimeException
          | LinkageError
          | AssertionError e) {
        note(origin.file(), e instanceof BrokenPlugin broken ? broken : BrokenPlugin.of(e));
        failures++;
      }
    }
  }

  private void note(Path path, BrokenPlugin cause) {
    faults.add("cannot load " + path + ": " + cause.getMessage());
  }
}
