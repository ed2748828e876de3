package dev.breather.runner.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.api.Splitting;
import dev.breather.runner.config.Settings;
import dev.breather.runner.testing.Configs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReservedNamesTest {
  private static final Loaded<?> NEWER = method("newer", "");
  private static final Loaded<?> OWN = method("newer", "1");

  /** Without a digest, it is a built-in. */
  private static Loaded<?> method(String name, String digest) {
    return new Loaded<>(
        name,
        new Splitting(name, 2, new double[] {0.5, 0.5}, new double[] {1}),
        new Origin(Path.of(name + digest + ".jar"), "", digest));
  }

  private static Loaded<Integrator> scheme(String name, Loaded<?> other) {
    return Configs.experiment(
            Registry.of(List.of(other)),
            Settings.parse(Configs.LINEAR, Path.of("test.yaml")),
            "schemes." + name + ".flow=0 1",
            "schemes." + name + ".kick=1",
            "integrator=" + name)
        .cells()
        .get(0)
        .job()
        .integrator();
  }

  @Test
  void pluginKeepsTheNameOfANewerBuiltInWhicheverLoadsFirst() {
    for (List<Loaded<?>> both : List.of(List.of(NEWER, OWN), List.of(OWN, NEWER))) {
      assertThat(Registry.of(both).integrators().find("newer").orElseThrow()).isEqualTo(OWN);
    }
  }

  @Test
  void pluginThatTakesTheNameOfAWitnessDoesNotBecomeOne() {
    Registry registry =
        Registry.of(List.of(method("blanes-moan-s10", "1"), method("kahan-li8", "1")));
    assertThat(registry.highOrder(Damping.VARYING).provider().order()).isEqualTo(6);
    assertThat(registry.secondOpinion(Damping.NONE).provider().order()).isEqualTo(6);
    assertThat(registry.secondOpinion(Damping.VARYING).provider().order()).isEqualTo(8);
  }

  @Test
  void schemeKeepsItToo() {
    assertThat(scheme("newer", NEWER).provider().order()).isEqualTo(1);
  }

  @Test
  void reservedNamesAndThoseOfOtherPluginsAreRefused() {
    assertThatThrownBy(() -> Registry.of(List.of(method("strang", "1"))))
        .hasMessageContaining("two integrators are named 'strang'");
    assertThatThrownBy(() -> Registry.of(List.of(NEWER, OWN, method("newer", "2"))))
        .hasMessageContaining("two integrators are named 'newer'");
    assertThatThrownBy(() -> scheme("strang", NEWER)).hasMessageContaining("rename the scheme");
    assertThatThrownBy(() -> scheme("newer", OWN)).hasMessageContaining("rename the scheme");
  }
}
