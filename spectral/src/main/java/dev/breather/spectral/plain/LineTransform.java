package dev.breather.spectral.plain;

import java.util.Optional;
import java.util.function.Supplier;

/** A real transform along one axis, whose functions make the second derivative diagonal. */
public interface LineTransform {
  int points();

  double coordinate(int point);

  void forward(double[] line);

  void inverse(double[] line);

  double wavenumber(int slot);

  /** Of −d²/dx². */
  default double eigenvalue(int slot) {
    double wavenumber = wavenumber(slot);
    return wavenumber * wavenumber;
  }

  /** The mean square, over the grid, of the function in this slot. */
  double weight(int slot);

  /** As {@link dev.breather.api.Basis#quadrature}. */
  default Optional<double[]> quadrature() {
    return Optional.empty();
  }

  /** As {@link dev.breather.api.Basis#innerProduct}. */
  default Optional<double[]> innerProduct() {
    return Optional.empty();
  }

  /** The same transform for one more thread. One without buffers can be shared. */
  default LineTransform forThread() {
    return this;
  }

  /** Gives each thread the way to the values on another count of points. */
  Supplier<LineOperation> transferTo(int points);

  /** Gives each thread the way to the derivative's values. */
  Supplier<LineOperation> derivative();

  /** As {@link dev.breather.api.Calculus#weightsAt}. */
  double[] weightsAt(double position, int order);

  /** What does the work, for --verbose. */
  String engine();
}
