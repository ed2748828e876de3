package dev.breather.runner.simulation;

import dev.breather.api.StepTooLargeException;
import dev.breather.api.Stepper;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.StepTimes;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One job under way. */
public final class Simulation {
  /** Growth by this factor counts as a blow-up, even if the numbers are still finite. */
  private static final double RUNAWAY = 1e15;

  private static final int MAX_STEPS_UNCHECKED = 256;
  private static final double MAX_WORK_UNCHECKED = 3e7;

  private final Job job;
  private final Dynamics dynamics;
  private final Energy energy;
  private final StepTimes times;
  private Stretch stretch;
  private OscillatorSystem system;
  private Stepper stepper;
  private final double runawaySize;
  private final int stride;
  private double @Nullable [] scratch;
  private String failure = "";
  private boolean stepTooLarge;
  private long stepsDone;
  private long checkedStep;
  private long steppingNanos;

  public Simulation(Job job, Environment environment) {
    this(job, environment.dynamics(job));
  }

  private Simulation(Job job, Dynamics dynamics) {
    this(job, dynamics, dynamics.initial());
  }

  /** Starts from a state, whose arrays it takes over, in place of the problem's initial data. */
  public Simulation(Job job, Dynamics dynamics, State initial) {
    this.job = job;
    this.dynamics = dynamics;
    energy = new Energy(dynamics);
    times = new StepTimes(job.clock());
    dynamics.toCoefficients(initial);
    stretch = job.clock().stretchOf(1);
    system = new OscillatorSystem(dynamics, initial.values(), initial.rates(), stretch);
    runawaySize = RUNAWAY * Math.max(1, size());
    stepper = newStepper(job, system);
    long affordable = (long) (MAX_WORK_UNCHECKED / job.workPerStep());
    stride =
        (int)
            Math.max(
                1, Math.min(MAX_STEPS_UNCHECKED, Math.min(job.clock().steps() / 256, affordable)));
  }

  /** A method may refuse its step at once. That is reported like a refusal in the first step. */
  private static Stepper newStepper(Job job, OscillatorSystem system) {
    try {
      return system.stepperOf(job.integrator());
    } catch (StepTooLargeException e) {
      return (first, count) -> {
        throw e;
      };
    }
  }

  /**
   * Steps to the end, or until a step fails or the solution blows up, and stops wherever an
   * observer asks.
   */
  public Simulation run(List<? extends Observer> observers) {
    long last = job.clock().steps();
    observers.forEach(observer -> observer.start(this));
    long[] due = observers.stream().mapToLong(observer -> observer.nextStep(stepsDone)).toArray();
    checkedStep = stepsDone;
    look(observers, due);
    while (stepsDone < last) {
      burst(
          Math.min(stepsDone + stride, Math.min(next(observers, due, false), last)),
          observers,
          due);
      if (!failure.isEmpty()) {
        break;
      }
      checkedStep = stepsDone;
      observers.forEach(observer -> observer.afterBurst(this));
      look(observers, due);
    }
    observers.forEach(observer -> observer.finish(this));
    return this;
  }

  /** Takes some steps, and notes what went wrong in them. */
  private void burst(long end, List<? extends Observer> observers, long[] due) {
    long before = stepsDone;
    String cause;
    try {
      for (long pause = next(observers, due, true);
          pause < end;
          pause = next(observers, due, true)) {
        advance((int) (pause - stepsDone));
        look(observers, due);
      }
      advance((int) (end - stepsDone));
      if (size() < runawaySize) {
        return;
      }
      cause = "the solution blew up";
    } catch (StepTooLargeException e) {
      // The state is that of no time now, and must not be taken for a result.
      Arrays.fill(system.q(), Double.NaN);
      Arrays.fill(system.p(), Double.NaN);
      stepsDone = end;
      stepTooLarge = !isForceUndefined();
      cause = job.integrator().name() + " could not take its step (" + e.getMessage() + ")";
    }
    failure =
        (isForceUndefined()
                ? "the force is undefined at "
                    + dynamics.undefinedPlace()
                    + ", which the solution reached"
                : cause)
            + " between t = "
            + Numbers.brief(job.clock().time(before))
            + " and t = "
            + Numbers.brief(time());
  }

  /** Whether the run stopped because the method could not take a step. */
  public boolean isStepTooLarge() {
    return stepTooLarge;
  }

  /** Whether the present state is known not to have blown up. */
  public boolean isChecked() {
    return checkedStep == stepsDone;
  }

  /** Shows the state to the observers that are due. */
  private void look(List<? extends Observer> observers, long[] due) {
    for (int i = 0; i < due.length; i++) {
      if (due[i] == stepsDone) {
        observers.get(i).observe(this);
        due[i] = observers.get(i).nextStep(stepsDone + 1);
      }
    }
  }

  /** The next step at which a frequent observer is due, or one of the others. */
  private static long next(List<? extends Observer> observers, long[] due, boolean frequent) {
    long next = Long.MAX_VALUE;
    for (int i = 0; i < due.length; i++) {
      if (due[i] < next && observers.get(i).isFrequent() == frequent) {
        next = due[i];
      }
    }
    return next;
  }

