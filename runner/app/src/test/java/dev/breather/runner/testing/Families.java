package dev.breather.runner.testing;

import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.StepTooLargeException;
import dev.breather.api.Stepper;
import dev.breather.runner.config.Settings;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.study.Comparison;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Small integrators that make one claim each, and configs that can name them. */
public final class Families {
  /** A method of order 2 that cannot take steps above 0.03. */
  public static final Integrator FRAGILE = new Limited("fragile", 0.03, true, false);

  /** One that says its error does not go to 0. */
  public static final Integrator AVERAGE = new Limited("average", 9, false, false);

  /** One that says it needs the potential. */
  public static final Integrator GRADIENT = new Limited("gradient", 9, true, true);

  public static final Registry REGISTRY =
      Registry.of(
          Stream.of(new Repeated(2, 0.5), FRAGILE, AVERAGE, GRADIENT)
              .<Loaded<?>>map(
                  own -> Registry.describe(own, new Origin(Path.of("own.jar"), "", "1")))
              .toList());

  private Families() {}

  /** Substeps that each kick once, after a share of their flow. Four are refused. */
  public record Repeated(int times, double share) implements Integrator {
    @Override
    public String name() {
      return "repeated";
    }

    @Override
    public int order() {
      return share == 0.5 ? 2 : 1;
    }

    @Override
    public int evaluationsPerStep() {
      return times;
    }

    @Override
    public List<Parameter> options() {
      return List.of(
          Parameter.of("times", "substeps").whole(1, 5).withDefault(2),
          Parameter.of("share", "of the flow before the kick").positive().withDefault(0.5));
    }

    @Override
    public Integrator withOptions(Map<String, Double> values) {
      if (values.get("times") == 4) {
        throw new IllegalArgumentException("four is unlucky");
      }
      return new Repeated(values.get("times").intValue(), values.get("share"));
    }

    @Override
    public Stepper stepper(Oscillators system) {
      double h = system.step() / times;
      Flow before = system.flow(share * h);
      Flow after = system.flow((1 - share) * h);
      double[] g = new double[system.size()];
      return (first, count) -> {
        for (long n = first * times; n < (first + count) * times; n++) {
          before.apply(system.q(), system.p());
          system.force(system.q(), system.time(0) + ((double) n + share) * h, g);
          after.kickAndApply(system.q(), system.p(), h, g);
        }
      };
    }
  }

  private record Limited(String name, double limit, boolean converges, boolean needsPotential)
      implements Integrator {
    @Override
    public int order() {
      return 2;
    }

    @Override
    public int evaluationsPerStep() {
      return 1;
    }

    @Override
    public Stepper stepper(Oscillators system) {
      Stepper inner = new Repeated(1, 0.5).stepper(system);
      return (first, count) -> {
        if (Math.abs(system.step()) > limit) {
          throw new StepTooLargeException("the iteration did not converge");
        }
        inner.advance(first, count);
      };
    }
  }

  public static Experiment experiment(String yaml, String... overrides) {
    return Configs.experiment(REGISTRY, Settings.parse(yaml, Path.of("test.yaml")), overrides);
  }

  public static Comparison compare(String yaml, String... overrides) {
    return Configs.compare(REGISTRY, experiment(yaml, overrides));
  }
}
