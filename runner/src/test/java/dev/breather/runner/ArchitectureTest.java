package dev.breather.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those before it. The empty name is the exported package itself. */
  private static final List<String> LAYERS =
      List.of(
          "error",
          "text",
          "vector",
          "formula",
          "plugin",
          "problem",
          "netcdf",
          "plot",
          "config",
          "simulation",
          "advice",
          "check",
          "store",
          "study",
          "analysis",
          "output",
          "report",
          "scaffold",
          "task",
          "cluster",
          "",
          "cli");

  private static int layer(String packageName) {
    int layer = LAYERS.indexOf(packageName.replaceFirst("dev\\.breather\\.runner\\.?", ""));
    assertThat(layer).as("%s is in the list of layers", packageName).isNotNegative();
    return layer;
  }

  @Test
  void packagesDependOneWayAndNameNoBuiltIn() {
    var classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.breather.runner");
    SlicesRuleDefinition.slices()
        .matching("dev.breather.(**)")
        .should()
        .beFreeOfCycles()
        .check(classes);
    assertThat(
            classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    dependency -> {
                      String target =
                          dependency.getTargetClass().getBaseComponentType().getPackageName();
                      return target.startsWith("dev.breather.")
                          && !target.equals("dev.breather.api")
                          && layer(target) > layer(dependency.getOriginClass().getPackageName());
                    }))
        .isEmpty();
  }
}
