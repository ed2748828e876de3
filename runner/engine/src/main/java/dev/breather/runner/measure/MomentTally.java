package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;

/** average(f), or slope(f), which is 12 ∫ (t − middle) f dt / length³. */
final class MomentTally implements Tally {
  private final Signal signal;
  private final Window window;
  private final boolean isSlope;
  private final boolean skipsGaps;

  /** The first value. Sums are taken from it, so that a large level costs no digits. */
  private double level = Double.NaN;

  private double sum;
  private double covered;
  private double doubt;

  MomentTally(Signal signal, Window window, boolean isSlope, boolean skipsGaps) {
    this.signal = signal;
    this.window = window;
    this.isSlope = isSlope;
    this.skipsGaps = skipsGaps;
  }

  /** The means that every scan takes unasked do not pay for locating corners. */
  @Override
  public boolean needs(Block block) {
    return window.overlaps(block)
        && !Double.isNaN(sum)
        && !signal.isSettled(block)
        && !(skipsGaps && signal.isCornered(block) && block.isFine);
  }

  @Override
  public void add(Block block) {
    for (Arc arc : window.arcs(signal, block)) {
      if (arc.isEmpty()) {
        sum = skipsGaps ? sum : Double.NaN;
        continue;
      }
      level = Double.isNaN(level) ? arc.mean() : level;
      double offset = (arc.from() - window.from()) + (arc.length() - window.length()) / 2;
      double mean = arc.mean() - level;
      sum += arc.length() * (isSlope ? offset * mean + arc.length() / 2 * arc.moment() : mean);
      doubt += arc.length() * arc.doubt() * (isSlope ? Math.abs(offset) + arc.length() / 4 : 1);
      covered += arc.length();
    }
  }

  @Override
  public boolean isDone(double time) {
    return time >= window.to();
  }

  @Override
  public Reading result() {
    double weight = isSlope ? 12 / covered / covered / covered : 1 / covered;
    double value = weight * sum + (isSlope ? 0 : level);
    return Double.isNaN(value) ? Reading.empty(GAP) : Reading.of(value, weight * doubt);
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.array(new double[] {level, sum, covered, doubt});
  }

  @Override
  public void restore(Decoder in) throws IOException {
    double[] saved = in.array();
    level = saved[0];
    sum = saved[1];
    covered = saved[2];
    doubt = saved[3];
  }
}
