package dev.breather.integrators;

import dev.breather.api.Integrator;
import dev.breather.api.Parameter;
import dev.breather.api.Splitting;
import java.util.List;
import java.util.Map;

/**
 * The splittings that kick at the nodes of a quadrature rule of order 2n. Their error per unit time
 * is O(ε²τ²ⁿ + ε⁴τ²), where the force is O(ε²).
 */
public final class LaskarRobutel {
  private static final int DEFAULT_STAGES = 3;
  private static final int MAX_STAGES = 10;
  private static final Parameter STAGES =
      Parameter.of("stages", "the forces in a step")
          .whole(1, MAX_STAGES)
          .withDefault(DEFAULT_STAGES);

  private LaskarRobutel() {}

  private static class Family extends Splitting {
    private final String nodes;

    Family(String name, String nodes, Quadrature rule) {
      super(name, 2, rule.gaps, rule.weights);
      this.nodes = nodes;
    }

    @Override
    public String description() {
      return "splitting for weak nonlinearity, with kicks at " + nodes + " nodes";
    }

    @Override
    public String citation() {
      return "Laskar and Robutel 2001";
    }

    @Override
    public List<Parameter> options() {
      return List.of(STAGES);
    }
  }

  /** Kicks at the n Gauss nodes. */
  public static final class Saba extends Family {
    public Saba() {
      this(DEFAULT_STAGES);
    }

    private Saba(int stages) {
      super("saba", "Gauss", Quadrature.gauss(stages));
    }

    @Override
    public Integrator withOptions(Map<String, Double> values) {
      return new Saba(Options.whole(STAGES, values));
    }
  }

  /** Kicks at the n + 1 Lobatto nodes, the last of which is the first of the next step. */
  public static final class Sbab extends Family {
    public Sbab() {
      this(DEFAULT_STAGES);
    }

    private Sbab(int stages) {
      super("sbab", "Lobatto", Quadrature.lobatto(stages));
    }

    @Override
    public Integrator withOptions(Map<String, Double> values) {
      return new Sbab(Options.whole(STAGES, values));
    }
  }
}
