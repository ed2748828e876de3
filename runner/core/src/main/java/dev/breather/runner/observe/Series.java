package dev.breather.runner.observe;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The samples of a run's observables. NaN stands where one has no value. */
public final class Series {
  public static final Series EMPTY = new Series(List.of(), new double[0], List.of());

  private static final long FORMAT = 1;

  private final List<String> names;
  private final double[] times;
  private final List<double[]> columns;

  /** Takes the arrays over. There is a column for each name, as long as the times. */
  public Series(List<String> names, double[] times, List<double[]> columns) {
    this.names = List.copyOf(names);
    this.times = times;
    this.columns = List.copyOf(columns);
  }

  public List<String> names() {
    return names;
  }

  /** The number of samples. */
  public int size() {
    return times.length;
  }

  /** Its own array, in increasing order, which must not be changed. */
  public double[] times() {
    return times;
  }

  /** Its own array, which must not be changed. */
  public double[] values(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          Words.quote(name)
              + " is not under observe"
              + (names.isEmpty() ? ", which is empty" : "; " + Words.suggest(name, names)));
    }
    return columns.get(index);
  }

  /** The last sample. */
  public double end(String name) {
    return size() == 0 ? Double.NaN : values(name)[size() - 1];
  }

  /** Of the samples that have a value. */
  public double min(String name) {
    return -largest(values(name), -1);
  }

  /** Of the samples that have a value. */
  public double max(String name) {
    return largest(values(name), 1);
  }

  private static double largest(double[] values, double sign) {
    double largest = Double.NaN;
    for (double value : values) {
      if (sign * value > largest || Double.isNaN(largest)) {
        largest = sign * value;
      }
    }
    return largest;
  }

  /**
   * The mean over time by the trapezoidal rule, over the intervals that have a value at both ends.
   * Without any such, it is the plain mean of the values.
   */
  public double mean(String name) {
    double[] values = values(name);
    double area = 0;
    double span = 0;
    for (int i = 1; i < values.length; i++) {
      double height = (values[i - 1] + values[i]) / 2;
      if (!Double.isNaN(height)) {
        area += height * (times[i] - times[i - 1]);
        span += times[i] - times[i - 1];
      }
    }
    return span > 0
        ? area / span
        : Arrays.stream(values).filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }

  public void write(Encoder out) throws IOException {
    out.whole(FORMAT);
    out.array(times);
    out.whole(names.size());
    for (int i = 0; i < names.size(); i++) {
      out.text(names.get(i));
      out.array(columns.get(i));
    }
  }

  public static Series read(Decoder in) throws IOException {
    in.requireFormat(FORMAT, "a stored cell's series");
    double[] times = in.array();
    List<String> names = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      names.add(in.text());
      double[] column = new double[times.length];
      in.array(column);
      columns.add(column);
    }
    return new Series(names, times, columns);
  }
}
