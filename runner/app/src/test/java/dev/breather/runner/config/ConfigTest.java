package dev.breather.runner.config;

import static dev.breather.runner.testing.Configs.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          points=64.5; points: '64.5' must be a whole number
          points=0; points: '0' must be
          points=-8; points: '-8' must be
          points=3000000000; points: '3000000000' must be
          points=8x8; 2 counts for a domain with 1 side
          step=0; step: '0' must be above 0
          step=1e-300; step: '1e-300' is too small
          step=1/0; step: '1/0' gives Infinity
          parameters.epsilon=0; parameters.epsilon: '0' must be above 0
          domain=(1, 0); domain: '(1, 0)' has a side that is empty or reversed
          end=-1; end: '-1' must be later than the start
          integrator=strnag; did you mean 'strang'?
          integrater=lei; did you mean 'integrator'?
          epsilon=1; 'parameters.epsilon'
          norm=no; norm: 'no' is not known
          parameters.pi=3; 'pi' already has a meaning
          parameters.x=3; 'x' already has a meaning
          parameters.t=3; 't' already has a meaning
          parameters.u=3; 'u' already has a meaning
          parameters.epsilom=3; did you mean 'epsilon'?
          parameters.spare=3; parameters.spare is read neither
          parameters.coupling=2*coupling; depends on itself
          end=; end is missing
          """)
  void badValueGivesOneLineWithKeyAndValue(String override, String message) {
    assertThatThrownBy(() -> Configs.experiment(LINEAR, override))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }

  @Test
  void allFaultsAreReportedWithTheirLines() {
    String yaml =
        LINEAR.replace("points: 8", "points: 0").replace("integrator: lei", "integrator: strnag")
            + "end: 2\nnrom: l2\n";
    assertThatThrownBy(() -> Configs.experiment(yaml))
        .hasMessageContainingAll(
            "test.yaml:5: points",
            "test.yaml:10: integrator",
            "test.yaml:11: end is given twice, first at test.yaml:8",
            "test.yaml:12: unknown key 'nrom'; did you mean 'norm'?");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 0.1, 10",
    "0, 0.3, 0.1, 3",
    "0, 0.25, 0.1, 3",
    "100, 101, 0.1, 10",
    "100.1, 100.4, 0.1, 3",
    "0, 1, 5, 1",
    "0, 1, 0.333333, 4",
    "0, 1, 1e-6, 1000000"
  })
  void stepsEndExactlyAtTheEnd(String start, String end, String step, long steps) {
    Job job = Configs.job(LINEAR, "start=" + start, "end=" + end, "step=" + step);
    assertThat(job.clock().steps()).isEqualTo(steps);
    assertThat(job.clock().step() * steps).isCloseTo(job.problem().span(), within(1e-13));
    assertThat(job.clock().time(steps)).isEqualTo(Double.parseDouble(end));
  }

  @Test
  void listsAreSweepsEvenOverDomainsAndParametersSeeEachOther() {
    Experiment experiment =
        Configs.experiment(
            LINEAR
                .replace("(0, 2*pi)", "[(0, 1), (0, L) x (-1, 1)]")
                .replace("points: 8", "points: 010"),
            "parameters.L=2*n",
            "parameters.n=[1, 3]");
    assertThat(experiment.cells()).hasSize(4);
    Job last = experiment.cells().get(3).job();
    assertThat(last.problem().domain()).containsExactly(new Interval(0, 6), new Interval(-1, 1));
    assertThat(last.discretization().points()).containsExactly(10, 10);
  }

  @Test
  void propertiesGiveTheSameJobsAsYaml(@TempDir Path dir) throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("kg.properties"),
            """
            # the same problem
            equation = cubic-klein-gordon
            parameters.coupling = 0
            domain = (0, 2*pi)
            points = 8
            initial.u = cos(x)
            end: 1
            step = 0.1, \\
                   0.05
            integrator = [lei, ewi]
            """);
    assertThat(Resolver.resolve(Settings.read(file), Configs.REGISTRY).cells())
        .isEqualTo(Configs.experiment(LINEAR, "step=[0.1, 0.05]", "integrator=lei, ewi").cells());
  }

  @Test
  void resolvedConfigGivesTheSameCells() {
    Experiment experiment =
        Configs.experiment(
            LINEAR,
            "step=[0.1, 1/8]",
            "parameters.a=[-1, max(2, 3)]",
            "initial.ut=a*x^2",
            "reference.step=1e-3");
    assertThat(Configs.experiment(experiment.yaml()).cells()).isEqualTo(experiment.cells());
  }
}
