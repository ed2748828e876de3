package dev.breather.runner.simulation;

import dev.breather.api.Damping;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.SortedTerms;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Stretch;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The law by which a simulation's energy changes, in a form that its oscillators obey exactly.
 *
 * <p>Let H be their energy with the force held as it is at the start t₀. Then dH/dt = ∫ v_t·(g(v,
 * t) − g(v, t₀)) − ∫ γv_t², where g holds the drives and the lift. The true energy differs from H
 * by a function of the state and the time, so the rest of the work needs no quadrature. Nor is any
 * derivative needed, of the potential in t or of the field at a wall.
 */
public final class Power {
  /** A mode that turns by more in a step may keep time with the steps. */
  private static final double FAST_ANGLE = 2;

  private final Simulation simulation;
  private final Dynamics dynamics;
  private final Energy energy;
  private final boolean driven;
  private final double heldTime;
  private final double highestFrequency;
  private final Outlets outlets;
  private final QuadratureWeights shares;
  private final QuadratureWeights forceShares;

  /** Parseval's weights times γ, for the fields whose γ is constant; empty if there are none. */
  private final double[] friction;

  private final List<Formula> dampings;
  private final @Nullable Profiles varying;
  private final double[] scratch;
  private final double[] now;
  private final double[] held;

  /** With {@code driven}, the oscillators' force depends on the time. */
  public Power(Simulation simulation, boolean driven) {
    this.simulation = simulation;
    this.driven = driven;
    dynamics = simulation.dynamics();
    energy = new Energy(dynamics);
    Stretch first = simulation.job().clock().stretchOf(1);
    heldTime = Math.max(first.earliest(), Math.min(first.latest(), first.start()));
    highestFrequency = dynamics.highestFrequency();
    Mesh mesh = dynamics.mesh();

    shares = QuadratureWeights.ofInnerProduct(mesh);
    forceShares = QuadratureWeights.ofInnerProduct(dynamics.forceMesh());
    dampings = dynamics.problem().media().stream().map(Medium::damping).toList();
    Damping kind = dynamics.problem().damping();
    friction = new double[kind == Damping.CONSTANT ? mesh.size() : 0];
    Arrays.setAll(
        friction,
        k ->
            dynamics.frequencies().onForce(k) == 0
                ? 0
                : dynamics.forceWeight(k)
                    * dynamics.frequencies().friction(k)
                    / dynamics.frequencies().onForce(k));
    outlets = new Outlets(dynamics);
    varying = kind == Damping.VARYING ? new Profiles(dampings, mesh) : null;
    scratch = new double[mesh.size()];
    now = new double[driven || dynamics.problem().isLifted() ? dynamics.forcePoints() : 0];
    held = new double[now.length];
  }

  /** H. */
  public double heldEnergy() {
    double mean = energy.meanBesideLift(simulation.q(), simulation.p(), heldTime, scratch);
    return energy.factor() * (dynamics.problem().isLifted() ? mean - sourceTerm() : mean);
  }

  /** The mean of v times the part of its force that the lift brings, and V(v + L) does not hold. */
  private double sourceTerm() {
    double[] v = dynamics.valuesForModel(simulation.q(), scratch);
    Profiles lift = dynamics.forceMesh().lift().values();
    System.arraycopy(v, 0, now, 0, v.length);
    dynamics.model().force(now, 0, v.length, heldTime);
    System.arraycopy(v, 0, held, 0, v.length);
    lift.add(1, held, 0, v.length, heldTime);
    dynamics.ownModel().force(held, 0, v.length, heldTime);
    int size = v.length / dampings.size();
    for (int field = 0; field < dampings.size(); field++) {
      lift.add(
          dynamics.frequencies().ownMassSquared(field),
          now,
          field * size,
          (field + 1) * size,
          heldTime);
    }
    subtractHeld();
    return forceShares.meanOfProduct(v, now);
  }

  private void subtractHeld() {
    for (int j = 0; j < now.length; j++) {
      now[j] -= held[j];
    }
  }

  /** The first term of dH/dt, for the present state, with the force read at the user's time t. */
  public double supply(double t) {
    if (!driven) {
      return 0;
    }
    dynamics.toForceValues(simulation.q(), now, scratch);
    System.arraycopy(now, 0, held, 0, now.length);
    dynamics.model().force(now, 0, now.length, t);
    dynamics.model().force(held, 0, held.length, heldTime);
    subtractHeld();
    dynamics.toForceValues(simulation.p(), held, scratch);
    return energy.factor() * dynamics.clockRate() * forceShares.meanOfProduct(held, now);
  }

  /** The second term, ∫ γv_t². */
  public double loss(double t) {
    double[] p = simulation.p();
    if (varying != null) {
      double[] rates = simulation.values(p, 1);
      double besides =
          outlets.rates.length == 0 && dynamics.terms().isEmpty()
              ? 0
              : shares.meanOfProduct(rates, drag(rates, t));
      for (int j = 0; j < rates.length; j++) {
        rates[j] *= rates[j];
      }
      return energy.factor() * (shares.meanOfProduct(rates, varying.write(scratch, t)) + besides);
    }
    double sum = 0;
    for (int k = 0; k < friction.length; k++) {
      sum += friction[k] * p[k] * p[k];
    }
    return energy.factor() * sum;
  }

  /** The forces in the rates that are no damping by position and time. */
  private double[] drag(double[] rates, double t) {
    double[] drag = new double[rates.length];
    dynamics
        .terms()
        .ifPresent(
            terms -> {
              terms
                  .at(simulation.q(), simulation.p(), t)
                  .add(SortedTerms::friction, 1, false, drag);
              dynamics.mesh().lift().rates().write(scratch, t);
              Arrays.setAll(drag, j -> drag[j] * (rates[j] + scratch[j]));
              terms.add(SortedTerms::inRate, 1, false, drag);
            });
    for (int j = 0; j < outlets.rates.length; j++) {
      drag[j] += outlets.rates[j] * rates[j];
    }
    outlets.addDragOnLift(1 / dynamics.clockRate(), t, scratch, drag);
    return drag;
  }

  /**
   * A bound on the part of dH/dt that swings too fast to be seen, even at every step of this size.
   */
  public double unseen(double t, double step) {
    if (highestFrequency * Math.abs(step) <= FAST_ANGLE) {
      return 0;
    }
    double gamma =
        (varying == null
                ? dampings.stream().mapToDouble(damping -> damping.value().orElseThrow())
                : Arrays.stream(varying.write(scratch, t)))
            .map(Math::abs)
            .max()
            .orElseThrow();
    double[] q = simulation.q();
    double[] p = simulation.p();
    double[] force = simulation.scratch();
    dynamics.force(q, t, force);
    if (driven) {
      dynamics.force(q, heldTime, scratch);
    }
    double sum = 0;
    for (int k = 0; k < q.length; k++) {
      double omega = dynamics.omega(k);
      if (omega * dynamics.clockRate() * Math.abs(step) > FAST_ANGLE) {
        // The mode swings about the place where the force holds it.
        double swing = omega * q[k] - force[k] / omega;
        double squared = p[k] * p[k] + swing * swing;
        double drive = driven ? dynamics.clockRate() * Math.abs(force[k] - scratch[k]) : 0;
        sum += dynamics.mesh().weight(k) * (gamma * squared / 2 + drive * Math.sqrt(squared));
      }
    }
    return energy.factor() * sum;
  }
}
