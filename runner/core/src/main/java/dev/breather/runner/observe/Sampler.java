package dev.breather.runner.observe;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.MeasureBook;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.TimeTerm;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Samples the observables of one job. */
public final class Sampler implements Observer.Saved {
  private static final long FORMAT = 1;
  private static final long MAX_SAMPLES = 1_000_000_000;

  private final Observations observations;
  private SamplePlan plan;
  private Optional<BetweenSteps> between = Optional.empty();
  private final Optional<Journal> journal;
  private @Nullable ObservableEvaluator evaluator;

  /** The times, and then each observable. */
  private final double[][] columns;

  private int size;

  /** How many samples come from states that passed the check for a blow-up. */
  private int sound;

  private boolean restored;

  /** Each checkpoint holds all samples so far, which suits short series. */
  public Sampler(Job job, Observations observations) {
    this(job, observations, Optional.empty());
  }

  /**
   * With a journal, checkpoints add only the new samples to that file, which the caller removes.
   */
  public Sampler(Job job, Observations observations, Optional<Path> journal) {
    this.observations = observations;
    this.journal = journal.map(Journal::new);
    plan = new SamplePlan(job, observations);
    columns = new double[1 + observations.byName().size()][0];
  }

  /** The number of samples of each observable, if the job reaches its end. */
  public static long count(Job job, Observations observations) {
    return observations.isEmpty() ? 0 : new SamplePlan(job, observations).count(0);
  }

  /** The same for a cell, whose steps a tolerance may not have chosen yet. */
  public static long count(Cell cell) {
    Observations observations = cell.observations();
    if (cell.tolerance().isEmpty() || observations.isEmpty()) {
      return count(cell.job(), observations);
    }
    double span = cell.posed().span();
    return (long) (span / observations.interval().orElse(span / SamplePlan.USUAL_SAMPLES) + 2);
  }

  /** The memory for the samples, and for the arrays from which they and the measures are drawn. */
  public static long bytes(Job job, Observations observations) {
    double arrays = 0;
    for (Measures measures :
        List.of(MeasureBook.statistics(observations.byName(), 0), observations.measures())) {
      arrays += Reductions.arrays(measures.reductions(), measures.symbols(), job.discretization());
    }
    double numbers =
        (double) count(job, observations) * (observations.byName().size() + 2)
            + arrays * (double) job.discretization().size();
    return (long) (Double.BYTES * numbers);
  }

  /** Throws an {@link InputException} for what cannot be observed on this cell's grid. */
  public static void check(Cell cell, Dynamics dynamics) {
    requireRoom(cell);
    new ObservableEvaluator(cell.observations(), dynamics);
    Measures measures = cell.observations().measures();
    for (TimeTerm term : measures.terms()) {
      for (Formula signal : term.signals()) {
        if (measures.inputsOf(List.of(signal)).isEmpty()) {
          new Reductions(
              measures.reductions(),
              measures.reductionsOf(List.of(signal)),
              measures.symbols(),
              dynamics,
              signal.cite(term.kind() == TimeTerm.Kind.STOP ? "stop" : "measure"));
        }
      }
    }
  }

  /** Throws an {@link InputException} if the cell's samples cannot fit in memory. */
  public static void requireRoom(Cell cell) {
    requireFewEnough(count(cell), cell.observations());
  }

  private static void requireFewEnough(long count, Observations observations) {
    double bytes = (double) Double.BYTES * (double) count * (observations.byName().size() + 2);
    long heap = Runtime.getRuntime().maxMemory();
    if (count > MAX_SAMPLES || bytes > 0.5 * (double) heap) {
      throw new InputException(
          "output.sample: %d samples of %s need %s, and Java may use %s for everything; take a longer time between samples, or observe less"
              .formatted(
                  count,
                  Words.count(observations.byName().size(), "observable"),
                  Numbers.bytes(bytes),
                  Numbers.bytes((double) heap)));
    }
  }

  /** What has been sampled. After a blow-up, it ends at the last state that was found sound. */
  public Series series() {
    if (observations.isEmpty()) {
      return Series.EMPTY;
    }
    resize(size);
    return new Series(
        observations.names(), columns[0], List.of(columns).subList(1, columns.length));
  }

  private void resize(long count) {
    requireFewEnough(count, observations);
    for (int i = 0; i < columns.length; i++) {
      if (columns[i].length != count) {
        columns[i] = Arrays.copyOf(columns[i], (int) count);
      }
    }
  }

  @Override
  public void start(Simulation simulation) {
    if (observations.isEmpty()) {
      return;
    }
    if (simulation.stepsDone() == 0) {
      size = 0;
      journal.ifPresent(Journal::clear);
    } else if (!restored) {
      throw new InputException(
          "observe: the run was begun without observables, so their earlier values are lost; remove"
              + " them, or start anew with --overwrite");
    }
    sound = size;
    Job job = simulation.job();
    double rate =
        observations.interval().isPresent()
            ? 0
            : ProblemAnalysis.of(job, simulation.dynamics().environment()).timeline().fastest();
    plan = new SamplePlan(job, observations, rate);
    between = BetweenSteps.of(job, observations, simulation.dynamics(), rate, plan.count(0));
    resize(
        size
            + plan.count(simulation.stepsDone()) * (1 + between.map(BetweenSteps::most).orElse(0)));
    evaluator = new ObservableEvaluator(observations, simulation.dynamics());
  }

  @Override
  public boolean isFrequent() {
    return true;
  }

  @Override
  public long nextStep(long from) {
    return observations.isEmpty() ? Long.MAX_VALUE : plan.next(from);
  }

  @Override
  public void observe(Simulation simulation) {
    add(plan.time(simulation.stepsDone()), simulation.q(), simulation.p());
    if (simulation.isChecked()) {
      sound = size;
    }
    if (between.isPresent()) {
      between.get().read(simulation, this::add);
    }
  }

  private void add(double time, double[] q, double[] p) {
    columns[0][size] = time;
    Objects.requireNonNull(evaluator).load(q, p);
    for (int i = 1; i < columns.length; i++) {
      columns[i][size] = evaluator.value(i - 1, time);
    }
    size++;
  }

  @Override
  public void afterBurst(Simulation simulation) {
    sound = size;
  }

  @Override
  public void finish(Simulation simulation) {
    size = sound;
    evaluator = null;
  }

  @Override
  public String name() {
    return "samples";
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.whole(FORMAT);
    out.map(observations.canonical());
    out.whole(size);
    boolean apart = journal.isPresent() && size > 0;
    out.whole(apart ? 1 : 0);
    if (apart) {
      out.whole(journal.get().extend(columns, size));
    } else {
      for (double[] column : columns) {
        out.array(Arrays.copyOf(column, size));
      }
    }
  }

  @Override
  public void readFormat(Decoder in) throws IOException {
    in.requireFormat(FORMAT, "the checkpoint's list of samples");
  }

  @Override
  public void restore(Decoder in, long steps) throws IOException {
    if (!in.map().equals(observations.canonical())) {
      throw new IOException("it holds other observables");
    }
    size = (int) in.whole();
    if (in.whole() == 1) {
      resize(size + plan.count(steps));
      journal
          .orElseThrow(() -> new IOException("its samples are missing"))
          .read(columns, size, in.whole());
    } else {
      for (int i = 0; i < columns.length; i++) {
        columns[i] = in.array();
      }
    }
    restored = true;
  }
}
