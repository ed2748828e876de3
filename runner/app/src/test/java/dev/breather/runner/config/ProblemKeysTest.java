package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.error.InputException;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.store.Identity;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemKeysTest {
  private static final String BASE =
      """
      equation: custom
      force: sin(u)
      domain: (0, pi)
      points: 8
      initial.u: sin(x)
      end: 2
      step: 0.5
      integrator: strang
      """;

  private static final Map<String, String> SHORTHANDS =
      Map.of(
          "FIXED", "boundary.x.lower=u = 0 & boundary.x.upper=u = 0",
          "FREE", "boundary.x.lower=ux = 0 & boundary.x.upper=ux = 0",
          "PLANE", "domain=(0, pi) x (0, 1)",
          "TWO",
              "force= & initial= & fields=a b & potential=a^2*b^2 & initial.a=sin(x) &"
                  + " initial.b=0");

  private static String[] overrides(String text) {
    return Stream.of(text.split(" & ", -1))
        .flatMap(item -> Stream.of(SHORTHANDS.getOrDefault(item, item).split(" & ", -1)))
        .toArray(String[]::new);
  }

  private static Job job(String text) {
    return Configs.job(BASE, overrides(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          force= | force is missing; add it, as in 'force: sin(u)'
          output=1 | it is a section, so give output.every, output.sample
          reference.u=0 & reference.ut=0 & reference.step=0.1 | reference.step: '0.1' does not go with an exact reference
          schemes.own.flow=0.5 0.5 & schemes.own.kick=1 & schemes.own.order=1.5 | must be a whole number from 1 to 20
          TWO & damping.elsewhere_entirely=1 | the fields are a b, so write damping.a or the like
          speed=-1 | speed: '-1' must be from 0
          speed=x | speed: unknown name 'x'
          speed=2 & dispersion=k^2 | speed: '2' does not go with dispersion
          speed=2 & speed.u=3 | speed: '2' holds for no field
          speed.a=2 | unknown key 'speed.a'; the fields are u
          damping=1/0 | damping: '1/0' gives Infinity
          damping=u | damping: unknown name 'u'
          damping=3/t | damping: '3/t' is not finite at t = 0
          force=0.1*ut | the key damping
          boundary=neumann | walls are written as conditions
          boundary.x.left=u = 0 | boundary.x.lower
          boundary.x.lower=u = 0 | needs boundary.x.upper too
          boundary.x.lower=u = 0 & space=legendre | needs boundary.x.upper too
          boundary.y.jump=1 | an axis that the domain does not have
          boundary.x.jump=x | boundary.x.jump: unknown name 'x'
          boundary.x.jump=1 & space=sine | needs a periodic axis, but 'space: sine'
          FIXED & boundary.x.jump=1 | does not go with boundary.x.lower
          FIXED & space=fourier | is a wall, but 'space: fourier' is periodic
          FIXED & space=cosine | a wall that 'space: cosine' cannot meet
          FIXED & boundary.x.lower=dirichlet | is not a condition
          FIXED & boundary.x.lower=uxx = 0 | a wall may read the slope
          FIXED & boundary.x.lower=u^2 = 1 | must be linear
          FIXED & boundary.x.lower=t*u = 1 | must be linear
          FIXED & boundary.x.lower=u + sign(ux) = 1 | must be linear
          FIXED & boundary.x.lower=1 = t | must be linear
          FIXED & boundary.x.lower=u = 1/0 | it must be finite
          FIXED & boundary.x.lower=u = sign(t - 0.7) | jumps at t = 0.7
          FIXED & boundary.x.lower=u = sign(t - 0.7001) - sign(t - 0.7002) | jumps at t = 0.7001
          FIXED & boundary.x.lower=u = min(t, 1) | has a corner at t = 1
          FIXED & boundary.x.lower=u = abs(t) | has a corner at t = 0
          FIXED & boundary.x.lower=u = sqrt(t) | is not finite at t = 0
          PLANE & FIXED & boundary.x.lower=u = abs(y - 0.5) | has a corner at y = 0.5
          PLANE & FIXED & boundary.x.lower=u = y | the periodic ends of y
          PLANE & FIXED & boundary.x.lower=u = y*(1 - y) | the periodic ends of y
          PLANE & FIXED & boundary.x.lower=u = 1 & space=sine | the wall in y of 'space: sine'
          PLANE & FIXED & boundary.y.lower=u = t & boundary.y.upper=u = 0 | boundary.y.lower: 'u = t' does not agree with boundary.x.lower
          PLANE & FIXED & boundary.y.jump=1 | boundary.y.jump: '1' does not agree with boundary.x.lower
          space=sine x fourier | has 2 spaces for a domain with 1 side
          PLANE & space=sine x furier | did you mean 'fourier'?
          space=legendre & dealias=true | dealias: 'true' does not go with space: 'legendre'
          FREE & dealias=true | which boundary needs
          space=legendre & dispersion=k | dispersion: 'k' does not go with space: 'legendre'
          FIXED & space=sine & boundary.x.lower=u = 1 & dispersion=k | does not go with dispersion
          space=legendre & points=5000 | points: '5000' is too many for the space legendre
          space=legendre & reference.points=5000 | reference.points: '5000' is too many
          PLANE & space=sine x cosine & reference.space=sine | solves another problem
          TWO & fields=a, b | separate the names by spaces
          TWO & fields=a at | the derivative of a by t
          TWO & fields=a ax | the derivative of a by x
          TWO & fields=a A | letter case
          TWO & fields=a erf | already has a meaning
          TWO & fields=a T | already has a meaning
          TWO & fields=a noise | already has a meaning
          TWO & fields=a b-c | is no name
          TWO & parameters.b=1 | a parameter has that name too
          TWO & force=a | does not go with several fields
          TWO & potential= & force.a=b | force.b is missing
          TWO & initial.b= | initial.b is missing
          TWO & initial.u=0 | unknown key 'initial.u'; the fields are a b
          TWO & reference.a=0 & reference.b=0 & reference.at=0 | reference.bt is missing
          TWO & mass=1 & mass.a=1 & mass.b=2 | mass: '1' holds for no field
          TWO & FIXED & boundary.b.x.lower=bx = 0 | another kind of wall than that of boundary.x.lower
          TWO & boundary.a.x.lower=a = 0 & boundary.a.x.upper=a = 0 | needs boundary.b.x.lower too
          TWO & boundary.a.x.jump=1 & boundary.x.jump.a=1 | is given as boundary.a.x.jump too
          equation=sine-gordon & force= & fields=a | does not go with 'equation: sine-gordon'
          equation=sine-gordon & force= & force.u=u | force.u is read only with 'equation: custom'
          """)
  void whatCannotBeSolvedIsRefusedByItsKeys(String config, String message) {
    assertThatThrownBy(() -> job(config))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          boundary.x.jump=2*pi | fourier
          FIXED | sine
          FIXED & equation=sine-gordon & force= | sine
          FIXED & initial.u=exp(-40*(x - 1.5)^2) & damping=cos(x) | sine
          FIXED & initial.u=x*(pi - x) | legendre
          FIXED & force=u^2 | legendre
          FIXED & force=sin(u) - 0.1 | legendre
          FIXED & damping=x | legendre
          FIXED & initial.u=x*(pi - x) & dispersion=k | sine
          FIXED & boundary.x.upper=ux = 0 | legendre
          FIXED & boundary.x.upper=u = max(0, t - 1)^3 | legendre
          FIXED & boundary.x.upper=u = tanh((t - 1)/1e-4) + sin(300*t) | legendre
          FIXED & boundary.x.upper=u = cos(2*t) + 2*sin(t)^2 + exp(t/3)*exp(-t/3) | legendre
          FREE & initial.u=cos(x) & force=u^2 | cosine
          FREE & initial.u=cos(x) & force=x*u | legendre
          PLANE & FIXED | sine x fourier
          PLANE & FIXED & boundary.y.lower=u = sin(x) & boundary.y.upper=uy = 0 | sine x legendre
          TWO & FIXED | sine
          boundary.x.lower=u = 1 & space=sine | sine
          """)
  void spaceIsASeriesOnlyWhereThatConvergesSpectrally(String config, String space) {
    Experiment experiment = Configs.experiment(BASE, overrides(config));
    assertThat(experiment.cells().get(0).job().discretization().space().name()).isEqualTo(space);
    assertThat(keys(Configs.experiment(experiment.yaml()))).isEqualTo(keys(experiment));
  }

  @Test
  void differentProblemsShareNeitherIdentityNorReference() {
    List<Job> jobs =
        Stream.of(
                "end=2",
                "speed=2",
                "speed=3",
                "dispersion=k",
                "dispersion=k^2",
                "damping=1",
                "damping=x",
                "boundary.x.jump=1",
                "boundary.x.jump=t",
                "FIXED & space=legendre",
                "FREE & space=legendre",
                "FREE & boundary.x.lower=ux + u = 0",
                "FREE & boundary.x.upper=ux + u = 0",
                "FREE & boundary.x.upper=ux = 1",
                "force=sin(w) & fields=w & initial= & initial.w=sin(x)",
                "TWO",
                "TWO & fields=b a",
                "TWO & speed.a=2",
                "TWO & speed.b=2",
                "TWO & mass.a=2",
                "TWO & mass.b=2",
                "TWO & damping.a=1",
                "TWO & boundary.a.x.jump=1",
                "TWO & boundary.b.x.jump=1")
            .map(ProblemKeysTest::job)
            .toList();
    assertThat(jobs).extracting(Job::problem).doesNotHaveDuplicates();
    assertThat(
            Stream.concat(
                    jobs.stream(),
                    Stream.of("sine x cosine", "cosine x sine", "sine")
                        .map(space -> job("PLANE & space=" + space)))
                .map(ProblemKeysTest::key))
        .doesNotHaveDuplicates();
  }

  @Test
  void defaultsSpelledOutKeepTheIdentity() {
    assertThat(key(job("speed=1 & damping=0 & fields=u & boundary.x.jump=0")))
        .isEqualTo(key(job("end=2")));
  }

  private static List<String> keys(Experiment experiment) {
    return experiment.cells().stream().map(cell -> key(cell.job())).toList();
  }

  private static String key(Job job) {
    return Identity.of(job, Configs.REGISTRY).key();
  }

  @Test
  void ownKeysOfAFieldOverrideThoseForAllAndSurviveInTheResolvedConfig() {
    Experiment experiment =
        Configs.experiment(
            BASE,
            overrides(
                "TWO & speed=2 & dispersion.b=k^4 & damping.a=[0.1, 0.2] & damping=0.5 &"
                    + " parameters.k=3 & initial.b=sin(k*x)"));
    List<Medium> media = experiment.cells().get(1).job().problem().media();
    assertThat(media).extracting(medium -> medium.operator(4)).containsExactly(16.0, 16.0);
    assertThat(media).extracting(medium -> medium.operator(9)).containsExactly(36.0, 81.0);
    assertThat(media)
        .extracting(medium -> medium.damping().value().orElseThrow())
        .containsExactly(0.2, 0.5);
    assertThat(keys(Configs.experiment(experiment.yaml()))).isEqualTo(keys(experiment));
  }

  @Test
  void sectionOfFieldsThatIsMergedElsewhereStillCounts() {
    Job job = Configs.job(BASE + "speed: &both {u: 2}\ndamping: {<<: *both}\n");
    assertThat(key(job)).isEqualTo(key(job("speed=2 & damping=2")));
  }

  @Test
  void fieldIsNotShownAsAParameterInAnotherLetterCase() {
    Job job =
        job(
            "TWO & parameters.A=3 & boundary.x.lower=u = 0 & boundary.x.upper=u = 0 &"
                + " boundary.a.x.lower=a = A*t");
    assertThat(job.problem().media().get(0).stated()).containsEntry("boundary.x.lower", "a = 3*t");
  }

  @Test
  void parametersKeepTheNamesOfNewKeysAndVariables() {
    assertThat(
            key(
                job(
                    "parameters.k=1 & parameters.ux=2 & parameters.speed=3 & parameters.damping=4 &"
                        + " initial.u=(k + ux + speed + damping)*sin(x)")))
        .isEqualTo(key(job("initial.u=10*sin(x)")));
  }

  @Test
  void potentialAloneGivesTheSameRunAsItsForce() {
    assertThat(Configs.finish(BASE, "force=", "potential=1 - cos(u) + x*u^4/4").values("u"))
        .containsExactly(Configs.finish(BASE, "force=sin(u) + x*u^3").values("u"), within(1e-13));
  }

  @Test
  void methodThatCannotTakeTheProblemIsRefusedWithThoseThatCan() {
    int refused = 0;
    for (Loaded<Integrator> method : Configs.REGISTRY.integrators().all()) {
      if (method.provider().orderWith(Damping.VARYING).isEmpty()) {
        refused++;
        assertThatThrownBy(() -> job("damping=x & integrator=" + method.name()))
            .hasMessageContainingAll(
                "integrator: '" + method.name() + "' cannot take damping", "strang");
      }
      if (method.provider().needsPotential()) {
        refused++;
        assertThatThrownBy(() -> job("TWO & reference.integrator=" + method.name()))
            .hasMessageContainingAll("reference.integrator", "several fields", "strang");
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void schemeHasTheOrderThatItStates() {
    assertThat(
            job("schemes.own.flow=0.5 0.5 & schemes.own.kick=1 & schemes.own.order=4 &"
                    + " integrator=own")
                .integrator()
                .provider()
                .order())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"step=erf(1/8)", "dispersion=erf(k^2)"})
  void doubtfulReadingIsNotedInKeysWithNamesOfTheirOwn(String key, @TempDir Path dir)
      throws IOException {
    Call call = Call.task("run", dir, BASE, "--dry-run", "parameters.erf=2", key).succeeds();
    assertThat(call.err()).contains("erf(...) is read as a product with the parameter");
  }
}
