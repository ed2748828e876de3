package dev.breather.runner.scan;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import java.io.IOException;

/**
 * What a cell's own run shows of how hard it was. A sign that is not known is NaN.
 *
 * @param tail the largest share of the solution that the highest wavenumbers held
 * @param size the largest energy of the waves alone
 * @param angle the step times the highest frequency
 * @param strayed whether the energy went far from where it should be
 */
record Signs(double drift, double tail, double size, double angle, boolean strayed) {
  static final Signs UNKNOWN = new Signs(Double.NaN, Double.NaN, Double.NaN, Double.NaN, false);

  void write(Encoder out) throws IOException {
    out.number(drift);
    out.number(tail);
    out.number(size);
    out.number(angle);
    out.whole(strayed ? 1 : 0);
  }

  static Signs read(Decoder in) throws IOException {
    return new Signs(in.number(), in.number(), in.number(), in.number(), in.whole() == 1);
  }
}
