package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import dev.breather.runner.error.InputException;
import dev.breather.runner.output.Listing;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.store.Identity;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.Families;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  private static final String BASE = Configs.LINEAR.replace("integrator: lei\n", "");

  private static List<String> names(Experiment experiment) {
    return experiment.cells().stream().map(cell -> cell.job().integrator().name()).toList();
  }

  private static Identity identity(String integrator) {
    Job job = Families.experiment(BASE, "integrator=" + integrator).cells().get(0).job();
    return Identity.of(job, Families.REGISTRY);
  }

  @Test
  void listsKeepTheCommasBetweenOptionsInEverySyntax() {
    String list =
        "lei, Repeated(share = 1/4, Times=max(3, 1)), repeated(), repeated(times=1,share=1)";
    String properties =
        "equation=sine-gordon\ndomain=(0, 1)\npoints=8\ninitial.u=1\nend=1\nstep=1\nintegrator=";
    for (Experiment experiment :
        List.of(
            Families.experiment(BASE + "integrator: [" + list + "]"),
            Families.experiment(BASE, "integrator=" + list),
            Configs.experiment(
                Families.REGISTRY, Settings.parse(properties + list, Path.of("a.properties"))))) {
      assertThat(names(experiment))
          .containsExactly(
              "lei", "repeated(times=3, share=0.25)", "repeated", "repeated(times=1, share=1)");
      assertThat(names(Families.experiment(experiment.yaml()))).isEqualTo(names(experiment));
    }
  }

  @Test
  void sweptParameterSweepsTheMethodAndTheReference() {
    List<Cell> cells =
        Families.experiment(
                BASE + "reference: {integrator: repeated(times=n + 2, share=0.5)}",
                "integrator=repeated(times=n)",
                "parameters.n=[1, 3]")
            .cells();
    assertThat(cells).extracting(cell -> cell.job().workPerStep()).containsExactly(8.0, 24.0);
    assertThat(
            ((ReferenceChoice.Computed) cells.get(1).reference()).integrator().orElseThrow().name())
        .isEqualTo("repeated(times=5, share=0.5)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "repeated(time=3)|unknown option 'time'; did you mean 'times'",
        "repeated(times=3, times=3)|gives times twice",
        "repeated(times=5/2)|gives times = 2.5, which must be a whole number from 1 to 5",
        "repeated(times=6)|from 1 to 5",
        "repeated(share=0)|must be above 0",
        "repeated(share=1/0)|finite",
        "repeated(3)|as in repeated(times=2)",
        "repeated(times=)|a name and a value",
        "repeated(times=3|write them in brackets",
        "repeated(times=4)|four is unlucky",
        "lei(times=3)|lei has none",
        "repeted(times=3)|did you mean 'repeated'"
      })
  void badOptionsAreRefusedInOneLine(String text, String advice) {
    assertThatThrownBy(() -> Families.experiment(BASE, "integrator=" + text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("integrator: ")
        .hasMessageContaining(advice)
        .hasMessageNotContaining("\n");
  }

  @Test
  void identityHasAllOptionsHoweverTheyAreWritten() {
    assertThat(identity("repeated").key())
        .isEqualTo(identity("repeated(share=1/2, times=2)").key());
    assertThat(identity("repeated").entries()).containsKeys("integrator.times", "integrator.share");
    assertThat(identity("repeated").differences(identity("repeated(times=3)")))
        .containsExactly("integrator.times");
    assertThat(identity("lei").entries().keySet()).noneMatch(key -> key.startsWith("integrator."));
  }

  @Test
  void membersAreListedWithoutThoseThatTheFamilyRefuses() {
    assertThat(Members.of(Families.REGISTRY.integrators().find("repeated").orElseThrow()))
        .extracting(Loaded::name)
        .containsExactly(
            "repeated(times=1)", "repeated(times=2)", "repeated(times=3)", "repeated(times=5)");
    assertThat(Listing.write(Families.REGISTRY))
        .contains("times = 2 (1 to 5), share = 0.5 (above 0)");
  }

  @Test
  void wholeParameterOfAnEquationIsChecked() {
    Equation harmonics =
        new Equation() {
          @Override
          public String name() {
            return "harmonics";
          }

          @Override
          public List<Parameter> parameters() {
            return List.of(Parameter.of("coupling", "a count").whole(1, 3));
          }

          @Override
          public Model model(Setup setup) {
            return (u, from, to, t) -> {};
          }
        };
    Registry registry = Registry.of(List.of(Registry.describe(harmonics, Origin.of(getClass()))));
    Function<String, Experiment> with =
        value ->
            Configs.experiment(
                registry,
                Settings.parse(Configs.LINEAR, Path.of("a.yaml")),
                "equation=harmonics",
                "parameters.coupling=" + value);
    assertThat(with.apply("0.3/0.1").cells().get(0).parameters()).containsEntry("coupling", 3.0);
    assertThatThrownBy(() -> with.apply("1.5"))
        .hasMessageContaining("parameters.coupling: '1.5' must be a whole number from 1 to 3");
  }
}
