package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds plugins as a stranger would: with javac, against the installed API alone. */
final class Jars {
  private Jars() {}

  /** The source of a first-order splitting named by a Java expression. */
  static String integrator(String packageName, String nameExpression, String members) {
    return (packageName.isEmpty() ? "" : "package " + packageName + ";\n")
        + """
        public class Method extends dev.breather.api.Splitting {
          public Method() { super(%s, 1, new double[] {1}, new double[] {1}); }
          %s
        }
        """
            .formatted(nameExpression, members);
  }

  /** Compiles sources, given by file name, and returns the class files by their names in a jar. */
  static Map<String, byte[]> compile(Path dir, Map<String, String> sources, String... options)
      throws IOException {
    Path work = Files.createTempDirectory(dir, "javac");
    Path classes = Files.createDirectory(work.resolve("classes"));
    List<String> args =
        new ArrayList<>(
            List.of(
                "-d",
                classes.toString(),
                "--release",
                "17",
                "-nowarn",
                sources.containsKey("module-info.java") ? "-p" : "-cp",
                Launch.HOME.resolve("lib/breather-api.jar").toString()));
    args.addAll(List.of(options));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      args.add(Files.writeString(work.resolve(source.getKey()), source.getValue()).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(classes)) {
      for (Path file : walk.filter(Files::isRegularFile).toList()) {
        files.put(classes.relativize(file).toString(), Files.readAllBytes(file));
      }
    }
    return files;
  }

  static Map<String, byte[]> providing(String className, Map<String, byte[]> files) {
    files.put(
        "META-INF/services/dev.breather.api.Integrator",
        className.getBytes(StandardCharsets.UTF_8));
    return files;
  }

  static Map<String, byte[]> plain(Path dir, String name) throws IOException {
    return providing(
        "p.Method", compile(dir, Map.of("Method.java", integrator("p", '"' + name + '"', ""))));
  }

  static void write(Path jar, Map<String, byte[]> files) throws IOException {
    Files.createDirectories(jar.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
  }
}
