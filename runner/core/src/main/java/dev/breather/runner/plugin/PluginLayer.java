package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Gives a plugin a layer of its own, with all its jars as one module, open to all. That works for
 * any file name, for plain and modular jars alike, and for libraries that split a package.
 */
final class PluginLayer {
  private static final String NAME = "plugin";

  private PluginLayer() {}

  static boolean isJdk(Module module) {
    return module.isNamed()
        && (module.getName().startsWith("java.") || module.getName().startsWith("jdk."));
  }

  /** Returns the loader in which ServiceLoader finds the plugin's providers. */
  static ClassLoader define(PluginFiles contents) {
    ClassLoader loader = new PluginClassLoader(contents);
    ModuleLayer parent =
        Objects.requireNonNullElse(Provider.class.getModule().getLayer(), ModuleLayer.boot());
    ModuleDescriptor descriptor =
        Provider.class.getModule().isNamed() ? explicit(contents) : automatic(contents);
    Configuration configuration =
        parent.configuration().resolve(finder(descriptor), ModuleFinder.of(), Set.of(NAME));
    ModuleLayer.Controller controller =
        ModuleLayer.defineModules(configuration, List.of(parent), name -> loader);
    controller.addReads(
        controller.layer().findModule(NAME).orElseThrow(), loader.getUnnamedModule());
    return loader;
  }

  /** Only an automatic module may provide a service that lies on the class path. */
  private static ModuleDescriptor automatic(PluginFiles contents) {
    Set<String> own = new HashSet<>(contents.packages());
    ModuleLayer.boot().modules().forEach(module -> exported(module).forEach(own::remove));
    ModuleDescriptor.Builder builder = ModuleDescriptor.newAutomaticModule(NAME).packages(own);
    for (String service : contents.services()) {
      List<String> providers = providersIn(own, service, contents);
      if (SourceVersion.isName(service) && service.contains(".") && !providers.isEmpty()) {
        builder.provides(service, providers);
      }
    }
    return builder.build();
  }

  private static ModuleDescriptor explicit(PluginFiles contents) {
    Set<String> own = new HashSet<>(contents.packages());
    Set<String> visible = new HashSet<>(Set.of(PluginClassLoader.API));
    ModuleDescriptor.Builder builder =
        ModuleDescriptor.newOpenModule(NAME).requires(PluginClassLoader.API);
    for (Module module : ModuleLayer.boot().modules()) {
      if (isJdk(module)) {
        builder.requires(module.getName());
        exported(module).forEach(visible::add);
      }
    }
    own.removeAll(visible);
    visible.addAll(own);
    builder.packages(own);
    own.forEach(builder::exports);
    for (String service : contents.services()) {
      List<String> providers = providersIn(own, service, contents);
      if (visible.contains(PluginFiles.packageOf(service)) && !providers.isEmpty()) {
        builder.uses(service).provides(service, providers);
      }
    }
    return builder.build();
  }

  private static Stream<String> exported(Module module) {
    return module.getPackages().stream().filter(module::isExported);
  }

  private static List<String> providersIn(
      Set<String> packages, String service, PluginFiles contents) {
    return contents.providers(service).stream()
        .filter(name -> packages.contains(PluginFiles.packageOf(name)))
        .toList();
  }

  private static ModuleFinder finder(ModuleDescriptor descriptor) {
    ModuleReference reference =
        new ModuleReference(descriptor, null) {
          @Override
          public ModuleReader open() throws IOException {
            throw new IOException("a plugin is read through its class loader");
          }
        };
    return new ModuleFinder() {
      @Override
      public Optional<ModuleReference> find(String name) {
        return name.equals(NAME) ? Optional.of(reference) : Optional.empty();
      }

      @Override
      public Set<ModuleReference> findAll() {
        return Set.of(reference);
      }
    };
  }
}
