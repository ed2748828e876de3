package dev.breather.spectral.legendre;

import dev.breather.api.Axis;
import dev.breather.api.Wall;
import dev.breather.spectral.plain.LineOperation;
import dev.breather.spectral.plain.LineTransform;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The dense transform from values at the Lobatto points to the amplitudes of the modes. */
public final class LegendreLine implements LineTransform {
  private final Axis axis;

  private final Modes modes;
  private final int points;
  private final double half;
  private final double[] buffer;

  /** The number of odd modes that are kept apart, each with a pair of mirrored points. */
  private final int pairs;

  public LegendreLine(Axis axis, Wall lower, Wall upper) {
    this(axis, Modes.of(axis.points(), WallPair.of(lower, upper, axis.length())));
  }

  private LegendreLine(Axis axis, Modes modes) {
    this.axis = axis;

    this.modes = modes;
    points = axis.points();
    half = axis.length() / 2;
    pairs = modes.second().size;
    buffer = new double[points + Matrix.OVERHANG];
  }

  @Override
  public LineTransform forThread() {
    return new LegendreLine(axis, modes);
  }

  @Override
  public int points() {
    return points;
  }

  /** Measured from the nearer wall, so that a point on a wall has exactly its position. */
  @Override
  public double coordinate(int point) {
    double node = modes.rule().node(point);
    return node < 0 ? axis.lower() + half * (1 + node) : axis.upper() - half * (1 - node);
  }

  @Override
  public void forward(double[] line) {
    int odd = points - pairs;
    for (int j = 0; j < pairs; j++) {
      double image = line[points - 1 - j];
      buffer[j] = line[j] - image;
      line[j] += image;
    }
    System.arraycopy(buffer, 0, line, odd, pairs);
    modes.first().toCoefficients.multiply(line, 0, buffer, 0);
    modes.second().toCoefficients.multiply(line, odd, buffer, odd);
    System.arraycopy(buffer, 0, line, 0, points);
  }

  @Override
  public void inverse(double[] line) {
    int odd = points - pairs;
    modes.first().toValues.multiply(line, 0, buffer, 0);
    modes.second().toValues.multiply(line, odd, buffer, odd);
    System.arraycopy(buffer, pairs, line, pairs, odd - pairs);
    for (int j = 0; j < pairs; j++) {
      line[j] = buffer[j] + buffer[odd + j];
      line[points - 1 - j] = buffer[j] - buffer[odd + j];
    }
  }

  @Override
  public double eigenvalue(int slot) {
    return modes.eigenvalue(slot) / (half * half);
  }

  @Override
  public double wavenumber(int slot) {
    return Math.sqrt(Math.max(0, eigenvalue(slot)));
  }

  @Override
  public double weight(int slot) {
    return 1;
  }

  @Override
  public Optional<double[]> quadrature() {
    return Optional.of(IntStream.range(0, points).mapToDouble(modes.rule()::openShare).toArray());
  }

  @Override
  public Optional<double[]> innerProduct() {
    return Optional.of(IntStream.range(0, points).mapToDouble(modes.rule()::share).toArray());
  }

  @Override
  public Supplier<LineOperation> transferTo(int count) {
    Matrix matrix = modes.rule().transferTo(new Lobatto(count, modes.ends()));
    return () -> matrix.operation(count);
  }

  @Override
  public Supplier<LineOperation> derivative() {
    Matrix matrix = modes.rule().derivative(half);
    return () -> matrix.operation(points);
  }

  @Override
  public double[] weightsAt(double position, int order) {
    double x = (position - axis.lower()) / half - 1;
    return order == 0
        ? modes.rule().valueWeights(x)
        : Arrays.stream(modes.rule().slopeWeights(x)).map(weight -> weight / half).toArray();
  }

  @Override
  public String engine() {
    return "dense matrices";
  }
}
