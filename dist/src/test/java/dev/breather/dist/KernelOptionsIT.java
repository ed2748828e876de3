package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class KernelOptionsIT {
  /** Java ignores an option for a class that has moved, and the kernel is then merely slow. */
  @Test
  void everyClassThatTheOptionsNameIsInThePackage() throws IOException {
    List<String> named =
        Files.readAllLines(Launch.HOME.resolve("conf/kernels.options")).stream()
            .filter(line -> line.contains("::") && !line.matches(".*,(jdk|java)\\..*"))
            .map(line -> line.substring(line.indexOf(',') + 1, line.indexOf("::")))
            .toList();
    Set<String> entries = new HashSet<>();
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(Launch.HOME.resolve("lib"), "breather-*.jar")) {
      for (Path path : jars) {
        try (JarFile jar = new JarFile(path.toFile())) {
          jar.stream().forEach(entry -> entries.add(entry.getName()));
        }
      }
    }
    assertThat(named)
        .isNotEmpty()
        .allMatch(name -> entries.contains(name.replace('.', '/') + ".class"), "is in a jar");
  }
}
