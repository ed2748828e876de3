package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;

/** highest(f) or lowest(f). */
final class ExtremeTally implements Tally {
  private final Signal signal;
  private final Window window;
  private final double sign;
  private final boolean skipsGaps;

  /**
   * Of f times the sign: the highest value, and the least and the most that the true one can be.
   */
  private double best = Double.NEGATIVE_INFINITY;

  private double floor = Double.NEGATIVE_INFINITY;
  private double ceiling = Double.NEGATIVE_INFINITY;

  ExtremeTally(Signal signal, Window window, double sign, boolean skipsGaps) {
    this.signal = signal;
    this.window = window;
    this.sign = sign;
    this.skipsGaps = skipsGaps;
  }

  @Override
  public boolean needs(Block block) {
    return window.overlaps(block)
        && !Double.isNaN(best)
        && !signal.isSettled(block)
        && (sign > 0
            ? signal.mayReach(block, best, Double.POSITIVE_INFINITY)
            : signal.mayReach(block, Double.NEGATIVE_INFINITY, -best));
  }

  @Override
  public void add(Block block) {
    for (Arc arc : window.arcs(signal, block)) {
      if (arc.isEmpty()) {
        best = skipsGaps ? best : Double.NaN;
      } else if (sign * arc.series()[0] + Chebyshev.swing(arc.series()) + arc.doubt() > best) {
        for (double place : arc.turningPoints()) {
          double value = sign * arc.at(place);
          best = Math.max(best, value);
          floor = Math.max(floor, value - arc.doubt());
          ceiling = Math.max(ceiling, value + arc.doubt());
        }
      }
    }
  }

  @Override
  public boolean isDone(double time) {
    return time >= window.to();
  }

  @Override
  public Reading result() {
    return Double.isFinite(best)
        ? Reading.of(sign * best, Math.max(ceiling - best, best - floor))
        : Reading.empty(GAP);
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.array(new double[] {best, floor, ceiling});
  }

  @Override
  public void restore(Decoder in) throws IOException {
    double[] saved = in.array();
    best = saved[0];
    floor = saved[1];
    ceiling = saved[2];
  }
}
