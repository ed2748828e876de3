package dev.breather.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostCaretsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "points=2^7",
        "step=2^-3",
        "end=1/epsilon^2",
        "end=(1+a)^b",
        "initial.u=x^(1/2)",
        "end=2^k"
      })
  void aPowerOutsideQuotesIsWarnedOf(String typed) {
    String got = typed.replace("^", "");
    assertThat(LostCarets.warning(List.of(got), "run \"a b.yaml\" --set " + got).orElseThrow())
        .contains(got, "2**7");
    assertThat(LostCarets.warning(List.of(typed), "run a.yaml --set \"" + typed + "\"")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"integrator=lei", "points=2**7", "end=5", "step="})
  void whatCannotHaveHeldOneIsNot(String typed) {
    assertThat(LostCarets.warning(List.of(typed), "run a.yaml --set " + typed)).isEmpty();
  }
}
