package dev.breather.runner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Equation;
import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Model;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.Phi;
import dev.breather.api.Setup;
import dev.breather.api.Splitting;
import dev.breather.api.StepTooLargeException;
import dev.breather.api.Stepper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The kit on exponential and implicit methods, families and derivatives, right and wrong. */
class ConformanceClaimsTest {
  /** ETDRK2, with φ-functions that have a fault. */
  private record Exponential(String name, int exactPolynomialDegree) implements Integrator {
    @Override
    public int order() {
      return 2;
    }

    @Override
    public int evaluationsPerStep() {
      return 2;
    }

    private double phi(int k, double theta) {
      double right = Phi.real(k, theta);
      return switch (name) {
        case "sign-1", "sign-2", "sign-3" -> theta >= 2 && name.endsWith("" + k) ? -right : right;
        case "taylor" -> Phi.real(k, 0) - theta * theta * Phi.real(k + 2, 0);
        case "cut-off" -> theta >= 5 ? 0 : right;
        default -> right;
      };
    }

    @Override
    public Stepper stepper(Oscillators system) {
      double h = system.step();
      double[] q = system.q();
      double[] p = system.p();
      double[] omega = system.omega();
      double[] g = new double[q.length];
      double[] next = new double[q.length];
      Flow flow = system.flow(h);
      return (first, count) -> {
        for (long n = first; n < first + count; n++) {
          system.force(q, system.time(n), g);
          flow.apply(q, p);
          Arrays.setAll(q, k -> q[k] + h * h * phi(2, h * omega[k]) * g[k]);
          Arrays.setAll(p, k -> p[k] + h * phi(1, h * omega[k]) * g[k]);
          system.force(q, system.time(n + 1), next);
          Arrays.setAll(q, k -> q[k] + h * h * phi(3, h * omega[k]) * (next[k] - g[k]));
          Arrays.setAll(p, k -> p[k] + h * phi(2, h * omega[k]) * (next[k] - g[k]));
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sign-1, -1, high frequencies",
    "sign-2, -1, high frequencies",
    "sign-3, -1, high frequencies",
    "taylor, -1, high frequencies",
    "sign-3, 1, exact for polynomial forces",
    "taylor, 0, exact for polynomial forces",
    "sound, 2, exact for polynomial forces"
  })
  void wrongPhiFunctionOrDegreeIsCaught(String fault, int degree, String check) {
    assertThat(Conformance.of(new Exponential(fault, degree)).failures()).contains(check);
  }

  @ParameterizedTest
  @CsvSource({"sound, 1", "cut-off, -1"})
  void rightPhiFunctionsPassWithOrWithoutASharpFilter(String name, int degree) {
    Conformance.of(new Exponential(name, degree)).assertPassed();
  }

  /** The implicit midpoint rule, by an iteration that fails at long steps. */
  private record Midpoint(String name, int order, boolean hasVariableCost, boolean conservesEnergy)
      implements Integrator {
    @Override
    public int evaluationsPerStep() {
      return 17;
    }

    @Override
    public boolean isSymmetric() {
      return true;
    }

    @Override
    public List<Parameter> options() {
      return name.equals("family")
          ? List.of(Parameter.of("order", "what it claims").whole(2, 3).withDefault(2))
          : List.of();
    }

    @Override
    public Integrator withOptions(Map<String, Double> values) {
      return new Midpoint(name, values.getOrDefault("order", 2.0).intValue(), true, false);
    }

    @Override
    public Stepper stepper(Oscillators system) {
      double h = system.step();
      double[] q = system.q();
      double[] p = system.p();
      double[] omega = system.omega();
      double[] g = new double[q.length];
      return (first, count) -> {
        for (long n = first; n < first + count; n++) {
          double[] mid = q.clone();
          double change = 1;
          for (int i = 0; !(change < 1e-14); i++) {
            if (i == 20) {
              throw hasVariableCost
                  ? new StepTooLargeException("no convergence")
                  : new IllegalStateException("no convergence");
            }
            system.force(mid, system.time(n) + h / 2, g);
            change = 0;
            for (int k = 0; k < q.length; k++) {
              double next =
                  (4 * q[k] + 2 * h * p[k] + h * h * g[k]) / (4 + Math.pow(h * omega[k], 2));
              change += Math.abs(next - mid[k]);
              mid[k] = next;
            }
          }
          Arrays.setAll(p, k -> p[k] + h * (g[k] - omega[k] * omega[k] * mid[k]));
          Arrays.setAll(q, k -> 2 * mid[k] - q[k]);
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void implicitMethodPassesWhetherOrNotItDeclaresItsVaryingCost(boolean declared) {
    Conformance.of(new Midpoint("midpoint", 2, declared, false)).assertPassed();
  }

  @Test
  void midpointRuleIsNotEnergyPreserving() {
    assertThat(Conformance.of(new Midpoint("midpoint", 2, true, true)).failures())
        .containsExactly("energy conservation");
  }

  @Test
  void everyMemberIsCheckedAndAVaryingCostExcusesNoOrder() {
    Conformance conformance = Conformance.of(new Midpoint("family", 2, true, false));
    assertThat(conformance.failures()).contains("order on a nonlinear problem");
    assertThat(conformance.toString()).contains("family(order=3)", "measured 2.00, declared 3");
  }

  @Test
  void derivativesThatAreDeclaredMustBeTaken() {
    Integrator boasts =
        new Splitting("boasts", 2, new double[] {0.5, 0.5}, new double[] {1}) {
          @Override
          public int derivativesPerStep() {
            return 1;
          }
        };
    assertThat(Conformance.of(boasts).failures()).containsExactly("declared cost");
  }

  /** g = u³ cos t. */
  private record Pumped(String name) implements Equation, Model {
    @Override
    public Model model(Setup setup) {
      return this;
    }

    @Override
    public void force(double[] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        u[j] = Math.pow(u[j], 3) * Math.cos(t);
      }
    }

    @Override
    public boolean isAutonomous() {
      return name.equals("timeless");
    }

    @Override
    public boolean hasDerivative() {
      return true;
    }

    @Override
    public void derivative(double[] u, double[] v, int from, int to, double t, double dt) {
      for (int j = name.equals("overreaches") ? 0 : from; j < to; j++) {
        double slope = (name.equals("steep") ? 3.001 : 3) * u[j] * u[j] * Math.cos(t);
        double rate = name.equals("forgets-time") ? 0 : -Math.pow(u[j], 3) * Math.sin(t);
        v[j] = slope * v[j] + rate * dt;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "steep, derivative against force",
    "forgets-time, derivative against force",
    "overreaches, derivative against force",
    "timeless, dependence on time"
  })
  void faultyEquationFailsItsCheckAlone(String fault, String check) {
    assertThat(Conformance.of(new Pumped(fault)).failures()).containsExactly(check);
  }

  @Test
  void rightDerivativePasses() {
    Conformance.of(new Pumped("sound")).assertPassed();
  }
}
