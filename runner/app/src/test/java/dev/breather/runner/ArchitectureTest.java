package dev.breather.runner;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import dev.breather.api.Basis;
import dev.breather.api.Model;
import dev.breather.api.Stepper;
import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.accuracy.ToleranceSearch;
import dev.breather.runner.config.CustomEquation;
import dev.breather.runner.execution.Recording;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.breather.runner";
  private static final Path MODULES = Path.of("..");

  /** A package may use only those before it. "exported" is the root package. */
  private static final List<String> LAYERS =
      List.of(
          ("error text log io vector formula plugin problem simulation analysis netcdf netcdf.hdf5"
                  + " plot config.syntax config.data config store observe measure records solution"
                  + " execution accuracy engine study check advice scan output report scaffold task"
                  + " cluster exported cli")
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

  /** Whether a call reaches such a method of a type, or of any of its subtypes. */
  private static DescribedPredicate<JavaAccess<?>> reaches(Class<?> type, String... methods) {
    return DescribedPredicate.describe(
        "reach " + type.getSimpleName() + List.of(methods),
        access ->
            access.getTargetOwner().isAssignableTo(type)
                && List.of(methods).contains(access.getName()));
  }

  /** The outermost classes that call such a method or refer to it, outside some packages. */
  private static Set<String> callers(DescribedPredicate<JavaAccess<?>> target, String... exempt) {
    return CLASSES.stream()
        .filter(
            type ->
                !List.of(exempt)
                    .contains(type.getPackageName().substring(ROOT.length()).replace(".", "")))
        .filter(type -> type.getAccessesFromSelf().stream().anyMatch(target))
        .map(type -> type.getName().replaceAll(".*\\.|\\$.*", ""))
        .collect(Collectors.toSet());
  }

  @Test
  void onlyTheAnalysisTheOscillatorsTheEnergyAndTheKitEvaluateAForce() {
    Set<String> oscillators =
        Set.of("OscillatorSystem", "ForceDerivative", "NanTracer", "ValuePadding");
    // These are models themselves, and pass the call on.
    Set<String> wrappers = Set.of("FormulaModel", "LiftedModel", "StackedModel");
    assertThat(callers(reaches(Model.class, "force", "derivative"), "analysis", "check"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(oscillators, wrappers, Set.of("Power")).flatMap(Set::stream).toList());
  }

  @Test
  void onlyTheSimulationTransformsWithABasisAndTakesSteps() {
    assertThat(
            callers(
                reaches(Basis.class, "toCoefficients", "toValues", "applyForce"),
                "simulation",
                "check"))
        .containsExactlyInAnyOrder("JoinedBasis", "StrongestOscillation");
    assertThat(callers(reaches(Stepper.class, "advance"), "check"))
        .containsExactlyInAnyOrder("Simulation", "Bridge", "RestTrial");
  }

  @Test
  void commandsSolveOnlyThroughTheEngine() {
    assertThat(callers(reaches(ToleranceSearch.class, "run").or(reaches(RunCheck.class, "of"))))
        .containsExactly("Engine");
    assertThat(callers(reaches(Recording.class, "simulate"), "engine"))
        .containsExactly("JobRunner");
    assertThat(callers(reaches(Simulation.class, "run"), "accuracy", "check"))
        .containsExactly("JobRunner");
  }

  @Test
  void configKnowsNoSimulation() {
    noClasses()
        .that()
        .resideInAPackage("..config..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..simulation", "..observe")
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
            "Methods",
            "SmoothView",
            "TwoScales",
            "Trials",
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
