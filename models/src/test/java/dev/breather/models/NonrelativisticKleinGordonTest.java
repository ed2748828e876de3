package dev.breather.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class NonrelativisticKleinGordonTest {
  @Test
  void statementPutsEachValueInItsPlace() {
    assertThat(
            new NonrelativisticKleinGordon().statement(Map.of("epsilon", "0.1", "coupling", "3")))
        .isEqualTo("0.1^2*u_tt - Lap u + u/0.1^2 + 3*u^3 = 0");
  }
}
