package dev.breather.runner.check;

import dev.breather.api.Equation;
import dev.breather.api.Integrator;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs checks one by one. A check that throws has failed, and the others still run. */
public final class Checklist {
  /** Ends a check as failed. */
  private static final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failed(String detail) {
      super(detail);
    }
  }

  private final List<Verdict> verdicts = new ArrayList<>();

  private Checklist() {}

  /** What there is to test: the members of a family of integrators, or else the provider. */
  public static List<Loaded<?>> members(Loaded<?> loaded) {
    if (!(loaded.provider() instanceof Integrator integrator)) {
      return List.of(loaded);
    }
    Loaded<Integrator> family = new Loaded<>(loaded.name(), integrator, loaded.origin());
    return Failures.guard(
        () -> {
          List<Loaded<?>> members = new ArrayList<>(Members.of(family));
          if (!members.contains(family)) {
            members.add(0, family);
          }
          return members;
        },
        failure -> {
          throw new InputException(
              "the options of '" + loaded.name() + "' " + Failures.describe(failure));
        });
  }

  /** Tests a provider against the contract of each service that it implements. */
  public static List<Verdict> of(Loaded<?> loaded, Registry registry) {
    Checklist list = new Checklist();
    Environment environment = new Environment(registry, Workers.SERIAL);
    if (loaded.provider() instanceof Integrator integrator) {
      new IntegratorChecks(new Loaded<>(loaded.name(), integrator, loaded.origin()), environment)
          .addTo(list);
    }
    if (loaded.provider() instanceof Equation equation) {
      new EquationChecks(new Loaded<>(loaded.name(), equation, loaded.origin()), environment)
          .addTo(list);
    }
    if (loaded.provider() instanceof Space space) {
      new SpaceChecks(space, environment).addTo(list);
    }
    return List.copyOf(list.verdicts);
  }

  /** The check returns what it found, or throws. */
  void run(String name, Supplier<String> check) {
    try {
      verdicts.add(new Verdict(name, true, check.get()));
    } catch (Failed e) {
      verdicts.add(new Verdict(name, false, String.valueOf(e.getMessage())));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      verdicts.add(new Verdict(name, false, Failures.describe(e)));
    }
  }

  /** Whether this is how a check has failed, and not something that a plugin threw. */
  static boolean isVerdict(RuntimeException e) {
    return e instanceof Failed;
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Failed(otherwise);
    }
  }

  /** Passes a deviation within the tolerance; NaN never is. */
  static String within(double deviation, double tolerance, String advice) {
    require(deviation <= tolerance, "off by " + Numbers.scientific(deviation) + "; " + advice);
    return deviation == 0 ? "exact" : "to " + Numbers.scientific(deviation);
  }

  static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> Math.abs(a[j] - b[j])).max().orElse(0);
  }

  /** The same for a problem that a method may refuse with a reason, such as one without a mass. */
  void runUnlessRefused(String name, Supplier<String> check) {
    run(
        name,
        () -> {
          try {
            return check.get();
          } catch (InputException refused) {
            return "not tried: " + refused.getMessage();
          }
        });
  }
}
