package dev.breather.runner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import dev.breather.api.Basis;
import dev.breather.api.Stepper;
import dev.breather.runner.config.CustomEquation;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.breather.runner";
  private static final Path MODULES = Path.of("..");

  /** A package may use only those before it. "exported" is the root package. */
  private static final List<String> LAYERS =
      List.of(
          ("error text log io vector formula plugin problem simulation analysis netcdf netcdf.hdf5"
               + " plot config.syntax config.data config store observe records solution execution"
               + " accuracy engine advice check study scan output report scaffold task cluster"
               + " exported cli")
              .split(" "));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void packagesDependOneWay() {
    var layers = Architectures.layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String layer : LAYERS) {
      layers = layers.layer(layer).definedBy(layer.equals("exported") ? ROOT : ROOT + "." + layer);
    }
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      layers =
          layers
              .whereLayer(LAYERS.get(i))
              .mayOnlyBeAccessedByLayers(
                  LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new));
    }
    layers
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void onlyConfigKnowsTheCustomEquation() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..config")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(CustomEquation.class)
        .check(CLASSES);
  }

  @Test
  void onlySimulationTransformsValuesAndTakesSteps() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..simulation", "..check")
        .should()
        .callMethod(Basis.class, "toCoefficients", double[].class)
        .orShould()
        .callMethod(Stepper.class, "advance", long.class, int.class)
        .check(CLASSES);
  }

  /**
   * A provider that the runner named would be treated better than a plugin. These few choose
   * defaults.
   */
  @Test
  void builtInProvidersAreNamedOnlyWhereADefaultIsChosen() throws IOException {
    List<String> names =
        Configs.REGISTRY.catalogs().stream().flatMap(catalog -> catalog.names().stream()).toList();
    Set<String> naming = new TreeSet<>();
    try (Stream<Path> files = Files.list(MODULES).flatMap(ArchitectureTest::sources)) {
      for (Path file : files.toList()) {
        String source = Files.readString(file);
        if (names.stream().anyMatch(name -> source.contains('"' + name + '"'))) {
          naming.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }
    assertThat(naming)
        .containsExactlyInAnyOrder(
            "ChebyshevSpace",
            "CustomEquation",
            "IntegratorChoice",
            "MethodReader",
            "ProblemReader",
            "Registry",
            "ReservedNames",
            "ResolvedYaml",
            "SpaceReader",
            "TrialEquation",
            "WarmUp",
            "Witness");
  }

  private static Stream<Path> sources(Path module) {
    Path root = module.resolve("src/main/java/dev");
    try (Stream<Path> files = Files.isDirectory(root) ? Files.walk(root) : Stream.empty()) {
      return files.filter(Files::isRegularFile).toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
