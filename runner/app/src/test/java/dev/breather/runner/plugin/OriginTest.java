package dev.breather.runner.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.slf4j.Logger;

class OriginTest {
  @Test
  void foreignCodeHasASteadyFingerprintOfItsOwn() {
    Origin library = Origin.of(Logger.class);
    assertThat(library.isBuiltIn()).isFalse();
    assertThat(library).isEqualTo(Origin.of(Logger.class));
    assertThat(library.digest()).isNotEqualTo(Origin.of(Test.class).digest());
    assertThat(Origin.of(Origin.class).isBuiltIn()).isTrue();
  }
}
