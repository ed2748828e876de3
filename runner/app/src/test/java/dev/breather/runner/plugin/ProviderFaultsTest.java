package dev.breather.runner.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.Stepper;
import dev.breather.runner.check.Checklist;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ProviderFaultsTest {
  private static final Parameter STAGES = Parameter.of("stages", "").whole(1, 3).withDefault(1);

  private record Family(
      String name, int order, List<Parameter> options, IntFunction<Integer> orderOfMember)
      implements Integrator {
    @Override
    public int evaluationsPerStep() {
      return 1;
    }

    @Override
    public Integrator withOptions(Map<String, Double> values) {
      return new Family(
          name,
          orderOfMember.apply(values.getOrDefault("stages", 1.0).intValue()),
          options,
          orderOfMember);
    }

    @Override
    public Stepper stepper(Oscillators system) {
      return (first, count) -> {};
    }
  }

  private static Loaded<?> load(
      String name, int order, Parameter option, IntFunction<Integer> orderOfMember) {
    return Registry.describe(
        new Family(name, order, List.of(option), orderOfMember),
        new Origin(Path.of("mine.jar"), "", "1"));
  }

  @Test
  void wrongDeclarationsShowAtLoading() {
    assertThatThrownBy(() -> load("My Method", 1, STAGES, stages -> 1))
        .hasMessageContaining("is no name");
    assertThatThrownBy(() -> load("mine", 0, STAGES, stages -> 1))
        .hasMessageContaining("an order of 1 or more");
    assertThatThrownBy(() -> load("mine", 1, Parameter.of("stages", ""), stages -> 1))
        .hasMessageContaining("a default in its range");
  }

  @Test
  void kitSkipsARefusedMemberAndReportsAnUnsoundOne() {
    IntFunction<Integer> notTwo =
        stages -> {
          if (stages == 2) {
            throw new IllegalArgumentException("not two");
          }
          return stages;
        };
    assertThat(Checklist.members(load("mine", 1, STAGES, notTwo)))
        .extracting(Loaded::name)
        .containsExactly("mine(stages=1)", "mine(stages=3)");
    assertThatThrownBy(() -> Checklist.members(load("mine", 1, STAGES, stages -> 3 - stages)))
        .hasMessageContainingAll("the options of 'mine'", "'mine(stages=3)' must declare");
  }

  @Test
  void failureToLinkSaysWhatIsMissing() {
    assertThat(BrokenPlugin.of(new RuntimeException(new NoClassDefFoundError("org/other/Library"))))
        .hasMessageContaining("needs the class org.other.Library");
    assertThat(BrokenPlugin.of(new NoClassDefFoundError("dev/breather/api/Future")))
        .hasMessageContaining("newer Breather API");
    assertThat(BrokenPlugin.of(new NoSuchMethodError("dev.breather.api.Phi.future()")))
        .hasMessageContaining("newer Breather API");
  }
}
