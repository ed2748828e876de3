package dev.breather.runner.execution;

import com.sun.management.ThreadMXBean;
import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.api.Stepper;
import dev.breather.runner.error.InputException;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.ErrorAt;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Transforms;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.ModeTables;
import dev.breather.runner.text.Numbers;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Estimates the memory that a job needs, without taking it. */
public final class MemoryEstimate {
  /** Breather itself, and the young generation. */
  private static final double BASE = 32e6;

  /** On grids this small, a generous guess is good enough. */
  private static final long SMALL = 1 << 16;

  private static final double GUESS = 64;
  private static final int PROBE_POINTS = 8;
  private static final int PROBE_SIZE = 1 << 15;

  /** Two states on the finer grid, their difference, and the cell's own state. */
  private static final double MEASURING = 9;

  /** The most points for which the fastest transform takes aligned scratch. */
  private static final long LARGEST_ALIGNED =
      Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 32 / Double.BYTES);

  private static final double POWER_OF_TWO_TABLES = 14;

  private static final double MIXED_RADIX_TABLES = 24;

  /** A single line in batches. The plain tables count too, as derivatives and checks use them. */
  private static final double FOLDED_LINE = 6;

  /**
   * The panels in which batches of lines are transformed take at most this share, for each axis.
   */
  private static final double PANEL_SHARE = 0.4;

  /** For each point of an axis: one panel, and the maps that fill it. */
  private static final double AXIS_TABLES = 128;

  /** The worst case: between walls, and with a large prime factor in the count of points. */
  private static final double BLUESTEIN_TABLES = 64;

  private final Map<StepperShape, Double> stepperArrays = new ConcurrentHashMap<>();

  private final Environment environment;

  public MemoryEstimate(Environment environment) {
    this.environment = environment;
  }

  /** The bytes that jobs may share. */
  public static double available() {
    return (double) Runtime.getRuntime().maxMemory() - BASE;
  }

  /** For a run that only records: the stepper, q, p, a buffer and a record for the report. */
  public double ofRun(Job job) {
    Discretization grid = job.discretization();
    int finerGrid = grid.dealias() ? 1 << grid.points().size() : 0;
    double arrays =
        grid.size() <= SMALL
            ? GUESS
            : 4
                + stepperArrays.computeIfAbsent(
                    new StepperShape(
                        job.integrator(), Math.max(1, finerGrid), job.problem().damping()),
                    MemoryEstimate::probe);
    // Its values, and the stages of the way there and back.
    double padding = 4 * finerGrid;
    // A force that varies from point to point keeps a table of its own.
    double formulas = grid.size() <= SMALL || isHomogeneous(job) ? 0 : 2 + finerGrid;
    // So does its derivative.
    formulas *= job.integrator().provider().derivativesPerStep() > 0 ? 2 : 1;
    double media = grid.size() <= SMALL ? 0 : mediaArrays(job.problem()) * Math.max(1, finerGrid);
    return (arrays + padding + tables(grid) + formulas + media) * Double.BYTES * (double) job.size()
        + (grid.size() <= SMALL ? 0 : ModeTables.bytes(job))
        + alignedScratch(grid)
        + matrices(grid);
  }

  /**
   * Several fields are copied apart. A lift and a damping that varies keep their values, and they
   * or a constant damping bring the arrays of the energy's budget.
   */
  private static double mediaArrays(Problem problem) {
    return (problem.fields().size() > 1 ? 2 : 0)
        + (problem.isLifted() ? 12 : 0)
        + (problem.damping() == Damping.VARYING ? 3 : 0)
        + (problem.isLifted() || problem.damping() != Damping.NONE ? 7 : 0);
  }

  /** A space that limits its points is taken to hold a few dense matrices, in bytes. */
  private static double matrices(Discretization grid) {
    double entries = 0;
    for (int axis = 0; axis < grid.points().size(); axis++) {
      if (grid.space(axis).provider().maxPoints() < Integer.MAX_VALUE) {
        entries += 6 * Math.pow(grid.points().get(axis), 2);
      }
    }
    return entries * Double.BYTES;
  }

  private boolean isHomogeneous(Job job) {
    Discretization few =
        job.discretization()
            .aliased()
            .withPoints(Collections.nCopies(job.problem().domain().size(), PROBE_POINTS));
    try {
      return environment.dynamics(job.problem(), few).model().isHomogeneous();
    } catch (RuntimeException | LinkageError reportedByTheRun) {
      return false;
    }
  }

  /** The tables and the scratch of the transforms, in arrays of the grid's size. */
  private static double tables(Discretization grid) {
    if (grid.size() <= SMALL) {
      return 0;
    }
    if (grid.points().size() > 1) {
      return panels(grid)
          + (grid.dealias() ? (1 << grid.points().size()) * panels(grid.padded()) : 0);
    }
    double plain =
        Long.bitCount(grid.size()) == 1
            ? POWER_OF_TWO_TABLES
            : Transforms.isFast(grid) ? MIXED_RADIX_TABLES : BLUESTEIN_TABLES;
    double batches = Transforms.isFast(grid) && !Transforms.isFastest(grid) ? FOLDED_LINE : 0;
    // Dealiasing has up to three transforms on each of its two grids.
    return (grid.dealias() ? 9 : 1) * (plain + batches);
  }

  /** In bytes. On grids of middling size, the fastest transform keeps the force's values apart. */
  private static double alignedScratch(Discretization grid) {
    long points = (grid.dealias() ? grid.padded() : grid).size();
    return Transforms.isFastest(grid) && points <= LARGEST_ALIGNED
        ? (double) points * Double.BYTES
        : 0;
  }

  /** What grows with the length of an axis counts on long and thin grids. */
  private static double panels(Discretization grid) {
    double lengths = grid.points().stream().mapToDouble(Integer::doubleValue).sum();
    return Transforms.isFastest(grid)
        ? 0
        : PANEL_SHARE * grid.points().size() + AXIS_TABLES * lengths / (double) grid.size();
  }

  /** For a job whose final state is kept and measured. */
  public double ofCell(Job job) {
    double field = Double.BYTES * (double) job.size();
    // For the worst error, the states of two runs are held at once.
    double states = job.problem().errorAt() == ErrorAt.WORST ? 4.0 * Snapshots.count(job) : 0;
    return Math.max(ofRun(job) + field, MEASURING * field) + states * field;
  }

  /** Refuses what cannot fit. */
  public static void require(Job job, double bytes) {
    if (bytes > available()) {
      throw new InputException(
          "points: "
              + job.label()
              + " needs about "
              + Numbers.bytes(bytes + BASE)
              + " of memory, and Java may use "
              + Numbers.bytes((double) Runtime.getRuntime().maxMemory())
              + (job.problem().errorAt() == ErrorAt.WORST ? "; remove 'error-at: worst', " : "; ")
              + "use fewer points, or "
              + howToGet(bytes));
    }
  }

  /** Once the heap has run out, the need is unknown, so this asks for twice as much. */
  public static String howToGetMore() {
    return howToGet(2.0 * (double) Runtime.getRuntime().maxMemory());
  }

  private static String howToGet(double bytes) {
    return System.getenv("SLURM_JOB_ID") == null
        ? "give Java more, as in JAVA_OPTS=-Xmx"
            + (long) Math.ceil(1.1 * (bytes + BASE) / (1 << 30))
            + "g"
        : "ask Slurm for " + SlurmMemory.option(bytes) + ", with no -Xmx in JAVA_OPTS";
  }

  /** A stepper's arrays of values grow with the points of the force for each coefficient. */
  private record StepperShape(
      Loaded<Integrator> integrator, int pointsPerCoefficient, Damping damping) {}

  /** Counts the arrays that a stepper makes, by making one for an empty system. */
  private static double probe(StepperShape shape) {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
      return GUESS;
    }
    Integrator integrator = shape.integrator.provider();
    int points = shape.pointsPerCoefficient;
    return Failures.guard(
        () -> {
          Stepper loadsItsClasses = integrator.stepper(new EmptySystem(1, points, shape.damping));
          loadsItsClasses.history();
          EmptySystem system = new EmptySystem(PROBE_SIZE, points * PROBE_SIZE, shape.damping);
          long before = threads.getCurrentThreadAllocatedBytes();
          integrator.stepper(system);
          return (double) (threads.getCurrentThreadAllocatedBytes() - before)
                  / PROBE_SIZE
                  / Double.BYTES
              + system.hiddenArrays()
              + (integrator.derivativesPerStep() > 0 ? 2 * points : 0);
        },
        failure -> 0.0);
  }
}
