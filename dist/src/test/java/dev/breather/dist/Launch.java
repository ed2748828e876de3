package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of a program as a separate process. */
record Launch(int status, String out, String err) {
  static final Path HOME = Path.of("target/breather").toAbsolutePath();
  static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  static List<String> command(String... args) {
    return Stream.concat(Stream.of(HOME.resolve("bin/breather").toString()), Arrays.stream(args))
        .toList();
  }

  /** A task on the example long-time-steps at one epsilon, as a list that takes more options. */
  static List<String> longTime(String task, String epsilon, String... overrides) {
    List<String> command =
        new ArrayList<>(
            command(task, example("long-time-steps"), "--set", "parameters.epsilon=" + epsilon));
    Arrays.stream(overrides).forEach(override -> command.addAll(List.of("--set", override)));
    return command;
  }

  static Launch breather(Path dir, String... args) throws IOException, InterruptedException {
    return of(dir, Map.of(), command(args));
  }

  static ProcessBuilder builder(Path dir, Map<String, String> environment, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(dir.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    return builder;
  }

  static Launch of(Path dir, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(dir, "out", ".txt");
    Path err = Files.createTempFile(dir, "err", ".txt");
    Process process =
        builder(dir, environment, command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Launch(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  static String example(String name) {
    return CHECKOUT.resolve("examples/" + name + ".yaml").toString();
  }

  /** The text of errors.csv without its last column but one. */
  static String errorsWithoutSeconds(Path folder) throws IOException {
    return Files.readString(folder.resolve("errors.csv")).replaceAll(",[^,]*(,[^,]*\n)", "$1");
  }

  Launch succeeds() {
    assertThat(status).as(out + err).isZero();
    return this;
  }
}
