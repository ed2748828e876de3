package dev.breather.runner.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperTableTest {
  @Test
  void everyEntryOfThePapersTableIsWithinHalfAPercent(@TempDir Path dir) throws IOException {
    Call call =
        Call.of("compare", "../../examples/paper-table.yaml", "--out", dir.toString()).succeeds();
    List<String> published =
        Files.readAllLines(Path.of("src/test/resources/paper-table.csv")).stream()
            .skip(1)
            .flatMap(line -> Arrays.stream(line.split(",")).skip(1))
            .toList();
    List<String> computed = call.column("error_energy");
    assertThat(computed).hasSize(36).hasSameSizeAs(published);
    for (int i = 0; i < computed.size(); i++) {
      assertThat(Double.parseDouble(computed.get(i)))
          .isCloseTo(Double.parseDouble(published.get(i)), withinPercentage(0.5));
    }
    assertThat(call.column("status")).containsOnly("ok");
    assertThat(Double.parseDouble(call.column("error_energy_sum").get(0)))
        .isCloseTo(0.235, within(5e-4));
    assertThat(call.out()).containsPattern("order +- +0.97 +0.99 +1.00 +1.00 +1.01");
    assertThat(call.out()).containsPattern("epsilon\\^-0.07 +26 of 36 cells.*only a trend");
  }
}
