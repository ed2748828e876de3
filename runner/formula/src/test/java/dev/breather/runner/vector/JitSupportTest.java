package dev.breather.runner.vector;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JitSupportTest {
  @ParameterizedTest
  @CsvSource({
    "java.vendor.version, Temurin-17.0.15+6, 17, true",
    "java.vendor.version, Oracle GraalVM 21.0.2+13.1, 21, false",
    "java.vm.vendor, GraalVM Community, 17, false",
    "java.vendor.version, GraalVM CE 25+37.1, 25, true",
    "java.vm.info, interpreted mode, 25, false"
  })
  void vectorsNeedACompilerThatKnowsThem(String key, String value, int release, boolean expected) {
    Properties system = new Properties();
    system.setProperty("java.vm.info", "mixed mode, sharing");
    system.setProperty(key, value);
    assertThat(JitSupport.optimisesVectors(system, release)).isEqualTo(expected);
  }
}
