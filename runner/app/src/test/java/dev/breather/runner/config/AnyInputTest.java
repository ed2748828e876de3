package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.config.data.SamplesFile;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.FormulaException;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Field;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.Size;
import org.assertj.core.api.Assertions;

/** Whatever the text, there is a result or a message for the user, and never another exception. */
class AnyInputTest {
  /** Reading takes milliseconds, so only a reader that hangs reaches this. */
  private static final Duration HANG = Duration.ofMinutes(1);

  private static final List<String> PIECES =
      List.of(
          "x",
          "u",
          "ut",
          "t",
          "e",
          "pi",
          "π",
          "sin",
          "sn",
          "epsilon",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ",",
          ";",
          ".",
          ":",
          ": ",
          "=",
          "-",
          "+",
          "*",
          "/",
          "^",
          "²",
          "⁻",
          "0",
          "1",
          "2.5",
          "1e999",
          "1e-320",
          " ",
          "\t",
          "\n",
          "\n  ",
          "\"",
          "'",
          "\\",
          "\\u",
          "#",
          "&a ",
          "*a",
          "!",
          "!!",
          "%",
          "|",
          ">",
          "?",
          "\u0000",
          "\u00a0",
          "\u2028",
          "٣",
          "\ud83d\ude00",
          "x,u,ut\n",
          "schemes.a.flow",
          "reference.u",
          "tolerance",
          "initial.file");

  private static String mangled(String text, long seed) {
    Random random = new Random(seed);
    StringBuilder out = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(text.isEmpty() ? 12 : 3); edits > 0; edits--) {
      int at = random.nextInt(out.length() + 1);
      out.replace(
          at,
          Math.min(out.length(), at + random.nextInt(3)),
          PIECES.get(random.nextInt(PIECES.size())));
    }
    return out.toString();
  }

  private static void assertResultOrMessage(byte[] content, String ending, Consumer<Path> reader)
      throws IOException {
    Path file = Files.write(Files.createTempFile("any", ending), content);
    try {
      Throwable thrown =
          org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(
              HANG, () -> Assertions.catchThrowable(() -> reader.accept(file)));
      if (thrown != null) {
        assertThat(thrown).isInstanceOf(InputException.class).hasMessageContaining(file.toString());
      }
    } finally {
      Files.delete(file);
    }
  }

  @Property(seed = "1", tries = 5000)
  void formulas(@ForAll long seed) {
    String text = mangled(seed % 2 == 0 ? "" : "2/(1 + cos^2(x)) - sn(x, 0.5)", seed);
    Throwable thrown =
        Assertions.catchThrowable(
            () ->
                Formula.parse(text, Scope.of(Map.of("epsilon", 1.0)), List.of(Variable.X))
                    .evaluate(new Point()));
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(FormulaException.class).hasMessageEndingWith("^");
    }
  }

  @Property(seed = "2", tries = 3000)
  @Tag("thorough")
  void configs(@ForAll long seed, @ForAll boolean yaml) throws IOException {
    String clean = Configs.LONG_TIME.replace("0.04", "[0.1, 0.2]");
    String text =
        mangled(
            yaml
                ? clean
                : clean
                    .replace("parameters:\n  ", "parameters.")
                    .replace("initial:\n", "")
                    .replace("  u", "initial.u"),
            seed);
    assertResultOrMessage(
        text.getBytes(StandardCharsets.UTF_8),
        yaml ? ".yaml" : ".properties",
        file -> Resolver.resolve(Settings.read(file), Configs.REGISTRY));
  }

  @Property(seed = "3", tries = 2000)
  void tables(@ForAll long seed) throws IOException {
    assertResultOrMessage(
        mangled(seed % 2 == 0 ? "x,u,ut\n0,1,0\n1,2.5,0\n" : "0 1\n1 2\n", seed)
            .getBytes(StandardCharsets.UTF_8),
        ".csv",
        file -> SamplesFile.read(file, List.of(Field.U)));
  }

  @Property(seed = "4", tries = 1500)
  void damagedFields(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/format-1/run/fields.nc"));
    bytes[random.nextInt(600)] =
        (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(4));
    assertResultOrMessage(
        random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes,
        ".nc",
        file -> SamplesFile.read(file, List.of(Field.U)));
  }

  @Property(seed = "5", tries = 500)
  void anyBytes(@ForAll @Size(max = 40) byte[] bytes) throws IOException {
    assertResultOrMessage(
        bytes, ".yaml", file -> Resolver.resolve(Settings.read(file), Configs.REGISTRY));
    assertResultOrMessage(bytes, ".csv", file -> SamplesFile.read(file, List.of(Field.U)));
  }

  @Property(seed = "6", tries = 4000)
  @Tag("thorough")
  void damagedHdf5(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String name =
        List.of("chunked", "floats-checksum", "matlab", "time-last", "newest", "matlab-7.3", "cdf5")
            .get(random.nextInt(7));
    byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/netcdf/" + name + ".nc"));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
    }
    assertResultOrMessage(bytes, ".nc", file -> SamplesFile.read(file, List.of(Field.U)));
  }
}
