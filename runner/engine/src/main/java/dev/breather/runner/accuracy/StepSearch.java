package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.FileMisfit;
import dev.breather.runner.analysis.InputSpectrum;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.log.Log;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.LatticeHint;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds steps that meet a tolerance. The search proposes, and a witness decides: first the witness
 * is made accurate enough, then the grid is checked, and then runs are measured against the witness
 * until one is near enough.
 */
final class StepSearch {
  /**
   * The share of the tolerance, or of what the grid leaves of it, that the witness's doubt may
   * take.
   */
  private static final double DOUBT_SHARE = 0.4;

  /** Less than this share of the tolerance is no room for a run. */
  private static final double MIN_ROOM = 0.05;

  /** The distance to the witness counts this many times, in case the witness errs the same way. */
  private static final double MARGIN = 1.25;

  /** A run aims at this share of the room, so that it seldom has to be repeated. */
  private static final double AIM = 0.8;

  private static final double MIN_LEAP = 1.15;
  private static final double MAX_LEAP = 64;

  /** While a run's error is near the size of the solution, its order says little. */
  private static final double BLIND_LEAP = 3;

  /** With fewer radians in a step, every method gains from a smaller one. */
  private static final double CONVERGING_ANGLE = 0.01;

  /** Below this observed order, a smaller step has gained nothing. */
  private static final double NO_GAIN = 0.3;

  /** Below this, the observed order is no guide to the next step. */
  private static final double LEAST_ORDER = 0.5;

  /** An observed order under this share of the declared one is the method's real order here. */
  private static final double REDUCED_ORDER = 0.8;

  /** A distance within this multiple of the witness's doubt may be the witness's own error. */
  private static final double NEAR_DOUBT = 30;

  private static final int MAX_RUNS_WITHOUT_GAIN = 4;
  private static final double MAX_WORK = 1e14;

  /**
   * The witness may take this work, about five minutes, or else this multiple of its first runs.
   */
  private static final double WITNESS_WORK = 1e11;

  private static final double WITNESS_MULTIPLE = 1000;

  private Cell cell;
  private final double tolerance;
  private final Job template;
  private final ProblemAnalysis analysis;
  private final WitnessRuns runs;
  private final Witness witness;
  private final Function<Job, Solution> method;
  private List<Job> compared = List.of();
  private double space;

  /**
   * The cell's job has its integrator. {@code method} computes the proposed runs, so that it can
   * record them.
   */
  StepSearch(Cell cell, JobRunner runner, Function<Job, Solution> method) {
    this.cell = cell;
    this.method = method;
    tolerance = cell.tolerance().orElseThrow().limit();
    template = cell.job();
    analysis = ProblemAnalysis.of(template, runner.environment());
    runs = new WitnessRuns(runner, WITNESS_WORK);
    runs.measureFrom(
        cell.observations()
            .measures()
            .earliest(template.problem().start(), template.problem().end()));
    witness = Witness.of(template, analysis, runs);
    runs.allow(WITNESS_MULTIPLE * WitnessRuns.cost(witness.firstJobs()));
  }

  /** Makes the witness accurate enough, and checks the grid. */
  void prepare() throws OutOfReach {
    Optional<FileMisfit> misfit = FileMisfit.of(template.problem(), template.discretization());
    if (misfit.isPresent() && misfit.get().size() > tolerance / 2) {
      throw OutOfReach.ofGrid(misfit.get().text());
    }
    Optional<String> unbounded = NoiseTail.unbounded(cell);
    if (unbounded.isPresent()) {
      throw new OutOfReach(unbounded.get());
    }
    double leftOut = cell.measured(NoiseTail.of(template, runs.runner().environment())::in);
    if (leftOut > tolerance && !cell.measure().norm().equals(Norm.RELATIVE)) {
      throw OutOfReach.ofGrid(
          "the grid of %s points leaves out about %s of the random data; use more points, a lower initial.noise.cutoff, or a larger tolerance"
              .formatted(template.discretization().shape(), Numbers.significant(leftOut, 2)));
    }
    Job finer = GridCheck.finer(witness.job());
    MemoryEstimate.require(finer, runs.runner().memory().ofCell(finer));
    refineWitness(tolerance);
    space = gridError() + misfit.map(FileMisfit::size).orElse(0.0);
    if (space + doubt() > (1 + DOUBT_SHARE) / 2 * tolerance) {
      refineWitness(tolerance - space);
    }
  }

  /** The error of a job that was proposed. */
  ErrorEstimate estimate(Job job) {
    double least = MARGIN * distance(job) + doubt();
    // Room that is left over goes to the doubt, in case the witness's runs agreed by chance.
    double time = Math.max(least, Math.min(least + 2 * doubt(), 0.99 * (tolerance - space)));
    boolean open =
        Double.isInfinite(tolerance)
            && !(doubt() < ErrorEstimate.NOTABLE_SHARE * size() && time + space < size() / 2);
    return open
        ? new ErrorEstimate(
            ErrorEstimate.Verdict.NOT_CHECKED,
            Double.NaN,
            Double.NaN,
            size(),
            runs.spent(),
            "the fields have not converged, which no tolerance asks of them")
        : new ErrorEstimate(ErrorEstimate.Verdict.VERIFIED, time, space, size(), runs.spent(), "");
  }

  /** Judges numbers by its witness. The cell is as it was posed. */
  QuantityCheck check(Cell posed, Set<Quantity> wanted) {
    return new QuantityCheck(posed, wanted, witness, compared, runs);
  }

  /** The radians in a step of a job. */
  double angle(Job job) {
    return TwoScales.angle(job, analysis) / (double) job.clock().steps();
  }

  private double doubt() {
    return cell.measured(witness.doubt()::in);
  }

