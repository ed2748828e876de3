package dev.breather.runner.plugin;

import dev.breather.api.Provider;
import dev.breather.runner.io.TextFile;
import dev.breather.runner.text.Words;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles .java plugins in memory, against the API and the jars beside them. */
final class SourceCompiler {
  private static final int MAX_SOURCE = 5_000_000;
  private static final int MAX_ERRORS = 10;

  private SourceCompiler() {}

  static void compile(List<Path> sources, List<Path> jars, PluginFiles contents)
      throws BrokenPlugin {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BrokenPlugin(
          "this Java has no compiler; set JAVA_HOME to a JDK, or build the plugin as a jar");
    }
    String classPath =
        Stream.concat(Stream.of(Origin.of(Provider.class).file()), jars.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    List<String> options = new ArrayList<>(List.of("-classpath", classPath));
    options.addAll(
        List.of("--limit-modules", "java.se", "-proc:none", "-implicit:none", "-nowarn", "-g"));
    try (JavaFileManager files =
        new InMemory(
            compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8), classes)) {
      List<Source> units = sources.stream().map(Source::new).toList();
      if (!compiler.getTask(new StringWriter(), files, diagnostics, options, null, units).call()) {
        throw new BrokenPlugin(
            "it does not compile:"
                + diagnostics.getDiagnostics().stream()
                    .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                    .limit(MAX_ERRORS)
                    .map(found -> "\n" + found.toString().indent(2).stripTrailing())
                    .collect(Collectors.joining()));
      }
    } catch (IOException e) {
      throw new BrokenPlugin("it cannot be compiled: " + Words.reason(e));
    }
    classes.forEach(
        (name, bytes) -> contents.addFile(name.replace('.', '/') + ".class", bytes.toByteArray()));
    declareProviders(classes.keySet(), contents);
  }

  private static void declareProviders(Set<String> classNames, PluginFiles contents)
      throws BrokenPlugin {
    ClassLoader probe = new PluginClassLoader(contents);
    for (String name : classNames) {
      try {
        Class<?> type = probe.loadClass(name);
        if (Modifier.isPublic(type.getModifiers())
            && !Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getConstructors())
                .anyMatch(constructor -> constructor.getParameterCount() == 0)) {
          Registry.SERVICES.stream()
              .filter(service -> service.isAssignableFrom(type))
              .forEach(service -> contents.addProvider(service.getName(), name));
        }
      } catch (ClassNotFoundException e) {
        throw BrokenPlugin.missing(name);
      }
    }
  }

  /** A source file under any name, in any encoding that configs may have. */
  private static final class Source extends SimpleJavaFileObject {
    private final Path file;
    private final String text;

    Source(Path file) {
      super(file.toUri(), Kind.SOURCE);
      this.file = file;
      text = TextFile.read(file, MAX_SOURCE);
    }

    @Override
    public String getName() {
      return file.toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }

  private static final class InMemory extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, ByteArrayOutputStream> classes;

    InMemory(JavaFileManager files, Map<String, ByteArrayOutputStream> classes) {
      super(files);
      this.classes = classes;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
