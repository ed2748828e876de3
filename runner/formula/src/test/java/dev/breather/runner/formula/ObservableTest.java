package dev.breather.runner.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObservableTest {
  private static Observable parse(String text) {
    return Observable.parse(text, Scope.of(Map.of()), new Symbols(List.of("a", "b"), 1));
  }

  @ParameterizedTest
  @CsvSource({
    "mode_energy(1), true",
    "mode_energy(1)/3, true",
    "-mode_energy(1), false",
    "mode_energy(1) + 1, false",
    "mode_energy(1)^2, false",
    "mean(a), false"
  })
  void onlyAPositiveMultipleIsAModeEnergy(String text, boolean expected) {
    assertThat(parse(text).isModeEnergy()).isEqualTo(expected);
  }

  @Test
  void canonicalSpellingTellsTheFieldsOfAModeApart() {
    assertThat(List.of("mode_energy(1)", "mode_energy(a, 1)", "mode_energy(b, 1)"))
        .extracting(text -> parse(text).canonical())
        .doesNotHaveDuplicates();
  }

  @Test
  void faultsSayWhatToWrite() {
    assertThatThrownBy(() -> parse("mode_energy(b)"))
        .hasMessageContaining(
            "the wavenumber is missing; write mode_energy(k) or mode_energy(a, k)");
    assertThatThrownBy(() -> parse("mean(speed)"))
        .hasMessageContaining("an observable can use a, at, ax, b");
  }
}
