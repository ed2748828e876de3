package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Equation;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.api.Setup;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import dev.breather.runner.config.Settings;
import dev.breather.runner.output.EquationLine;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a plugin leaves out or gets wrong is named, or done without. */
class PluginGapsTest {
  /** It has a parameter without a default, and cannot state itself. */
  private record Mute(String name) implements Equation {
    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.of("coupling", "of the cubic term"));
    }

    @Override
    public String statement(Map<String, String> values) {
      throw new IllegalStateException("no words");
    }

    @Override
    public Model model(Setup setup) {
      return (u, from, to, t) -> Arrays.fill(u, from, to, 0);
    }
  }

  /** A built-in space that cannot move a function to another grid. */
  private record Rigid(String name, Boundary boundary) implements Space {
    @Override
    public Basis basis(Grid grid, Host host) {
      Basis sound = host.space("fourier").basis(grid, host);
      InvocationHandler handler =
          (proxy, called, args) ->
              called.getName().equals("interpolationTo")
                  ? Optional.empty()
                  : called.invoke(sound, args);
      return (Basis)
          Proxy.newProxyInstance(
              Basis.class.getClassLoader(), new Class<?>[] {Basis.class}, handler);
    }
  }

  private static final Registry REGISTRY =
      Registry.of(
          Stream.of(new Mute("mute"), new Rigid("rigid", Boundary.PERIODIC))
              .<Loaded<?>>map(
                  own -> Registry.describe(own, new Origin(Path.of("own.jar"), "", "1")))
              .toList());

  private static Job job(String... overrides) {
    Settings settings = Settings.parse(Configs.LINEAR, Path.of("test.yaml"));
    return Configs.experiment(REGISTRY, settings, overrides).cells().get(0).job();
  }

  private static Mesh mesh(String... overrides) {
    return new Environment(REGISTRY, Workers.SERIAL).dynamics(job(overrides)).mesh();
  }

  @Test
  void parameterWithoutADefaultMustBeGiven() {
    assertThatThrownBy(() -> job("equation=mute", "parameters="))
        .hasMessageContaining("parameters.coupling is missing");
  }

  @Test
  void equationThatCannotStateItselfGoesByItsName() {
    assertThat(EquationLine.of(job("equation=mute").problem())).isEqualTo("mute");
  }

  @Test
  void spaceThatCannotInterpolateIsNamed() {
    Grid finer = mesh("points=16").grid();
    assertThatThrownBy(() -> mesh("space=rigid").interpolationTo(finer))
        .hasMessageContaining("'rigid' cannot move a function to another grid");
  }

  @Test
  void spacesOnDifferentGridsMustPlaceTheirPointsAlike() {
    mesh("space=rigid").requireSamePlacement(mesh("points=16"));
    assertThatThrownBy(
            () -> mesh("space=rigid").requireSamePlacement(mesh("space=sine", "points=16")))
        .hasMessageContaining("place their grid points differently");
  }
}
