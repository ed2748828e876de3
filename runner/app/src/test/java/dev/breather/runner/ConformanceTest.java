package dev.breather.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Equation;
import dev.breather.api.Flow;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Integrator;
import dev.breather.api.Model;
import dev.breather.api.Oscillators;
import dev.breather.api.Provider;
import dev.breather.api.Setup;
import dev.breather.api.Space;
import dev.breather.api.Stepper;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.testing.Configs;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The kit passes what is right, and fails each plugin below for the fault that it was given. */
class ConformanceTest {
  static Stream<Provider> builtIns() {
    return Configs.REGISTRY.catalogs().stream()
        .flatMap(catalog -> catalog.all().stream())
        .map(Loaded::provider);
  }

  @ParameterizedTest
  @MethodSource("builtIns")
  @Tag("thorough")
  void everyBuiltInPasses(Provider provider) {
    Conformance.of(provider).assertPassed();
  }

  /** Strang splitting, with one fault. */
  private record FaultyIntegrator(String name, double[] shared) implements Integrator {
    @Override
    public int order() {
      return name.equals("boasts") ? 3 : name.equals("modest") ? 1 : 2;
    }

    @Override
    public int evaluationsPerStep() {
      return name.equals("costly") ? 2 : 1;
    }

    @Override
    public boolean isSymmetric() {
      return true;
    }

    @Override
    public boolean isExactWhenLinear() {
      return true;
    }

    @Override
    public Stepper stepper(Oscillators system) {
      shared[0] = system.step();
      double h = system.step();
      double[] g = new double[system.size()];
      double[] omega = system.omega();
      Flow half = system.flow(h / 2);
      long[] calls = {0};
      return (first, count) -> {
        for (long n = first; n < first + count; n++) {
          double t =
              switch (name) {
                case "starts-at-zero" -> n * h;
                case "forgets-first" -> system.time(n - first);
                case "hides-history" -> system.time(calls[0]++);
                default -> system.time(n);
              };
          half.apply(system.q(), system.p());
          system.force(system.q(), name.equals("early") ? t : t + h / 2, g);
          if (name.equals("inexact")) {
            Arrays.setAll(g, k -> g[k] + 1e-6 * h * h * omega[k] * system.q()[k]);
          }
          if (name.equals("divides")) {
            Arrays.setAll(g, k -> g[k] / omega[k] * omega[k]);
          }
          half.kickAndApply(
              system.q(),
              system.p(),
              name.equals("shares")
                  ? shared[0]
                  : name.equals("lopsided") ? h + 1e-3 * h * h * h * h : h,
              g);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "boasts, order on a nonlinear problem",
    "modest, order on a nonlinear problem",
    "early, order with a time-dependent force",
    "starts-at-zero, order with a time-dependent force",
    "divides, zero frequency",
    "forgets-first, n steps against n calls",
    "hides-history, saved history",
    "shares, concurrent runs",
    "costly, declared cost",
    "lopsided, symmetry",
    "inexact, exact when linear"
  })
  void faultyIntegratorFailsItsCheckFirst(String fault, String check) {
    assertThat(Conformance.of(new FaultyIntegrator(fault, new double[1])).failures())
        .first()
        .isEqualTo(check);
  }

  @Test
  void integratorWithoutAFaultPasses() {
    assertThat(Conformance.of(new FaultyIntegrator("sound", new double[1])).failures()).isEmpty();
  }

  private record FaultyEquation(String name) implements Equation, Model {
    @Override
    public Model model(Setup setup) {
      return this;
    }

    @Override
    public void force(double[] u, int from, int to, double t) {
      for (int j = name.equals("overreaches") ? 0 : from; j < to; j++) {
        u[j] = frequencySquared(0) * u[j] - Math.sin(u[j]);
      }
    }

    @Override
    public double frequencySquared(double eigenvalue) {
      return eigenvalue + (name.equals("imaginary") ? -1 : 1);
    }

    @Override
    public boolean hasPotential() {
      return true;
    }

    @Override
    public void potential(double[] u, int from, int to, double t) {
      Arrays.setAll(u, j -> (name.equals("steep") ? 1.001 : 1) * (1 - Math.cos(u[j])));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "steep, force against potential",
    "overreaches, force on part of an array",
    "imaginary, frequencies"
  })
  void faultyEquationFailsItsCheckAlone(String fault, String check) {
    assertThat(Conformance.of(new FaultyEquation(fault)).failures()).containsExactly(check);
  }

  /** The Fourier space with the result of one method spoilt. */
  private record FaultySpace(String method) implements Space {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public Boundary boundary() {
      return Boundary.PERIODIC;
    }

    @Override
    public Basis basis(Grid grid, Host host) {
      Basis sound = host.space("fourier").basis(grid, host);
      return (Basis)
          Proxy.newProxyInstance(
              Basis.class.getClassLoader(),
              new Class<?>[] {Basis.class},
              (proxy, called, args) -> {
                Object result = called.invoke(sound, args);
                if (called.getName().equals(method) && result == null) {
                  ((double[]) args[args.length - 1])[0] += 1e-3;
                }
                return called.getName().equals(method) && result instanceof Double number
                    ? (Object) (1.01 * number)
                    : result;
              });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "toValues, round trip",
    "eigenvalue, eigenvalues",
    "wavenumber, eigenvalues",
    "weight, Parseval",
    "applyForce, fused force"
  })
  void faultySpaceFailsItsCheckFirst(String method, String check) {
    assertThat(Conformance.of(new FaultySpace(method)).failures()).first().isEqualTo(check);
  }
}
