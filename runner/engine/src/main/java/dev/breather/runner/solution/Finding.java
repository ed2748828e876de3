package dev.breather.runner.solution;

import dev.breather.runner.observe.Balance;
import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.simulation.Sample;
import java.util.ArrayList;
import java.util.List;

/** Something that makes a finished solution doubtful. */
public sealed interface Finding {
  /** More accurate runs have no result, or the solution is chaotic. */
  record Untrusted(String cause) implements Finding {}

  /** The step leaves a notable error, beside the solution's size. */
  record ErrorInTime(double error, double size) implements Finding {}

  /** The grid does. */
  record ErrorInSpace(double error, double size) implements Finding {}

  /** The energy is far from where it should be. */
  record EnergyStrayed(Balance balance) implements Finding {}

  /** The highest wavenumbers hold too large a share of the solution at some time. */
  record SpectralTail(Sample share) implements Finding {}

  /** They do, and the step is the cause unless there is a {@link TailOfReference} too. */
  record TailFromStep(Sample share) implements Finding {}

  /** An accurate solution on this grid has such a tail, so that the step cannot be the cause. */
  record TailOfReference(Sample share) implements Finding {}

  /** The force or the initial data vary between the grid points. */
  record InputsMissed() implements Finding {}

  /** All that a run's own diagnostics and the estimate of its error show. */
  static List<Finding> of(Diagnostics diagnostics, ErrorEstimate estimate) {
    List<Finding> findings = new ArrayList<>();
    double limit = ErrorEstimate.NOTABLE_SHARE * estimate.solution();
    boolean measured = estimate.isMeasured();
    if (measured ? estimate.isChaotic() : estimate.verdict() == ErrorEstimate.Verdict.NOT_REACHED) {
      findings.add(new Untrusted(estimate.remark()));
    } else if ((measured ? estimate.total() : estimate.time()) > limit) {
      if (estimate.time() > limit || !(estimate.space() > estimate.time())) {
        findings.add(new ErrorInTime(estimate.time(), estimate.solution()));
      }
      if (estimate.space() > limit || estimate.space() > estimate.time()) {
        findings.add(new ErrorInSpace(estimate.space(), estimate.solution()));
      }
    }
    diagnostics.strayed().map(EnergyStrayed::new).ifPresent(findings::add);
    if (diagnostics.tail().value() > Spectrum.MAX_TAIL) {
      findings.add(new SpectralTail(diagnostics.tail()));
      // The error in space must clear the grid too, since the witness is seen at few times.
      double unexplained =
          Math.min(estimate.time(), diagnostics.tail().value() * estimate.solution());
      if (estimate.space() < unexplained / 10 && !estimate.isChaotic()) {
        findings.add(new TailFromStep(diagnostics.tail()));
      }
    }
    return findings;
  }
}
