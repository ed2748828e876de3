package dev.breather.runner.simulation;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.DampedForce;
import dev.breather.api.Damping;
import dev.breather.api.Flow;
import dev.breather.api.GridView;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.runner.error.InputException;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Methods;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What an integrator is given. It keeps the clock and counts the force evaluations. */
final class OscillatorSystem implements Oscillators {
  private final Dynamics dynamics;
  private final double[] q;
  private final double[] p;
  private final Stretch stretch;
  private final double start;
  private final double step;
  private final double earliest;
  private final double latest;
  private final int fieldSize;
  private final Damping damping;

  private final int fields;

  /** The γ of the flow for each field, or for each mode, in the oscillators' clock. */
  private final double[] flowRates;

  private Map<Double, Flow> flows = new HashMap<>();
  private @Nullable ForceDerivative derivative;
  private long evaluations;
  private String methodName = "";
  private final NanTracer tracer;

  OscillatorSystem(Dynamics dynamics, double[] q, double[] p, Stretch stretch) {
    this(dynamics, q, p, stretch, new NanTracer(dynamics, q, p));
  }

  /** The same state over another stretch of the clock, with the same count. */
  OscillatorSystem over(Stretch next) {
    OscillatorSystem other = new OscillatorSystem(dynamics, q, p, next, tracer);
    other.evaluations = evaluations;
    return other;
  }

  /** From now on it keeps its flows there, and takes those that it finds. */
  void shareFlows(Map<Double, Flow> shared) {
    flows = shared;
  }

  NanTracer tracer() {
    return tracer;
  }

  private OscillatorSystem(
      Dynamics dynamics, double[] q, double[] p, Stretch stretch, NanTracer tracer) {
    this.tracer = tracer;
    this.dynamics = dynamics;
    this.q = q;
    this.p = p;
    this.stretch = stretch;
    start = stretch.start() * dynamics.clockRate();
    step = stretch.step() * dynamics.clockRate();
    earliest = stretch.earliest();
    latest = stretch.latest();
    fieldSize = q.length / dynamics.problem().fields().size();
    damping = dynamics.problem().damping();
    fields = dynamics.problem().fields().size();
    flowRates =
        new double
            [damping != Damping.CONSTANT
                ? 0
                : dynamics.problem().demands().isEmpty() ? fields : q.length];
    Frequencies linear = dynamics.frequencies();
    Arrays.setAll(
        flowRates,
        i ->
            linear.friction(i * (q.length / flowRates.length))
                / linear.inertia(i * (q.length / flowRates.length))
                / dynamics.clockRate());
  }

  /** Configs are checked before this. It stops a method that came another way from ignoring γ. */
  Stepper stepperOf(Loaded<Integrator> method) {
    Methods.obstacle(method.provider(), dynamics.problem())
        .filter(why -> damping != Damping.NONE || !dynamics.isPointwise())
        .ifPresent(
            why -> {
              throw new InputException(
                  "integrator: '"
                      + method.name()
                      + "' "
                      + why
                      + "; 'breather list' shows the methods that can");
            });
    method
        .provider()
        .refusal(this)
        .ifPresent(
            why -> {
              throw new InputException(
                  "integrator: '"
                      + method.name()
                      + "' "
                      + Words.printable(why)
                      + ", or choose another method");
            });
    methodName = method.name();
    return method.provider().stepper(this);
  }

  @Override
  public Damping damping() {
    return damping;
  }

  @Override
  public double[] flowDamping() {
    double[] gamma = new double[q.length];
    Arrays.setAll(gamma, this::flowRate);
    return gamma;
  }

  double flowRate(int coefficient) {
    return flowRates.length == 0
        ? 0
        : flowRates[flowRates.length == fields ? coefficient / fieldSize : coefficient];
  }

  @Override
  public DampedForce dampedForce() {
    return new Friction(this, dynamics);
  }

  @Override
  public int size() {
    return q.length;
  }

  @Override
  public double[] q() {
    return q;
  }

  @Override
  public double[] p() {
    return p;
  }

  @Override
  public double[] omega() {
    double[] omega = new double[q.length];
    Arrays.setAll(omega, dynamics::omega);
    return omega;
  }

  @Override
  public double carrier() {
    return dynamics.frequencies().carrier();
  }

  @Override
  public double[] detuning() {
    return IntStream.range(0, q.length).mapToDouble(dynamics.frequencies()::detuning).toArray();
  }

