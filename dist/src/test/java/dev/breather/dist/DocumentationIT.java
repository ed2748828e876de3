package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java in the manual. */
class DocumentationIT {
  @TempDir private Path dir;

  private static String code(String page) throws IOException {
    Matcher block =
        Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Launch.CHECKOUT.resolve("docs").resolve(page)));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  @Test
  void tutorialsIntegratorPassesTheKit() throws Exception {
    Files.writeString(dir.resolve("Midpoint.java"), code("plugins.md"));
    assertThat(Launch.breather(dir, "plugin", "check", "Midpoint.java").succeeds().out())
        .contains("All checks passed");
  }

  @Test
  void programRunsOnTheModulePathWithOnlyTheExportedTypes() throws Exception {
    Files.writeString(dir.resolve("Orders.java"), code("java-api.md"));
    String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
    Launch launch =
        Launch.of(
                dir,
                Map.of(),
                List.of(
                    java,
                    "-p",
                    Launch.HOME + "/lib",
                    "--add-modules",
                    "dev.breather.runner",
                    "Orders.java"))
            .succeeds();
    assertThat(launch.out()).containsPattern("strang 0.02 2.00").contains("u(0) = 1.6123");
  }
}
