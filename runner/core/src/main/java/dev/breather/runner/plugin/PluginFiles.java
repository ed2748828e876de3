package dev.breather.runner.plugin;

import dev.breather.runner.io.Digest;
import dev.breather.runner.io.Resources;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipFile;
import javax.lang.model.SourceVersion;

/**
 * The files inside one plugin, held in memory. So what runs is exactly what was fingerprinted, even
 * if the plugin is rebuilt during a long study.
 */
final class PluginFiles {
  private static final String SERVICES = "META-INF/services/";
  private static final int LARGEST = 1 << 29;

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final Map<String, Set<String>> providers = new TreeMap<>();
  private String version = "";
  private int size;

  void addJar(Path jar) throws BrokenPlugin {
    int before = pluginProviders();
    try (JarFile file = new JarFile(jar.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      String jarVersion = "";
      for (JarEntry entry : file.versionedStream().filter(entry -> !entry.isDirectory()).toList()) {
        byte[] bytes = read(file, entry);
        if (entry.getName().equals("module-info.class")) {
          jarVersion = addModule(ModuleDescriptor.read(ByteBuffer.wrap(bytes)));
        } else if (entry.getName().startsWith(SERVICES)) {
          new String(bytes, StandardCharsets.UTF_8)
              .lines()
              .map(line -> line.replaceAll("#.*|\\uFEFF", "").strip())
              .filter(line -> !line.isEmpty())
              .forEach(name -> addProvider(entry.getName().substring(SERVICES.length()), name));
        } else {
          addFile(entry.getName(), bytes);
        }
      }
      Attributes manifest =
          Objects.requireNonNullElseGet(file.getManifest(), Manifest::new).getMainAttributes();
      requireApi(Objects.requireNonNullElse(manifest.getValue("Breather-Version"), ""));
      if (pluginProviders() > before) {
        version =
            Objects.requireNonNullElse(manifest.getValue("Implementation-Version"), jarVersion);
      }
    } catch (InvalidModuleDescriptorException e) {
      throw new BrokenPlugin(
          "its module-info is corrupt, or was built for a newer Java than "
              + Runtime.version().feature()
              + " ("
              + e.getMessage()
              + "); compile it with --release 17");
    } catch (IOException e) {
      throw new BrokenPlugin(
          jar.getFileName()
              + " is corrupt, or is no jar ("
              + Words.reason(e)
              + "); build or copy it again");
    }
  }

  private byte[] read(JarFile file, JarEntry entry) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(file.getInputStream(entry), new CRC32())) {
      byte[] bytes = in.readNBytes(LARGEST - size);
      size += bytes.length;
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException(
            size == LARGEST
                ? "it unpacks to more than " + Numbers.bytes(LARGEST)
                : "wrong checksum for " + entry.getName());
      }
      return bytes;
    }
  }

  private String addModule(ModuleDescriptor module) throws BrokenPlugin {
    for (ModuleDescriptor.Provides service : module.provides()) {
      service.providers().forEach(name -> addProvider(service.service(), name));
    }
    for (ModuleDescriptor.Requires requires : module.requires()) {
      if (requires.name().equals(PluginClassLoader.API)) {
        requireApi(requires.rawCompiledVersion().orElse(""));
      }
    }
    return module.rawVersion().orElse("");
  }

  /** The API grows only with the first two numbers of a version. */
  private static void requireApi(String needed) throws BrokenPlugin {
    if (Arrays.compare(majorAndMinor(needed), majorAndMinor(Resources.breatherVersion())) > 0) {
      throw BrokenPlugin.newerApi("version " + needed);
    }
  }

  private static int[] majorAndMinor(String version) {
    return Pattern.compile("[0-9]{1,9}")
        .matcher(version)
        .results()
        .limit(2)
        .mapToInt(number -> Integer.parseInt(number.group()))
        .toArray();
  }

  /** A copy of the API inside a plugin is dropped, since all must share one. */
  void addFile(String name, byte[] bytes) {
    if (!name.replace('/', '.').startsWith(PluginClassLoader.API + ".")) {
      files.putIfAbsent(name, bytes);
    }
  }

  void addProvider(String service, String className) {
    providers.computeIfAbsent(service, key -> new LinkedHashSet<>()).add(className);
  }

  /** How many integrators, equations and spaces it names. */
  int pluginProviders() {
    return Registry.SERVICES.stream()
        .mapToInt(service -> providers(service.getName()).size())
        .sum();
  }

  Set<String> providers(String service) {
    return providers.getOrDefault(service, Set.of());
  }

  Set<String> services() {
    return providers.keySet();
  }

  /** A file; the lists of providers also hold those that a module-info declared. */
  Optional<byte[]> file(String name) {
    if (name.startsWith(SERVICES)) {
      return Optional.ofNullable(providers.get(name.substring(SERVICES.length())))
          .map(names -> String.join("\n", names).getBytes(StandardCharsets.UTF_8));
    }
    return Optional.ofNullable(files.get(name));
  }

  Optional<byte[]> classFile(String className) {
    return file(className.replace('.', '/') + ".class");
  }

  Set<String> packages() {
    return files.keySet().stream()
        .filter(name -> name.endsWith(".class"))
        .map(name -> packageOf(name.replaceFirst("\\.class$", "").replace('/', '.')))
        .filter(SourceVersion::isName)
        .collect(Collectors.toSet());
  }

  static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  /** A plugin without a version goes by the start of its fingerprint. */
  Origin origin(Path path) {
    Digest digest = new Digest();
    files.forEach((name, bytes) -> digest.add(name).add(bytes));
    String hex = digest.add(providers.toString()).hex();
    return new Origin(path, version.isEmpty() ? hex.substring(0, 8) : version, hex);
  }
}
