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
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One job under way. */
public final class Simulation {
  private static final int MAX_STEPS_UNCHECKED = 256;
  private static final double MAX_WORK_UNCHECKED = 3e7;

  private final Job job;
  private final Dynamics dynamics;
  private final Energy energy;
  private final StepTimes times;
  private Stretch stretch;
  private OscillatorSystem system;
  private Stepper stepper;
  private final NanTracer tracer;
  private final int stride;
  private double @Nullable [] scratch;
  private Ending ending = new Ending.Finished();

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
    tracer = system.tracer();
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
      if (!isSound()) {
        break;
      }
      checkedStep = stepsDone;
      observers.forEach(observer -> observer.afterBurst(this));
      look(observers, due);
      if (isEnded(observers)) {
        break;
      }
    }
    observers.forEach(observer -> observer.finish(this));
    return this;
  }

  private static boolean isEnded(List<? extends Observer> observers) {
    for (int i = 0; i < observers.size(); i++) {
      if (observers.get(i).endsRun()) {
        return true;
      }
    }
    return false;
  }

  /** Takes some steps, and notes what went wrong in them. */
  private void burst(long end, List<? extends Observer> observers, long[] due) {
    long before = stepsDone;
    Optional<String> refusal = Optional.empty();
    try {
      for (long pause = next(observers, due, true);
          pause < end;
          pause = next(observers, due, true)) {
        advance((int) (pause - stepsDone));
        look(observers, due);
      }
      advance((int) (end - stepsDone));
      if (tracer.isSound(system.q(), system.p())) {
        return;
      }
    } catch (StepTooLargeException e) {
      // The state is that of no time now, and must not be taken for a result.
      Arrays.fill(system.q(), Double.NaN);
      Arrays.fill(system.p(), Double.NaN);
      stepsDone = end;
      refusal = Optional.of(String.valueOf(e.getMessage()));
    }
    String method = job.integrator().name();
    String when =
        " between t = "
            + Numbers.brief(job.clock().time(before))
            + " and t = "
            + Numbers.brief(time());
    if (!tracer.undefinedPlace().isEmpty()) {
      ending =
          new Ending.ForceUndefined(
              "the force is undefined at "
                  + tracer.undefinedPlace()
                  + ", which the solution reached"
                  + when);
    } else if (refusal.isPresent()) {
      ending =
          new Ending.StepRefused(
              method + " could not take its step (" + refusal.get() + ")" + when);
    } else if (tracer.hasGrown(system.q(), system.p())) {
      ending = new Ending.BlewUp("the solution blew up" + when);
    } else {
      ending =
          new Ending.NotANumber(method + " returned NaN from a state that was in order" + when);
    }
  }

  /** Looks whether the present state has blown up, without a word on how. */
  public boolean isTame() {
    return tracer.isSound(system.q(), system.p());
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

  /** How the steps so far have ended. */
  public Ending ending() {
    return ending;
  }

  /** Whether nothing has stopped it early. */
  public boolean isSound() {
    return ending instanceof Ending.Finished;
  }

  /** Why the run stopped early, or an empty string. */
  public String failure() {
    return ending.cause();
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
        && tracer.undefinedPlace().isEmpty()) {
      stretch = job.clock().stretchOf(step);
      system = system.over(stretch);
      stepper = newStepper(job, system);
    }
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

  /** What the method reports of its steps since the last change of step. */
  public Map<String, Double> diagnostics() {
    return stepper.diagnostics();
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

  /** The same in the simulation's own arrays, which saves memory. It is of no use afterwards. */
  public State intoState() {
    System.arraycopy(fieldValues(), 0, system.q(), 0, system.size());
    System.arraycopy(fieldRates(), 0, system.p(), 0, system.size());
    return new State(time(), job.problem().fields(), system.q(), system.p());
  }

  /** The energy of the initial data, for a run that was resumed without it. */
  public double initialEnergy() {
    State initial = dynamics.initial();
    dynamics.toCoefficients(initial);
    return energy.of(initial.values(), initial.rates(), initial.time(), scratch());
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
