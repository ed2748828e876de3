package dev.breather.runner.scaffold;

import dev.breather.api.Integrator;
import dev.breather.runner.error.InputException;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.io.Resources;
import dev.breather.runner.plot.Svg;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a plugin project that builds against the jars of an installation. */
public final class Scaffold {
  private static final Pattern PLACEHOLDER = Pattern.compile("@([A-Z]+)@");

  private Scaffold() {}

  /** Returns the project's folder. */
  public static Path write(String name, Optional<Path> out, Path home) {
    if (!Registry.isName(name) || !Character.isLetter(name.charAt(0))) {
      throw new InputException(
          "NAME: "
              + Words.quote(name)
              + " must be lower-case letters, digits and hyphens, as in my-method; choose the"
              + " folder with --out");
    }
    if (Registry.of(List.of()).integrators().find(name).isPresent()) {
      throw new InputException(
          "NAME: '" + name + "' is a built-in integrator; choose another name");
    }
    Path folder = out.orElse(Path.of(name));
    String type =
        Pattern.compile("(?:^|-+)(.?)")
                .matcher(name)
                .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT))
            + "Integrator";
    Map<String, String> templates = new HashMap<>();
    List.of("pom.xml", "README.md", "compare.yaml").forEach(file -> templates.put(file, file));
    templates.put("src/main/java/org/example/" + type + ".java", "integrator.txt");
    templates.put("src/test/java/org/example/" + type + "Test.java", "test.txt");
    templates.put(
        "src/main/resources/META-INF/services/" + Integrator.class.getName(), "services.txt");
    try {
      requireEmpty(folder);
      Map<String, String> values =
          Map.ofEntries(
              Map.entry("NAME", name),
              Map.entry("TYPE", type),
              Map.entry("VERSION", Resources.breatherVersion()),
              Map.entry("HOME", Svg.escape(home.toAbsolutePath().toString())),
              Map.entry("LIBRARIES", libraries(home)));
      templates.forEach(
          (file, template) -> AtomicFile.write(folder.resolve(file), fill(template, values)));
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
    return folder;
  }

  private static String fill(String template, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(Resources.read(Scaffold.class, template))
        .replaceAll(
            found -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(found.group(1)))));
  }

  private static void requireEmpty(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> entries =
          Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
        if (entries.findAny().isPresent()) {
          throw new InputException(
              folder + " already exists; choose another name, or another folder with --out");
        }
      }
    }
  }

  /**
   * What the conformance kit needs at run time, beside the two jars that the project compiles
   * against.
   */
  private static String libraries(Path home) throws IOException {
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      return jars.map(jar -> String.valueOf(jar.getFileName()))
          .filter(jar -> jar.matches("(?!breather-(api|runner))[\\w.-]+\\.jar"))
          .sorted()
          .map(jar -> "            <element>${breather.home}/lib/" + jar + "</element>")
          .collect(Collectors.joining("\n"));
    }
  }
}
