package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class ExamplesIT {
  @TempDir private Path dir;

  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Launch.CHECKOUT.resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".yaml"))
          .map(name -> name.replace(".yaml", ""))
          .sorted()
          .toList()
          .stream();
    }
  }

  /** Each example gives its command in a comment, and must raise no false alarm. */
  @ParameterizedTest
  @MethodSource("examples")
  void runsAsItsCommentSays(String name) throws Exception {
    Matcher command =
        Pattern.compile("#   breather (.*)")
            .matcher(Files.readString(Path.of(Launch.example(name))));
    assertThat(command.find()).isTrue();
    String[] args =
        command
            .group(1)
            .replace(name + ".yaml", Launch.example(name))
            .replace(" plugins", " " + Launch.CHECKOUT.resolve("plugins"))
            .split(" ");
    Launch launch = Launch.breather(dir, args).succeeds();
    assertThat(launch.err().lines().filter(line -> line.startsWith("warning"))).isEmpty();
    assertThat(dir.resolve("results").resolve(name).resolve("report.html")).isNotEmptyFile();
  }
}
