package dev.breather.integrators;

import dev.breather.api.Combinations;
import dev.breather.api.Damping;
import dev.breather.api.Demand;
import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Parameter;
import dev.breather.api.Stepper;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The exponential Adams-Bashforth methods. A step of order k integrates the polynomial through the
 * last k forces exactly. {@link AdamsStart} takes the first k − 1 steps.
 */
public final class ExponentialAdams extends NamedMethod {
  private static final int DEFAULT_ORDER = 4;
  private static final int MAX_ORDER = 6;
  private static final Parameter ORDER =
      Parameter.of("order", "the order, and the forces that it remembers")
          .whole(1, MAX_ORDER)
          .withDefault(DEFAULT_ORDER);

  public ExponentialAdams() {
    this(DEFAULT_ORDER);
  }

  private ExponentialAdams(int order) {
    super(
        "exponential-adams",
        order,
        /* evaluations= */ 1,
        "explicit exponential multistep method",
        "Norsett 1969");
  }

  @Override
  public List<Parameter> options() {
    return List.of(ORDER);
  }

  @Override
  public Integrator withOptions(Map<String, Double> values) {
    return new ExponentialAdams(Options.whole(ORDER, values));
  }

  @Override
  public OptionalInt orderWith(Damping damping) {
    return OptionalInt.of(order());
  }

  @Override
  public boolean meets(Demand demand) {
    return true;
  }

  @Override
  public boolean isExactWhenLinear() {
    return true;
  }

  @Override
  public int exactPolynomialDegree() {
    return order() - 1;
  }

  @Override
  public Stepper stepper(Oscillators system) {
    return new Multistep(system, order());
  }

  private static final class Multistep implements Stepper {
    private final Oscillators system;
    private final FlowRemainder remainder;
    private final Flow flow;
    private final @Nullable AdamsStart start;

    /** The force of step n is at n mod k, so that none is ever copied. */
    private final double[][] ring;

    private final double[][] newestFirst;
    private final double[][] toPosition;
    private final double[][] toVelocity;

    Multistep(Oscillators system, int order) {
      this.system = system;
      double step = system.step();
      remainder = FlowRemainder.besideFlow(system);
      flow = system.flow(step);
      start = order == 1 ? null : new AdamsStart(system, remainder, order);
      ring = new double[order][system.size()];
      newestFirst = new double[order][];
      toPosition = new double[order][system.size()];
      toVelocity = new double[order][system.size()];
      double[][] phi = InterpolatedForce.phi(order, step, system);
      double[][] derivatives = InterpolatedForce.derivatives(order, j -> -j);
      for (int j = 0; j < order; j++) {
        for (int m = 0; m < order; m++) {
          Vectors.add(toVelocity[j], step * derivatives[j][m], phi[m]);
          Vectors.add(toPosition[j], step * step * derivatives[j][m], phi[m + 1]);
        }
      }
    }

    @Override
    public void advance(long first, int count) {
      for (long n = first; n < first + count; n++) {
        double[] force = ring[(int) (n % ring.length)];
        remainder.write(system.q(), system.p(), system.time(n), force);
        if (start != null && n < ring.length - 1) {
          start.takeStep(n, force);
        } else {
          extrapolate(n);
        }
      }
    }

    private void extrapolate(long n) {
      int slot = (int) (n % ring.length);
      for (int j = 0; j < ring.length; j++) {
        newestFirst[j] = ring[j <= slot ? slot - j : slot - j + ring.length];
      }
      flow.apply(system.q(), system.p());
      Combinations.add(system.q(), toPosition, newestFirst);
      Combinations.add(system.p(), toVelocity, newestFirst);
    }

    @Override
    public List<double[]> history() {
      return List.of(ring);
    }
  }
}
