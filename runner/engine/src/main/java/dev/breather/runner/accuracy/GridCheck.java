package dev.breather.runner.accuracy;

import dev.breather.runner.analysis.InputSpectrum;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Transforms;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Estimates the error in space, from the same steps on other grids, which sample the inputs afresh.
 */
final class GridCheck {
  /** Sampled on the coarse points, an error can be about √2 times what the interpolant shows. */
  static final double ALIASING = 1.38;

  /** From one finer grid alone, the error is taken as this multiple of the gap. */
  static final double UNCONFIRMED = 4;

  /** Grids of a power of two and of twice that would round a jump alike. */
  private static final double OFF_BEAT = 1.15;

  /** Sampling alone leaves this share of an input in the highest modes. */
  private static final double ROUNDING = 1e-11;

  private static final double LEAST_RATIO = 1.3;
  private static final long MAX_POINTS_DOUBLED = 1 << 18;
  private static final int MAX_GRIDS = 4;
  private static final double MAX_GAIN = 100;
  private static final double COARSER = 0.75;

  /** Below this, fast counts lie too far apart to stand in for others. */
  private static final int FEWEST_MOVED = 64;

  /** A finer grid reaches this far beyond the waves that the inputs drive. */
  private static final double BEYOND_WAVES = 1.3;

  private final double waveFactor;
  private final InputSpectrum spectrum;
  private final boolean holdsInputs;
  private final boolean holdsForce;
  private final WitnessRuns runs;
  private final List<Job> compared = new ArrayList<>();
  private boolean near;

  /** It does not matter if the grid misses the {@code negligible} share of an input. */
  GridCheck(InputSpectrum spectrum, double negligible, WitnessRuns runs) {
    this.spectrum = spectrum;
    this.runs = runs;
    // What a wall sends out stays in the box, so it counts a tenth as much as the error that is
    // sought.
    waveFactor = spectrum.factorForWaves(100 * negligible);
    holdsInputs = spectrum.isHeldTo(Math.max(ROUNDING, negligible));
    holdsForce = spectrum.isForceHeldTo(Math.max(ROUNDING, negligible));
  }

  /** Whether the inputs have a jump or a bend that matters. */
  private boolean isRough() {
    return !holdsInputs && !near && spectrum.isRough();
  }

  /** Whether the force drives the highest modes hard, as even a smooth one does on polynomials. */
  boolean isForceRough() {
    return spectrum.isPolynomial() || (!holdsForce && isRough());
  }

  /** The usual finer grid. Twice the points of a large grid in 3D would need too much memory. */
  static Job finer(Job job) {
    Discretization grid = job.discretization();
    return grid.isLattice()
        ? job
        : job.with(withinLimits(grid, Transforms.fastAbove(grid.scaled(ratio(job)))));
  }

  /** Stops at a space's limit, unless the grid would then be hardly finer than the coarse one. */
  static Discretization withinLimits(Discretization coarse, Discretization fine) {
    List<Integer> points = new ArrayList<>(fine.points());
    for (int axis = 0; axis < points.size(); axis++) {
      int limit = fine.space(axis).provider().maxPoints();
      if (limit >= LEAST_RATIO * coarse.points().get(axis)) {
        points.set(axis, Math.min(points.get(axis), limit));
      }
    }
    return fine.withPoints(points);
  }

  private static double ratio(Job job) {
    Discretization grid = job.discretization();
    long forcePoints = (grid.dealias() ? grid.padded() : grid).size();
    return grid.points().size() < 3
            || (Transforms.isFast(grid) && forcePoints <= MAX_POINTS_DOUBLED)
        ? 2
        : 1.5;
  }

  private Job finer(Job job, double factor, double least) {
    double whole =
        near
            ? NearGrid.RATIO
            : holdsInputs ? ratio(job) : (holdsForce ? 1 : OFF_BEAT) * Math.max(ratio(job), factor);
    double most =
        Math.pow(
            2.0 * Discretization.MAX_POINTS / (double) job.discretization().size(),
            1.0 / job.discretization().points().size());
    Discretization finer = job.discretization().scaled(Math.min(most, Math.max(least, whole)));
    if (!holdsInputs || near || least > whole) {
      finer = finer.withPoints(finer.points().stream().map(GridCheck::quickCount).toList());
    }
    return job.with(withinLimits(job.discretization(), Transforms.fastAbove(finer)));
  }

  /**
   * The next count with no prime factor above 5, which suits even a space that names no fast ones.
   */
  private static int quickCount(int count) {
    int rest = count;
    for (int factor : new int[] {2, 3, 5}) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest == 1 ? count : quickCount(count + 1);
  }

  /**
   * The error of a grid, or NaN if no finer one can be run. Large steps differ between grids too,
   * so an error that is not small enough is measured again with smaller steps, until two agree.
   *
   * @param jobs on the grid, with ever smaller steps
   */
  NormValues error(List<Job> jobs, Predicate<NormValues> smallEnough) {
    NormValues error = NormValues.UNKNOWN;
    double earlier = Double.NaN;
    if (jobs.get(0).discretization().isLattice()) {
      compared.addAll(List.of(jobs.get(0), jobs.get(0)));
      return NormValues.ZERO;
    }
    near = isNearEnough(jobs.get(0));
    for (Job given : jobs) {
      Job fine = nextTry(given);
      Job job = given.with(fine.clock());
      if (!holdsWaves(job, fine) || !runs.make(List.of(job, fine))) {
        break;
      }
      compared.clear();
      compared.addAll(List.of(job, fine));
      NormValues gap = runs.distance(job, fine);
      Log.detail(
          () ->
              fine.label()
                  + ": "
                  + Numbers.scientific(gap.natural())
                  + " from the grid's own result");
      error = gap.times(UNCONFIRMED);
      boolean confirmed = Math.abs(gap.natural() - earlier) < 0.3 * earlier || jobs.size() == 1;
      if (!isRough() && smallEnough.test(error)) {
        break;
      }
      if (confirmed || smallEnough.test(error)) {
        error = refine(job, fine, gap, smallEnough);
        if (confirmed || smallEnough.test(error)) {
          break;
        }
      }
      earlier = gap.natural();
    }
    return error.atLeast(NoiseTail.of(jobs.get(0), runs.runner().environment()));
  }