  /** Whether the solution has left the range in which the force is defined. */
  public boolean isForceUndefined() {
    return !Double.isNaN(system.undefinedAt());
  }

  /** Why the run stopped early, or an empty string. */
  public String failure() {
    return failure;
  }

  /** Takes steps without any check, and returns the nanoseconds that they took. */
  public long advance(int count) {
    long before = System.nanoTime();
    for (long target = stepsDone + count; stepsDone < target; ) {
      enterStretchOf(stepsDone + 1);
      // Past the end of the clock, its last stretch goes on.
      long stop =
          stretch.last() <= stepsDone || stretch.last() == job.clock().steps()
              ? target
              : Math.min(target, stretch.last());
      stepper.advance(stepsDone - stretch.first(), (int) (stop - stepsDone));
      stepsDone = stop;
    }
    long elapsed = System.nanoTime() - before;
    steppingNanos += elapsed;
    return elapsed;
  }

  /** Each stretch has a stepper of its own, since an integrator knows only one step. */
  private void enterStretchOf(long step) {
    if (step > stretch.last()
        && stretch.last() < job.clock().steps()
        && Double.isNaN(system.undefinedAt())) {
      long evaluations = system.evaluations();
      stretch = job.clock().stretchOf(step);
      system = new OscillatorSystem(dynamics, system.q(), system.p(), stretch);
      system.setEvaluations(evaluations);
      stepper = newStepper(job, system);
    }
  }

  private double size() {
    double[] q = system.q();
    double[] p = system.p();
    double sum = 0;
    for (int k = 0; k < q.length; k++) {
      sum += Math.abs(q[k]) + Math.abs(p[k]);
    }
    return sum;
  }

  /**
   * A field or a time derivative, in a buffer that the next question to this simulation overwrites.
   */
  public double[] values(String name) {
    List<Field> fields = job.problem().fields();
    int index = Field.names(fields).indexOf(name);
    double[] stacked = index < fields.size() ? fieldValues() : fieldRates();
    return State.part(stacked, index % fields.size(), fields.size());
  }

  private double[] fieldValues() {
    double[] values = values(system.q(), 1);
    dynamics.mesh().lift().values().add(1, values, 0, values.length, time());
    return values;
  }

  private double[] fieldRates() {
    double[] rates = values(system.p(), dynamics.clockRate());
    dynamics.mesh().lift().rates().add(1, rates, 0, rates.length, time());
    return rates;
  }

  /**
   * The values of any coefficients times a factor, with no lift, in the same buffer as {@link
   * #values(String)}.
   */
  public double[] values(double[] coefficients, double factor) {
    double[] values = scratch();
    for (int k = 0; k < values.length; k++) {
      values[k] = factor * coefficients[k];
    }
    dynamics.mesh().toValues(values);
    return values;
  }

  /** The live coefficients of the fields less their lift, which an observer must not change. */
  public double[] q() {
    return system.q();
  }

  /** The same for their rates, in the equation's own clock. */
  public double[] p() {
    return system.p();
  }

  double[] scratch() {
    if (scratch == null) {
      scratch = new double[system.size()];
    }
    return scratch;
  }

  /** The live arrays that hold all of the state: q, p and the stepper's history. */
  public List<double[]> memory() {
    return Stream.concat(Stream.of(system.q(), system.p()), stepper.history().stream()).toList();
  }

  /** A fingerprint of the transform, which is the same only where coefficients mean the same. */
  public long layout() {
    double[] probe = scratch();
    Random random = new Random(1);
    Arrays.setAll(probe, j -> random.nextDouble());
    dynamics.mesh().toCoefficients(probe);
    return Arrays.stream(probe)
        .mapToLong(Double::doubleToLongBits)
        .reduce(0, (hash, bits) -> Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 29) ^ bits);
  }

  /** Sets the counters of an earlier run, after which {@link #memory()} is to be filled from it. */
  public void resumeAt(long steps, long evaluations, double seconds) {
    enterStretchOf(steps);
    stepsDone = steps;
    system.setEvaluations(evaluations);
    steppingNanos = (long) (1e9 * seconds);
  }

  public State state() {
    return new State(time(), job.problem().fields(), fieldValues().clone(), fieldRates().clone());
  }

  /** NaN if the equation has no potential. */
  public double energy() {
    return energy.of(system.q(), system.p(), time(), scratch());
  }

  /**
   * The energy of the waves alone. A potential can make the whole energy 0 by chance, but not this.
   */
  public double energyOfMotion() {
    return energy.ofMotion(system.q(), system.p());
  }

  public double time() {
    return times.after(stepsDone);
  }

  public long stepsDone() {
    return stepsDone;
  }

  public long evaluations() {
    return system.evaluations();
  }

  public double steppingSeconds() {
    return steppingNanos / 1e9;
  }

  public Job job() {
    return job;
  }

  public Dynamics dynamics() {
    return dynamics;
  }
}
