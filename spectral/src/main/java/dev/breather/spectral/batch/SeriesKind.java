package dev.breather.spectral.batch;

import dev.breather.spectral.plain.FourierLine;
import dev.breather.spectral.plain.LineTransform;
import dev.breather.spectral.plain.WallLine;
import java.util.Optional;

/**
 * The kinds of series, each as a real DFT with something before and after it.
 *
 * <p>A cosine series is the DFT of the even points followed by the odd ones backwards, with
 * harmonic k turned by k/4n of a turn (Makhoul's method). A sine series is a cosine series of
 * values with alternating signs, read backwards.
 */
enum SeriesKind {
  FOURIER,
  COSINE,
  SINE;

  static Optional<SeriesKind> of(LineTransform line) {
    if (line instanceof WallLine walls) {
      return Optional.of(walls.isSine() ? SINE : COSINE);
    }
    return line instanceof FourierLine ? Optional.of(FOURIER) : Optional.empty();
  }

  /** The point that has this place in the DFT's input. */
  int point(int place, int points) {
    if (this == FOURIER) {
      return place;
    }
    return place <= (points - 1) / 2 ? 2 * place : 2 * (points - 1 - place) + 1;
  }

  /** Harmonic k is turned back by k times this many quarters of 1/n of a turn, for this place. */
  long quarterSteps(int place) {
    return 4L * place + (this == FOURIER ? 0 : 1);
  }

  int sign(int point) {
    return this == SINE && point % 2 == 1 ? -1 : 1;
  }

  /** From the real and imaginary part of a harmonic to its two coefficients, and back. */
  Symmetric matrix(int harmonic, int points) {
    if (this == FOURIER) {
      return Symmetric.IDENTITY;
    }
    return Symmetric.reflection(harmonic, 4L * points);
  }

  /** Harmonics 0 and n/2 of a real line are real, and have only a first coefficient. */
  static boolean isReal(int harmonic, int points) {
    return harmonic == 0 || harmonic == points - harmonic;
  }

  /** Whether the harmonic's wave is ±1 at every point. All others have the mean square ½. */
  boolean isFull(int harmonic, int points) {
    return this == FOURIER ? isReal(harmonic, points) : harmonic == 0;
  }

  /**
   * The slot that the plain transforms give to a harmonic's first (0) or second (1) coefficient.
   */
  int slot(int harmonic, int part, int points) {
    if (this == FOURIER) {
      int slot = 2 * Math.min(harmonic, points - harmonic) + part;
      return slot == points ? 1 : slot;
    }
    int mode = part == 0 ? harmonic : points - harmonic;
    return this == COSINE ? mode : points - 1 - mode;
  }
}
