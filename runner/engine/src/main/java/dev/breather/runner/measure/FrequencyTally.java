package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * frequency(f). It keeps the course of f over the window, since the samples that it takes depend on
 * all of it.
 */
final class FrequencyTally implements Tally {
  /** Some 10 MB, and tens of thousands of periods. */
  private static final int MAX_ARCS = 1 << 16;

  private static final int MIN_SAMPLES = 256;
  private static final int MAX_SAMPLES = 1 << 21;

  /** Terms below this share of an arc's swing ask for no samples of their own. */
  private static final double FAINT = 1e-3;

  private final Signal signal;
  private final Window window;
  private final Environment environment;
  private final List<Arc> arcs = new ArrayList<>();

  FrequencyTally(Signal signal, Window window, Environment environment) {
    this.signal = signal;
    this.window = window;
    this.environment = environment;
  }

  @Override
  public boolean needs(Block block) {
    return window.overlaps(block)
        && arcs.size() < MAX_ARCS
        && !signal.isSettled(block)
        && !(signal.isCornered(block) && block.isFine);
  }

  @Override
  public void add(Block block) {
    if (arcs.size() < MAX_ARCS) {
      arcs.addAll(window.arcs(signal, block));
    }
  }

  @Override
  public boolean isDone(double time) {
    return time >= window.to();
  }

  @Override
  public Reading result() {
    if (arcs.isEmpty() || arcs.stream().anyMatch(Arc::isEmpty)) {
      return Reading.empty(GAP);
    }
    double length = arcs.get(arcs.size() - 1).to() - window.from();
    long wanted = 3 * arcs.stream().mapToLong(FrequencyTally::degree).sum();
    double[] samples =
        new double
            [2
                * Integer.highestOneBit(
                    (int) Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, wanted)) - 1)];
    int index = 0;
    double noise = 0;
    for (int j = 0; j < samples.length; j++) {
      double time = window.from() + length * (j + 0.5) / samples.length;
      while (arcs.get(index).to() < time && index + 1 < arcs.size()) {
        index++;
      }
      Arc arc = arcs.get(index);
      samples[j] = arc.at(2 * (time - arc.from()) / arc.length() - 1);
      noise += arc.doubt() / samples.length;
    }
    Reading found = new StrongestOscillation(samples, environment).frequency(noise);
    return length < window.length()
        ? new Reading(
            found.value() / length,
            Double.POSITIVE_INFINITY,
            List.of(),
            "its window is too long to keep, so it is that up to t = "
                + Numbers.brief(window.from() + length)
                + "; give a shorter window")
        : new Reading(found.value() / length, found.doubt() / length, List.of(), found.remark());
  }

  private static int degree(Arc arc) {
    int degree = arc.series().length - 1;
    double faint = FAINT * Chebyshev.swing(arc.series()) + arc.doubt();
    while (degree > 1 && Math.abs(arc.series()[degree]) <= faint) {
      degree--;
    }
    return degree;
  }

  @Override
  public void save(Encoder out) throws IOException {
    out.whole(arcs.size());
    for (Arc arc : arcs) {
      out.number(arc.from());
      out.number(arc.to());
      out.array(arc.series());
      out.number(arc.doubt());
    }
  }

  @Override
  public void restore(Decoder in) throws IOException {
    for (int i = in.count(); i > 0; i--) {
      arcs.add(new Arc(in.number(), in.number(), in.array(), in.number()));
    }
  }
}