  private double size() {
    return cell.measured(runs.motion(witness.job())::in);
  }

  private double distance(Job job) {
    return cell.measured(runs.distance(job, witness.job())::in);
  }

  /** Makes the witness's doubt a small part of what is allowed in time. */
  private void refineWitness(double allowed) throws OutOfReach {
    Optional<Obstacle> obstacle =
        witness.refine(
            doubt -> {
              if (cell.measure().norm().equals(Norm.RELATIVE)) {
                cell = cell.relativeTo(runs.motion(witness.job()).natural());
              }
              return cell.measured(doubt::in) <= DOUBT_SHARE * allowed;
            });
    if (obstacle.isPresent() && !(doubt() < 2 * DOUBT_SHARE * allowed)) {
      throw new OutOfReach(
          obstacle.get().text(cell)
              + switch (obstacle.get().kind()) {
                case NO_RESULT -> "";
                case CHAOS -> ", or a larger tolerance";
                default -> "; use a larger tolerance";
              });
    }
  }

  private double gridError() throws OutOfReach {
    InputSpectrum spectrum = analysis.spectrum(template.discretization());
    GridCheck grids =
        new GridCheck(spectrum, Double.isFinite(tolerance) ? 1e-3 * tolerance / size() : 0, runs);
    double error =
        cell.measured(
            grids.error(
                    witness.jobsForGridCheck(grids.isForceRough()),
                    found -> cell.measured(found::in) <= tolerance / 4)
                ::in);
    compared = grids.compared();
    String grid = "the grid of " + template.discretization().shape() + " points ";
    if (Double.isNaN(error)) {
      throw OutOfReach.ofGrid(
          grid
              + (spectrum.isMissedBy(tolerance / size())
                  ? "misses features of the force or the initial data that are far finer; use many"
                      + " more points"
                  : "cannot be checked, since a run on a finer one blows up or is too large; use"
                      + " more points or more memory"));
    }
    if (error > (1 - 2 * MIN_ROOM) * tolerance) {
      throw OutOfReach.ofGrid(
          grid
              + "has an error of about "
              + Numbers.significant(error, 2)
              + "; use more points, or a larger tolerance"
              + LatticeHint.of(template));
    }
    return error;
  }

  /**
   * Tries ever more steps, by the order of the method, until the error in time is within what is
   * allowed.
   */
  Job propose(double fewest) throws OutOfReach {
    double allowed = tolerance - space;
    int declared = Members.order(template.integrator(), template.problem().damping());
    // The first try costs a fifth of the witness's finest run.
    double count =
        Math.max(
            Math.max(fewest, analysis.stableCount(template)),
            witness.job().work() / 5 / template.workPerStep());
    double earlierCount = Double.NaN;
    double earlierDistance = Double.NaN;
    int withoutGain = 0;
    while (true) {
      Job job = template.with(analysis.timeline().clock((long) Math.ceil(count), cell.alignment()));
      count =
          Math.max(
              Math.ceil(count),
              cell.alignment().isPresent() && job.clock().stretches().size() <= 2
                  ? (double) job.clock().steps()
                  : 0);
      Solution solution = runs.runner().solution(job, method);
      double distance = distance(job);
      double room = (allowed - doubt()) / MARGIN;
      Log.detail(() -> job.label() + ": " + Numbers.scientific(distance) + " from the witness");
      if (distance <= room) {
        return job;
      }
      runs.count(job, solution.cost().evaluations());
      double observed = Math.log(earlierDistance / distance) / Math.log(count / earlierCount);
      boolean near = distance < size() / 4;
      if (!(observed > NO_GAIN) && !Double.isNaN(earlierCount) && angle(job) < CONVERGING_ANGLE) {
        withoutGain++;
      }
      if (solution.ending() instanceof Ending.Threw || withoutGain > MAX_RUNS_WITHOUT_GAIN) {
        throw new OutOfReach(
            solution.finished()
                ? template.integrator().name()
                    + " stays "
                    + Numbers.significant(distance, 2)
                    + " from the solution however small its step; choose another integrator"
                : solution.ending().cause() + ", however small the step");
      }
      if (observed < LEAST_ORDER && distance < NEAR_DOUBT * doubt()) {
        double before = doubt();
        witness.refine(doubt -> cell.measured(doubt::in) < before / 2);
        refineWitness(allowed);
      }
      double order =
          observed > LEAST_ORDER && observed < REDUCED_ORDER * declared ? observed : declared;
      double wanted = Math.pow(distance / (AIM * room), 1 / order);
      if (near && order == declared) {
        requirePractical(count * wanted, allowed);
      }
      earlierCount = count;
      earlierDistance = distance;
      count *=
          near
              ? Math.max(MIN_LEAP, Math.min(order < declared ? 2 * BLIND_LEAP : MAX_LEAP, wanted))
              : BLIND_LEAP;
      requirePractical(count, allowed);
    }
  }

  private void requirePractical(double count, double allowed) throws OutOfReach {
    Job needed = template.withSteps((long) Math.min(count, Clock.MAX_STEPS));
    String name = template.integrator().name();
    double rounding =
        cell.measured(
            Norms.of(needed, runs.runner()).rounding(needed, runs.solution(witness.job()).last())
                ::in);
    if (rounding > 2 * allowed) {
      throw new OutOfReach(
          "rounding alone leaves an error of about "
              + Numbers.significant(rounding, 2)
              + " in the steps that "
              + name
              + " needs; use a larger tolerance, or a method of higher order");
    }
    if (needed.work() > MAX_WORK) {
      throw new OutOfReach(
          name
              + " would need about "
              + Numbers.significant(count, 2)
              + " steps; choose a method of higher order, or leave integrator out");
    }
  }
}
