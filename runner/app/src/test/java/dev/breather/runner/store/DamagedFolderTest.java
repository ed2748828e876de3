package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file of a result folder is emptied, cut and corrupted in turn. */
@Tag("thorough")
class DamagedFolderTest {
  private static final String CONFIG =
      "equation: sine-gordon\n"
          + "domain: (0, 2*pi)\n"
          + "points: 8\n"
          + "initial.u: cos(x)/4\n"
          + "end: 1\n"
          + "integrator: strang\n"
          + "output: {every: 0.5, sample: 0.25}\n"
          + "observe.f: at(u, 0)\n"
          + "measure.m: average(f)\n";

  private static final List<UnaryOperator<byte[]>> HARMS =
      List.of(
          bytes -> new byte[0],
          bytes -> Arrays.copyOf(bytes, bytes.length / 2),
          bytes -> flip(bytes, 2),
          bytes -> flip(bytes, 10));

  private static byte[] flip(byte[] bytes, int share) {
    byte[] other = bytes.clone();
    if (other.length > 0) {
      other[(other.length - 1) * (share - 1) / share] ^= 2;
    }
    return other;
  }

  private static Map<Path, byte[]> contents(Path folder) throws IOException {
    Map<Path, byte[]> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readAllBytes(file));
      }
    }
    return contents;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run|step=0.125",
        "run|tolerance=1e-3",
        "scan|step=[0.25,0.125] --fields",
        "compare|step=[0.25,0.125]"
      })
  void resumeIsRightAndOverwriteWorks(String command, String options, @TempDir Path dir)
      throws IOException {
    Path out = Call.task(command, dir, CONFIG, options.split(" ", -1)).succeeds().folder();
    Map<Path, byte[]> whole = contents(out);
    for (Path damaged :
        whole.keySet().stream()
            .filter(file -> !file.toString().matches(".*figures.*(csv|tex)"))
            .toList()) {
      for (UnaryOperator<byte[]> harm : HARMS) {
        for (String mode : List.of("--resume", "--overwrite")) {
          ResultFolder.deleteAll(out);
          for (Map.Entry<Path, byte[]> file : whole.entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Files.write(
                file.getKey(),
                file.getKey().equals(damaged) ? harm.apply(file.getValue()) : file.getValue());
          }
          Call call = Call.task(command, dir, CONFIG, (options + " " + mode).split(" ", -1));
          assertThat(call.status()).as("%s %s: %s", damaged, mode, call.err()).isZero();
          whole.forEach(
              (file, bytes) -> {
                // The others hold seconds.
                if (file.toString()
                    .matches(".*(\\.nc|scan\\.csv|series\\.csv|config\\.yaml|error-step\\.svg)")) {
                  assertThat(file).as("%s %s", damaged, mode).hasBinaryContent(bytes);
                }
              });
        }
      }
    }
  }
}
