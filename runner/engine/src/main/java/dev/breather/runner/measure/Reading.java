package dev.breather.runner.measure;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * A number as one run gives it.
 *
 * @param value NaN if it is empty
 * @param doubt how far it may be off if the steps were exact; infinite if that is not known
 * @param gaps for each comparison that it rests on, how near that came to deciding otherwise;
 *     negative if that is within the doubt
 * @param remark what a user should know of it, or an empty string
 */
public record Reading(double value, double doubt, List<Double> gaps, String remark) {
  public static Reading of(double value, double doubt) {
    return new Reading(value, doubt, List.of(), "");
  }

  static Reading empty(String why) {
    return new Reading(Double.NaN, 0, List.of(), why);
  }

  Reading with(String other) {
    return new Reading(value, doubt, gaps, other);
  }

  void write(Encoder out) throws IOException {
    out.number(value);
    out.number(doubt);
    out.array(gaps.stream().mapToDouble(Double::doubleValue).toArray());
    out.text(remark);
  }

  static Reading read(Decoder in) throws IOException {
    return new Reading(
        in.number(), in.number(), Arrays.stream(in.array()).boxed().toList(), in.text());
  }
}