  private boolean isNearEnough(Job job) {
    return holdsForce
        && (holdsInputs || spectrum.isSmoothUnsampled())
        && runs.make(List.of(job))
        && runs.solution(job).finished()
        && runs.isNearGridEnough(job);
  }

  /** About the least that {@link #error} will be, from its first two runs; or 0. */
  NormValues glance(Job first) {
    if (first.discretization().isLattice()) {
      return NormValues.ZERO;
    }
    near = isNearEnough(first);
    Job fine = nextTry(first);
    Job job = first.with(fine.clock());
    NormValues gap =
        holdsWaves(job, fine) && runs.make(List.of(job, fine))
            ? runs.distance(job, fine)
            : NormValues.UNKNOWN;
    return Double.isNaN(gap.natural()) ? NormValues.ZERO : gap;
  }

  /**
   * On the finer grid. Where stability sets the steps there, each try must still take smaller ones
   * than the one before.
   */
  Job nextTry(Job given) {
    Environment environment = runs.runner().environment();
    Job fine =
        ProblemAnalysis.stabilised(
            finer(
                given,
                spectrum.factorToHalve(),
                near && waveFactor <= 1 ? 1 : BEYOND_WAVES * waveFactor),
            environment);
    long before = compared.isEmpty() ? 0 : compared.get(1).clock().steps();
    return fine.clock().steps() > before
        ? fine
        : fine.with(ProblemAnalysis.of(given, environment).timeline().clock(2 * before));
  }

  /** The runs from which the latest error came: on the grid itself, and then on ever finer ones. */
  List<Job> compared() {
    return List.copyOf(compared);
  }

  /** A limit on the points may have kept the finer grid as blind as the job's own. */
  private boolean holdsWaves(Job job, Job fine) {
    List<Integer> own = job.discretization().points();
    return IntStream.range(0, own.size())
        .allMatch(axis -> fine.discretization().points().get(axis) >= waveFactor * own.get(axis));
  }

  /** Goes on to finer grids for as long as their own doubt is what keeps the error too large. */
  private NormValues refine(
      Job job, Job first, NormValues firstGap, Predicate<NormValues> smallEnough) {
    NormValues error = firstGap.times(UNCONFIRMED);
    NormValues before = firstGap;
    Job fine = first;
    for (int grids = 1; grids < MAX_GRIDS; grids++) {
      Job finer = finer(fine, 1, 1);
      if (!ProblemAnalysis.stabilised(finer, runs.runner().environment()).equals(finer)
          || !runs.make(List.of(finer))
          || !runs.solution(finer).finished()) {
        break;
      }
      compared.add(finer);
      NormValues gap = runs.distance(fine, finer);
      NormValues distance = runs.distance(job, finer).times(ALIASING);
      error = distance.plus(RichardsonError.of(gap, before, MAX_GAIN, isRough()));
      Log.detail(
          () -> finer.label() + ": " + Numbers.scientific(gap.natural()) + " from the grid before");
      if (smallEnough.test(error) || !smallEnough.test(distance.times(0.5))) {
        break;
      }
      before = gap;
      fine = finer;
    }
    return error;
  }

  /**
   * The same steps on two coarser grids, which share few points with the job's own. Where they are
   * moved to fast counts, the first gap widens and the second narrows, which can only add doubt.
   */
  static List<Job> coarser(Job job) {
    Discretization grid = job.discretization();
    Discretization first = grid.scaled(COARSER);
    Discretization second = grid.scaled(COARSER * COARSER);
    boolean slower =
        Transforms.isFast(grid) && !(Transforms.isFast(first) && Transforms.isFast(second));
    if (slower && Collections.min(grid.points()) >= FEWEST_MOVED) {
      first = Transforms.fastBelow(first);
      second = Transforms.fastAbove(first.scaled(COARSER));
    }
    return List.of(job.with(first), job.with(second));
  }

  /**
   * The error of a reference's grid. Coarser grids tell it cheaply, if they too see all of the
   * inputs.
   */
  static NormValues ofReference(Job job, ProblemAnalysis analysis, WitnessRuns runs) {
    if (job.discretization().isLattice()) {
      return NormValues.ZERO;
    }
    List<Job> coarser = coarser(job);
    InputSpectrum spectrum = analysis.spectrum(coarser.get(1).discretization());
    boolean blind =
        (spectrum.isMissedBy(1e-10) && spectrum.factorToHalve() > 4)
            || spectrum.factorForWaves(1) > 1;
    if (blind || coarser.get(0).equals(coarser.get(1))) {
      return new GridCheck(analysis.spectrum(job.discretization()), 1e-10, runs)
          .error(List.of(job), error -> false);
    }
    return runs.make(coarser)
        ? RichardsonError.of(
                runs.distance(job, coarser.get(0)),
                runs.distance(coarser.get(0), coarser.get(1)),
                MAX_GAIN,
                false)
            .atLeast(NoiseTail.of(job, runs.runner().environment()))
        : NormValues.UNKNOWN;
  }
}
