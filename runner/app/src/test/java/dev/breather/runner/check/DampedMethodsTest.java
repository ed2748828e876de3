package dev.breather.runner.check;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.breather.api.Damping;
import dev.breather.api.ExponentialRungeKutta;
import dev.breather.api.Integrator;
import dev.breather.api.ModifiedSplitting;
import dev.breather.api.Oscillators;
import dev.breather.api.Phi;
import dev.breather.api.Stepper;
import dev.breather.api.Tableau;
import dev.breather.api.Weight;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.RestTrial;
import dev.breather.runner.simulation.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DampedMethodsTest {
  private static final Registry REGISTRY = Registry.of(List.of());

  private static Loaded<Integrator> named(String name) {
    return REGISTRY.integrators().find(name).orElseThrow();
  }

  private static Trials trials(Loaded<Integrator> method) {
    return new Trials(method, new Environment(REGISTRY, Workers.SERIAL));
  }

  private static void assertOrdersAndBits(Loaded<Integrator> method) {
    Trials trials = trials(method);
    for (Damping damping : List.of(Damping.CONSTANT, Damping.VARYING)) {
      if (method.provider().orderWith(damping).isEmpty()) {
        continue;
      }
      String label = method.name() + ", " + damping;
      String found = assertDoesNotThrow(() -> new OrderChecks(trials).damped(damping), label);
      assertTrue(found.startsWith("measured"), label + ": " + found);

      Problem problem = TrialEquation.drivenProblem(1, damping);
      Simulation stopped = trials.start(problem, 40);
      for (int n = 0; n < 17; n++) {
        stopped.advance(1);
      }
      Simulation resumed = trials.start(problem, 40);
      for (int i = 0; i < stopped.memory().size(); i++) {
        double[] array = stopped.memory().get(i);
        System.arraycopy(array, 0, resumed.memory().get(i), 0, array.length);
      }
      resumed.resumeAt(17, stopped.evaluations(), 0);
      Simulation unbroken = trials.start(problem, 40);
      assertEquals(0, Trials.distance(Trials.finish(unbroken), Trials.finish(resumed)), label);
      assertEquals(unbroken.evaluations(), resumed.evaluations(), label);
    }
  }

  @Test
  void oneMethodOfEachEngineHasItsOrders() {
    for (String name : List.of("blanes-moan6", "etdrk4", "gauss")) {
      assertOrdersAndBits(named(name));
    }
  }

  @Test
  @Tag("slow")
  void everyMethodHasItsOrders() {
    assertAll(
        REGISTRY.integrators().names().stream()
            .flatMap(name -> Members.of(named(name)).stream())
            .map(method -> () -> assertOrdersAndBits(method)));
  }

  @Test
  void onlyNystromSplittingsLoseOrder() {
    Map<String, Integer> orders =
        Map.of(
            "lei",
            1,
            "strang",
            2,
            "aba1064",
            4,
            "blanes-moan4",
            4,
            "blanes-moan6",
            4,
            "blanes-moan-s10",
            6,
            "kahan-li8",
            8);
    orders.forEach(
        (name, order) -> {
          Integrator method = named(name).provider();
          assertEquals(OptionalInt.of(order), method.orderWith(Damping.VARYING), name);
          assertEquals(OptionalInt.of(method.order()), method.orderWith(Damping.CONSTANT), name);
        });
  }

  /**
   * Strang's method from a rotation of its own, which knows nothing of the damping that it claims
   * to take.
   */
  private record OwnRotation() implements Integrator {
    @Override
    public String name() {
      return "own-rotation";
    }

    @Override
    public int order() {
      return 2;
    }

    @Override
    public int evaluationsPerStep() {
      return 1;
    }

    @Override
    public OptionalInt orderWith(Damping damping) {
      return OptionalInt.of(2);
    }

    @Override
    public Stepper stepper(Oscillators system) {
      double[] g = new double[system.size()];
      double[] omega = system.omega();
      return (first, count) -> {
        for (long n = first; n < first + count; n++) {
          turn(system, omega);
          system.force(system.q(), system.time(n) + system.step() / 2, g);
          Arrays.setAll(system.p(), k -> system.p()[k] + system.step() * g[k]);
          turn(system, omega);
        }
      };
    }

    private static void turn(Oscillators system, double[] omega) {
      double h = system.step() / 2;
      for (int k = 0; k < omega.length; k++) {
        double q = system.q()[k];
        double reach = h * Phi.real(1, omega[k] * h);
        system.q()[k] = Math.cos(omega[k] * h) * q + reach * system.p()[k];
        system.p()[k] = Math.cos(omega[k] * h) * system.p()[k] - omega[k] * omega[k] * reach * q;
      }
    }
  }

  private static Loaded<Integrator> loaded(Integrator method) {
    return new Loaded<>(method.name(), method, Origin.of(DampedMethodsTest.class));
  }

  @Test
  void theKitFindsAFalseClaim() {
    List<String> failed =
        Checklist.of(loaded(new OwnRotation()), REGISTRY).stream()
            .filter(verdict -> !verdict.passed())
            .map(Verdict::check)
            .toList();
    assertEquals(List.of("order with constant damping", "order with varying damping"), failed);
  }

  @Test
  void pluginsOnEnginesThatHideTheirAssumptionsAreRefused() {
    Integrator tableau =
        new ExponentialRungeKutta("euler", 1, Tableau.start().result(Weight.phi(1, 1, 1)));
    Integrator modified =
        new ModifiedSplitting("modified", 1, new double[] {1}, new double[] {1}) {
          @Override
          protected Kick kick(Oscillators system) {
            return (index, q, t, out) -> system.force(q, t, out);
          }
        };
    for (Integrator method : List.of(tableau, modified)) {
      assertEquals(OptionalInt.of(1), method.orderWith(Damping.NONE));
      assertTrue(method.orderWith(Damping.CONSTANT).isEmpty());
      assertTrue(method.orderWith(Damping.VARYING).isEmpty());
    }
  }

  @Test
  void restIsKeptByExponentialMethodsAndNotBySplittings() {
    for (Damping damping : Damping.values()) {
      assertFalse(RestTrial.moves(named("etdrk4").provider(), 0.3, damping));
      assertTrue(RestTrial.moves(named("strang").provider(), 0.3, damping));
    }
  }
}
