package dev.breather.runner.plugin;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds plugins. A file is one plugin; so is each file and each subfolder in a folder. */
final class PluginPaths {
  /** A plugin, and the files that it is made of. */
  record Found(Path path, List<Path> files) {}

  private PluginPaths() {}

  static List<Found> find(Path path) {
    try {
      if (!Files.isDirectory(path.toRealPath())) {
        return List.of(new Found(path, List.of(path)));
      }
      if (isProject(path)) {
        return List.of(project(path));
      }
      List<Found> found = new ArrayList<>();
      for (Path entry : list(path)) {
        if (isProject(entry)) {
          found.add(project(entry));
        } else if (isPluginFile(entry)) {
          found.add(new Found(entry, List.of(entry)));
        } else if (Files.isDirectory(entry) && !pluginFiles(entry).isEmpty()) {
          found.add(new Found(entry, pluginFiles(entry)));
        }
      }
      return found;
    } catch (IOException e) {
      throw new InputException(
          "plugins: cannot read "
              + Words.quote(path.toString())
              + ": "
              + Words.reason(e)
              + "; give a jar, a .java file or a folder");
    }
  }

  private static boolean isProject(Path folder) {
    return Files.exists(folder.resolve("pom.xml")) && Files.isDirectory(folder.resolve("src"));
  }

  /** A Maven project stands for the jar that it has built. */
  private static Found project(Path folder) throws IOException {
    Path target = folder.resolve("target");
    List<Path> jars =
        Files.isDirectory(target)
            ? pluginFiles(target).stream()
                .filter(jar -> jar.toString().matches("(?s).*(?<!-sources|-javadoc|-tests)\\.jar"))
                .toList()
            : List.of();
    return new Found(jars.size() == 1 ? jars.get(0) : folder, jars);
  }

  private static List<Path> pluginFiles(Path folder) throws IOException {
    return list(folder).stream().filter(PluginPaths::isPluginFile).toList();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted()
          .toList();
    }
  }

  private static boolean isPluginFile(Path file) {
    return !Files.isDirectory(file) && file.toString().matches("(?is).*\\.(jar|java)");
  }

  static boolean isSource(Path file) {
    return file.toString().matches("(?is).*\\.java");
  }
}
