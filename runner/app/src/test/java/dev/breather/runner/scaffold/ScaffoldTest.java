package dev.breather.runner.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaffoldTest {
  @TempDir Path home;

  private Path write(String name) {
    return Scaffold.write(name, Optional.of(home.resolve("project")), home);
  }

  @Test
  void projectHoldsAnIntegratorThatLoadsAndNamesTheLibraries() throws IOException {
    Files.createFile(Files.createDirectory(home.resolve("lib")).resolve("some-library.jar"));
    Path project = write("my-method");
    assertThat(project.resolve("pom.xml"))
        .content()
        .contains("/lib/some-library.jar")
        .doesNotContainPattern("@[A-Z]+@");
    Plugins source =
        Plugins.load(List.of(project.resolve("src/main/java/org/example/MyMethodIntegrator.java")));
    assertThat(source.faults()).isEmpty();
    assertThat(source.providers()).extracting(Loaded::name).containsExactly("my-method");
    assertThat(Plugins.load(List.of(project)).faults())
        .singleElement()
        .asString()
        .contains("no jar yet");
    assertThatThrownBy(() -> write("my-method")).hasMessageContaining("already exists");
  }

  @Test
  void nameMustBeWellFormedAndFree() {
    assertThatThrownBy(() -> write("My Method")).hasMessageContaining("lower-case letters");
    assertThatThrownBy(() -> write("strang")).hasMessageContaining("is a built-in integrator");
    assertThat(home).isEmptyDirectory();
  }
}
