package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageIT {
  private static final String NAME = "breather-" + System.getProperty("breather.version");

  @TempDir private Path dir;

  @Test
  @Tag("thorough")
  void archiveRunsThePapersTableFromAnyPlace() throws Exception {
    Path place = Files.createDirectories(dir.resolve("my tools (it's 100%)"));
    Launch.of(
            place,
            Map.of(),
            List.of("tar", "xzf", Launch.HOME.resolveSibling(NAME + ".tar.gz").toString()))
        .succeeds();
    Path home = place.resolve(NAME);
    String link =
        Files.createSymbolicLink(dir.resolve("wave"), dir.relativize(home.resolve("bin/breather")))
            .toString();
    Files.writeString(
        dir.resolve("table.yaml"),
        Launch.of(dir, Map.of(), List.of(link, "example", "paper-table")).succeeds().out());
    assertThat(Launch.of(dir, Map.of(), List.of(link, "compare", "table.yaml")).succeeds().out())
        .contains("1.82e-01", "1.69e-04");
    Files.copy(
        home.resolve("examples/plugins/lawson-rk4.jar"), home.resolve("plugins/dropped.jar"));
    assertThat(Launch.of(dir, Map.of(), List.of(link, "list")).succeeds().out())
        .containsPattern("lawson-rk4 .* dropped.jar");
    String completion =
        "source \"$1\"; COMP_WORDS=(breather compare --res); COMP_CWORD=2; COMP_LINE='breather"
            + " compare --res'; _complete_breather; echo \"${COMPREPLY[@]}\"";
    assertThat(
            Launch.of(
                    dir,
                    Map.of(),
                    List.of(
                        "bash",
                        "-c",
                        completion,
                        "bash",
                        home.resolve("completion/breather.bash").toString()))
                .out())
        .contains("--resume");
  }

  @Test
  void zipHasBothLaunchers() throws IOException {
    try (ZipFile zip = new ZipFile(Launch.HOME.resolveSibling(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(entry -> entry.getName().substring(NAME.length())))
          .contains(
              "/bin/breather",
              "/bin/breather.cmd",
              "/lib/breather-api.jar",
              "/plugins/README.txt",
              "/examples/paper-table.yaml");
    }
  }

  @Test
  void noticesCoverEveryLibrary() throws IOException {
    List<String> sections =
        List.of(
            Files.readString(Launch.HOME.resolve("THIRD-PARTY-NOTICES.txt")).split("\n={100}\n"));
    try (Stream<Path> files = Files.walk(Launch.HOME.resolve("lib"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.matches("(?!breather-).*\\.jar")))
          .contains("jhdf.jar")
          .allSatisfy(
              jar ->
                  assertThat(sections)
                      .filteredOn(section -> section.startsWith(jar + ", version "))
                      .singleElement()
                      .asString()
                      .containsIgnoringCase("warrant"));
    }
  }

  @Test
  void netcdf4IsReadQuietlyByALibraryOffTheModulePath() throws Exception {
    assertThat(ModuleFinder.of(Launch.HOME.resolve("lib")).find("io.jhdf")).isEmpty();
    Files.writeString(
        dir.resolve("start.yaml"),
        """
        equation: sine-gordon
        domain: (0, 2*pi) x (0, 2*pi)
        points: 32
        end: 0.2
        step: 0.01
        integrator: strang
        """);
    Path file = Launch.CHECKOUT.resolve("runner/app/src/test/resources/netcdf/chunked.nc");
    Launch run = Launch.breather(dir, "run", "start.yaml", "--set", "initial.file=" + file);
    assertThat(run.succeeds().out() + run.err()).doesNotContain("HDF");
  }

  /** Java would otherwise read the names of all the jar's files at every start. */
  @Test
  void everyDescriptorListsItsPackages() throws IOException {
    for (ModuleReference module : ModuleFinder.of(Launch.HOME.resolve("lib")).findAll()) {
      if (!module.descriptor().isAutomatic()) {
        try (ModuleReader jar = module.open();
            InputStream in = jar.open("module-info.class").orElseThrow()) {
          ModuleDescriptor.read(in, () -> fail("%s has no list", module.descriptor().name()));
        }
      }
    }
  }

  /** A project from {@code plugin new} of 0.1.0 names only the jars that there were then. */
  @Test
  void classPathNeedsOnlyTheFirstReleasesJarsOfOurs() throws Exception {
    String classPath;
    try (Stream<Path> jars = Files.list(Launch.HOME.resolve("lib"))) {
      classPath =
          jars.filter(
                  jar ->
                      jar.getFileName()
                          .toString()
                          .matches(
                              "(breather-(api|spectral|integrators|models|runner)|(?!breather-).*)\\.jar"))
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator));
    }
    String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
    List<String> list =
        List.of(
            java,
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classPath,
            "dev.breather.runner.cli.Main",
            "list");
    assertThat(Launch.of(dir, Map.of(), list).succeeds().out()).contains("custom", "strang");
  }

  @Test
  void examplesAreListedAndAWrongNameGetsASuggestion() throws Exception {
    assertThat(Launch.breather(dir, "example").succeeds().out())
        .containsPattern("moving-kink +A kink at half the speed of light.\n");
    assertThat(Launch.breather(dir, "example", "papertable").err())
        .contains("did you mean 'paper-table'?");
  }

  @Test
  void missingOrOldJavaIsSaidPlainly() throws Exception {
    Launch missing = Launch.of(dir, Map.of("JAVA_HOME", dir.toString()), Launch.command("list"));
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("has no bin/java");
    Path java =
        Files.writeString(
            Files.createDirectory(dir.resolve("bin")).resolve("java"),
            "#!/bin/sh\necho 'openjdk version \"1.8.0_292\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    assertThat(Launch.of(dir, Map.of("JAVA_HOME", dir.toString()), Launch.command("list")).err())
        .contains("is Java 8; Breather needs Java 17");
  }

  @Test
  void providersRequireOnlyTheApiAndOnlyThreePackagesAreExportedToAll() {
    Map<String, ModuleDescriptor> ours =
        ModuleFinder.of(Launch.HOME.resolve("lib")).findAll().stream()
            .map(found -> found.descriptor())
            .filter(module -> module.name().startsWith("dev.breather."))
            .collect(Collectors.toMap(ModuleDescriptor::name, module -> module));
    assertThat(ours).hasSize(14);
    assertThat(ours.values())
        .filteredOn(module -> !module.name().startsWith("dev.breather.runner"))
        .hasSize(4)
        .allSatisfy(
            module -> {
              assertThat(
                      module.requires().stream()
                          .map(ModuleDescriptor.Requires::name)
                          .filter(ours::containsKey))
                  .isSubsetOf("dev.breather.api");
              assertThat(module.exports()).noneMatch(ModuleDescriptor.Exports::isQualified);
            });
    List<ModuleDescriptor.Exports> exports =
        ours.values().stream().flatMap(module -> module.exports().stream()).toList();
    assertThat(exports)
        .filteredOn(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrder(
            "dev.breather.api", "dev.breather.runner", "dev.breather.runner.error");
    assertThat(exports.stream().flatMap(export -> export.targets().stream()))
        .allMatch(name -> name.startsWith("dev.breather.runner") && ours.containsKey(name));
  }
}
