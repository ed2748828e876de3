package dev.breather.runner.cluster;

import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.store.ResultFolder;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Every build in a checkout removes its installation, so queued jobs get a copy of their own. */
final class InstallationCopy {
  private static final Path IN_CHECKOUT = Path.of("dist", "target", "breather", "bin", "breather");
  private static final List<String> PARTS = List.of("bin", "conf", "lib", "plugins");

  private InstallationCopy() {}

  /** Returns the request with its paths in the copy. An unpacked package is used where it is. */
  static Request of(Request request, Path copy) {
    Path launcher = request.launcher().toAbsolutePath().normalize();
    if (!launcher.endsWith(IN_CHECKOUT)) {
      return request;
    }
    Path home = launcher.resolve("../..").normalize();
    ResultFolder.deleteAll(copy);
    try {
      Files.createDirectories(copy);
      for (String part : PARTS) {
        if (Files.exists(home.resolve(part))) {
          copyTree(home.resolve(part), copy.resolve(part));
        }
      }
    } catch (IOException e) {
      throw AtomicFile.failure(copy, e);
    }
    return new Request(
        moved(launcher, home, copy),
        request.plugins().stream().map(plugin -> moved(plugin, home, copy)).toList(),
        request.sbatch(),
        request.maxTasks());
  }

  private static Path moved(Path path, Path home, Path copy) {
    Path whole = path.toAbsolutePath().normalize();
    return PARTS.stream().map(home::resolve).anyMatch(whole::startsWith)
        ? copy.resolve(home.relativize(whole))
        : path;
  }

  private static void copyTree(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }
}
