package dev.breather.runner.accuracy;

/** The error of the finest of three runs, from the gaps between them. */
final class RichardsonError {
  static final double MIN_SHARE = 0.15;
  private static final double MAX_SHARE = 4;

  private RichardsonError() {}

  /**
   * If each gap is r times the one before, the error is r/(1 − r) times the last gap. This takes
   * twice that, and at least {@link #MIN_SHARE} of the gap.
   *
   * @param gap between the finest two
   * @param before between the coarsest two
   * @param maxGain a gap that shrinks more than this many times is two runs agreeing by chance
   * @param erratic whether errors may fall unevenly, so that no rate can be trusted
   */
  static NormValues of(NormValues gap, NormValues before, double maxGain, boolean erratic) {
    return gap.with(before, (latest, earlier) -> of(latest, earlier, maxGain, erratic));
  }

  /** The same for one number. */
  static double of(double gap, double before, double maxGain, boolean erratic) {
    double last = Math.max(gap, before / maxGain);
    double ratio = last / before;
    double share =
        ratio < 1 ? Math.min(MAX_SHARE, Math.max(MIN_SHARE, 2 * ratio / (1 - ratio))) : MAX_SHARE;
    return erratic ? Math.max(Math.max(2, share) * last, before / 2) : share * last;
  }
}
