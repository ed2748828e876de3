package dev.breather.runner.plugin;

import dev.breather.api.Damping;
import dev.breather.api.Equation;
import dev.breather.api.Integrator;
import dev.breather.api.Parameter;
import dev.breather.api.Provider;
import dev.breather.api.Space;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Names;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** Everything that a config can name. */
public record Registry(
    Catalog<Equation> equations, Catalog<Space> spaces, Catalog<Integrator> integrators) {
  static final List<Class<? extends Provider>> SERVICES =
      List.of(Equation.class, Space.class, Integrator.class);

  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");

  /** The providers on the module path or class path, and these others. */
  public static Registry of(List<Loaded<?>> others) {
    Registry registry =
        new Registry(
            new Catalog<>(Equation.class),
            new Catalog<>(Space.class),
            new Catalog<>(Integrator.class));
    for (Class<? extends Provider> service : SERVICES) {
      for (Provider provider : ServiceLoader.load(service, Registry.class.getClassLoader())) {
        // A program's own instance of a class stands in for the one on its class path.
        if (others.stream()
            .noneMatch(
                other ->
                    other.provider().getClass() == provider.getClass()
                        && other.name().equals(provider.name()))) {
          registry.add(describe(provider, Origin.of(provider.getClass())));
        }
      }
    }
    others.forEach(registry::add);
    return registry;
  }

  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Reads all that a provider says about itself, so that a fault in it shows at once. */
  public static Loaded<?> describe(Provider provider, Origin origin) {
    String name = Objects.requireNonNull(provider.name(), "name() gave null");
    Objects.requireNonNull(provider.description(), "description() gave null");
    Objects.requireNonNull(provider.citation(), "citation() gave null");
    if (!isName(name)) {
      throw new IllegalArgumentException(
          Words.quote(name) + " is no name; use lower-case letters, digits and hyphens");
    }
    if (provider instanceof Integrator integrator && !Members.isSound(integrator)) {
      throw new IllegalArgumentException("'" + name + "' " + Members.SOUND);
    }
    if (provider instanceof Equation equation
        && !equation.parameters().stream()
            .map(Parameter::name)
            .allMatch(parameter -> Names.isIdentifier(parameter) && !Names.isReserved(parameter))) {
      throw new IllegalArgumentException(
          "'" + name + "' has a parameter whose name formulas cannot use");
    }
    if (provider instanceof Space space) {
      Objects.requireNonNull(space.boundary(), "boundary() gave null");
    }
    return new Loaded<>(name, provider, origin);
  }

  private void add(Loaded<?> loaded) {
    catalogs().forEach(catalog -> catalog.offer(loaded));
  }

  /** The method behind automatic references. */
  public Loaded<Integrator> highOrder() {
    return integrators
        .find("blanes-moan6")
        .orElseThrow(
            () ->
                new InputException(
                    "references need the integrator 'blanes-moan6'; put breather-integrators.jar"
                        + " back"));
  }

  /** The same under damping. If that varies, blanes-moan6 falls to order 4, and S10 keeps its 6. */
  public Loaded<Integrator> highOrder(Damping damping) {
    return damping == Damping.VARYING ? ownOrUsual("blanes-moan-s10") : highOrder();
  }

  /** A method of high order that is not {@link #highOrder(Damping)}, and so can judge it. */
  public Loaded<Integrator> secondOpinion(Damping damping) {
    return ownOrUsual(damping == Damping.VARYING ? "kahan-li8" : "blanes-moan-s10");
  }

  private Loaded<Integrator> ownOrUsual(String name) {
    return integrators.builtIn(name).orElseGet(this::highOrder);
  }

  /** The space whose transform sums a series of sines and cosines. */
  public Space trigonometric() {
    return spaces().find("fourier").orElseThrow().provider();
  }

  public List<Catalog<?>> catalogs() {
    return List.of(equations, spaces, integrators);
  }
}