  @Override
  public double[] wavenumbers() {
    return IntStream.range(0, q.length)
        .mapToDouble(k -> Math.sqrt(dynamics.mesh().wavenumberSquared(k)))
        .toArray();
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.copyOf(dynamics.problem().parameters());
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  public double time(long n) {
    return start + n * step;
  }

  @Override
  public void force(double[] positions, double t, double[] out) {
    if (positions == out || positions.length != q.length || out.length != q.length) {
      throw new IllegalArgumentException("force needs two different arrays of length size()");
    }
    evaluations++;
    double userTime = userTime(t);
    dynamics.force(positions, userTime, out);
    tracer.seeCoefficients(positions, out, userTime);
  }

  /** The values of the force at the mesh's points. It overwrites {@code scratch}. */
  void forceAtPoints(double[] positions, double t, double[] out, double[] scratch) {
    if (dynamics.forcePoints() != q.length || !dynamics.isPointwise()) {
      force(positions, t, out);
      dynamics.mesh().toValues(out);
    } else {
      dynamics.toForceValues(positions, out, scratch);
      replaceByForce(out, t, scratch);
    }
  }

  private void replaceByForce(double[] values, double t, double[] scratch) {
    evaluations++;
    System.arraycopy(values, 0, scratch, 0, values.length);
    dynamics.model().force(values, 0, values.length, userTime(t));
    tracer.seeValues(scratch, values, userTime(t));
    dynamics.frequencies().addMassShift(scratch, values);
  }

  /** The user's time at which the force is read: never across a switch. */
  double userTime(double t) {
    double userTime = t / dynamics.clockRate();
    return userTime < earliest ? earliest : userTime > latest ? latest : userTime;
  }

  @Override
  public void derivative(double[] positions, double[] v, double t, double dt, double[] out) {
    if (positions == out
        || v == out
        || positions.length != q.length
        || v.length != q.length
        || out.length != q.length) {
      throw new IllegalArgumentException(
          "derivative needs arrays of length size(), and another one for its result");
    }
    if (derivative == null) {
      derivative = new ForceDerivative(dynamics, stretch);
    }
    evaluations += derivative.cost();
    double userTime = userTime(t);
    // Beyond a switch the force stands still. At the switch itself it has the slope of this side.
    boolean beyond = Math.abs(t / dynamics.clockRate() - userTime) > 2 * stretch.inset();
    derivative.apply(positions, v, userTime, beyond ? 0 : dt / dynamics.clockRate(), out);
    tracer.seeCoefficients(positions, out, userTime);
  }

  @Override
  public GridView grid() {
    return new Values();
  }

  @Override
  public AdjustableFlow adjustableFlow() {
    double[] omega = omega();
    return damping == Damping.CONSTANT
        ? new DampedFlow(q.length, k -> omega[k], this::flowRate, 0, dynamics.workers())
        : new ShearFlow(q.length, k -> omega[k], 0, dynamics.workers());
  }

  @Override
  public Flow flow(double duration) {
    return flows.computeIfAbsent(
        duration,
        h ->
            damping == Damping.CONSTANT
                ? new DampedFlow(q.length, dynamics::omega, this::flowRate, h, dynamics.workers())
                : new ShearFlow(q.length, dynamics::omega, h, dynamics.workers()));
  }

  void setEvaluations(long count) {
    evaluations = count;
  }

  long evaluations() {
    return evaluations;
  }

  /** The same system at the points of its force, on the same clock and the same count. */
  private final class Values implements GridView {
    private final double[] scratch = new double[points()];
    private final double[] coarse = points() == q.length ? scratch : new double[q.length];

    @Override
    public int points() {
      return dynamics.forcePoints();
    }

    @Override
    public int fields() {
      return fields;
    }

    @Override
    public void toValues(double[] coefficients, double[] values) {
      requireLengths(coefficients, values);
      dynamics.toForceValues(coefficients, values, coarse);
    }

    @Override
    public void toCoefficients(double[] values, double[] coefficients) {
      requireLengths(coefficients, values);
      dynamics.fromForceValues(values, coefficients);
    }

    @Override
    public void force(double[] values, double t) {
      requirePointwise();
      requireLengths(q, values);
      replaceByForce(values, t, scratch);
    }

    @Override
    public boolean hasPotential() {
      return dynamics.model().hasPotential();
    }

    @Override
    public void potential(double[] values, double t) {
      requirePointwise();
      requireLengths(q, values);
      evaluations++;
      dynamics.potential(values, userTime(t));
    }

    @Override
    public double massSquared() {
      return dynamics.massSquared();
    }

    @Override
    public double[] weights() {
      double[] weights = new double[q.length];
      Arrays.setAll(weights, dynamics::forceWeight);
      return weights;
    }

    private void requirePointwise() {
      if (!dynamics.isPointwise()) {
        throw new InputException(
            "integrator: '"
                + methodName
                + "' takes the force point by point, and the equation has derivatives or nonlocal"
                + " terms in its kick; choose one such as blanes-moan4");
      }
    }

    private void requireLengths(double[] coefficients, double[] values) {
      if (coefficients.length != q.length || values.length != points()) {
        throw new IllegalArgumentException(
            "coefficients need an array of length size(), and values one of length points()");
      }
    }
  }
}
