package dev.breather.runner.simulation;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A number at a time. */
public record Sample(double time, double value) {
  public static void write(List<Sample> samples, Encoder out) throws IOException {
    out.whole(2L * samples.size());
    for (Sample sample : samples) {
      out.number(sample.time);
      out.number(sample.value);
    }
  }

  public static List<Sample> read(Decoder in) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (int i = in.count() / 2; i > 0; i--) {
      samples.add(new Sample(in.number(), in.number()));
    }
    return samples;
  }
}
