package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;

/** value(f, t0). */
final class ValueTally implements Tally {
  private final Signal signal;
  private final double time;
  private Reading found = Reading.empty(GAP);

  ValueTally(Signal signal, double time) {
    this.signal = signal;
    this.time = time;
  }

  @Override
  public boolean needs(Block block) {
    return block.from < time && time < block.to && !signal.isSettled(block);
  }

  @Override
  public void add(Block block) {
    if (block.from <= time && time <= block.to && !Double.isNaN(signal.at(block, time))) {
      found = Reading.of(signal.at(block, time), signal.doubt(block, time));
    }
  }

  @Override
  public boolean isDone(double reached) {
    return reached >= time;
  }

  @Override
  public Reading result() {
    return found;
  }

  @Override
  public void save(Encoder out) throws IOException {
    found.write(out);
  }

  @Override
  public void restore(Decoder in) throws IOException {
    found = Reading.read(in);
  }
}
