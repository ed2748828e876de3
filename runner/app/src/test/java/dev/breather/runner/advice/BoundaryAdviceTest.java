package dev.breather.runner.advice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Workers;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.testing.Configs;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundaryAdviceTest {
  private static final String BASE =
      "equation: custom\n"
          + "potential: 0\n"
          + "domain: (0, 1)\n"
          + "points: 32\n"
          + "end: 100\n"
          + "step: 1\n"
          + "integrator: strang\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          initial.u=x | a kink in a ring needs boundary.x.jump
          initial.u=x & boundary.x.jump=1 |
          initial.u=x & boundary.x.jump=3 | misses boundary.x.jump: '3' by 2
          initial.u=x^2 & boundary.x.jump=1 | its slope jumps by 2
          initial.u=exp(x) & boundary.x.lower=ux = u & boundary.x.upper=u = e |
          initial.u=exp(x) & boundary.x.lower=ux = 3*u & boundary.x.upper=u = e | misses boundary.x.lower: 'ux = 3*u' by 2
          initial.u=0 & boundary.x.lower=u = 0 & boundary.x.upper=u = sin(t) | initial.ut = '0' misses the rate of boundary.x.upper
          initial.u=0 & boundary.x.lower=u = 0 & boundary.x.upper=ux = exp(-(t - 5)^2) |
          fields=a b & initial.a=x & initial.b=x & boundary.a.x.jump=1 | initial.b = 'x' is not periodic
          domain=(0, 1) x (0, pi) & space=fourier x sine & initial.u=sin(y) |
          domain=(0, 1) x (0, pi) & space=fourier x sine & initial.u=cos(y) | is 1 at a wall in y
          """)
  void dataIsJudgedByTheWallsOfItsFieldAndAxis(String config, @Nullable String message) {
    Job job = Configs.job(BASE, config.split(" & ", -1));
    Dynamics dynamics = new Environment(Configs.REGISTRY, Workers.SERIAL).dynamics(job);
    Optional<String> warning =
        BoundaryAdvice.check(
                job.problem(),
                (Formulas) job.problem().initial(),
                dynamics.initial(),
                dynamics.mesh())
            .map(Warning::text);
    if (message == null) {
      assertThat(warning).isEmpty();
    } else {
      assertThat(warning.orElseThrow()).contains(message);
    }
  }
}
