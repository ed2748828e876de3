package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.PLACES;
import static dev.breather.spectral.batch.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The passes of a {@link RealFft}. A split takes the DFT of the next r listed vectors, which are
 * real. It leaves the real results in the first places and the complex ones in the pairs of places
 * after them, each turned back by the root at its own index. A merge is the transpose.
 */
final class RealRadices {
  private RealRadices() {}

  static void split3(double[] x, int start, int[] places, double[] roots) {
    DoubleVector cosThird = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_THIRD);
    DoubleVector sinThird = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_THIRD);
    for (int i = 0; i < places.length - 2; i += 3) {
      int real = start + places[i];
      int row = (start + places[i + 1]) & PLACES;
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[i + 1]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[i + 2]);
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, real);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, row);
      DoubleVector c = DoubleVector.fromArray(SPECIES, x, row + LANES);
      DoubleVector sum = b.add(c);
      DoubleVector re = sum.fma(cosThird, a);
      DoubleVector im = c.sub(b).mul(sinThird);
      a.add(sum).intoArray(x, real);
      re.fma(cos, im.mul(sin)).intoArray(x, row);
      im.mul(cos).sub(re.mul(sin)).intoArray(x, row + LANES);
    }
  }

  static void merge3(double[] x, int start, int[] places, double[] roots) {
    DoubleVector cosThird = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_THIRD);
    DoubleVector sinThird = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_THIRD);
    for (int i = 0; i < places.length - 2; i += 3) {
      int real = start + places[i];
      int row = (start + places[i + 1]) & PLACES;
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[i + 1]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[i + 2]);
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, real);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, row);
      DoubleVector c = DoubleVector.fromArray(SPECIES, x, row + LANES);
      DoubleVector re = b.mul(cos).sub(c.mul(sin));
      DoubleVector even = re.fma(cosThird, a);
      DoubleVector odd = b.fma(sin, c.mul(cos)).mul(sinThird);
      a.add(re).intoArray(x, real);
      even.sub(odd).intoArray(x, row);
      even.add(odd).intoArray(x, row + LANES);
    }
  }

  /** The two real results are sums, so they are values of a line of half the length. */
  static void split4(double[] x, int start, int[] places, double[] roots) {
    for (int i = 0; i < places.length - 3; i += 4) {
      int first = start + places[i];
      int second = start + places[i + 1];
      int row = (start + places[i + 2]) & PLACES;
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[i + 2]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[i + 3]);
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, first);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, second);
      DoubleVector c = DoubleVector.fromArray(SPECIES, x, row);
      DoubleVector d = DoubleVector.fromArray(SPECIES, x, row + LANES);
      DoubleVector re = a.sub(c);
      DoubleVector im = d.sub(b);
      a.add(c).intoArray(x, first);
      b.add(d).intoArray(x, second);
      re.fma(cos, im.mul(sin)).intoArray(x, row);
      im.mul(cos).sub(re.mul(sin)).intoArray(x, row + LANES);
    }
  }

  static void merge4(double[] x, int start, int[] places, double[] roots) {
    for (int i = 0; i < places.length - 3; i += 4) {
      int first = start + places[i];
      int second = start + places[i + 1];
      int row = (start + places[i + 2]) & PLACES;
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[i + 2]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[i + 3]);
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, first);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, second);
      DoubleVector c = DoubleVector.fromArray(SPECIES, x, row);
      DoubleVector d = DoubleVector.fromArray(SPECIES, x, row + LANES);
      DoubleVector re = c.mul(cos).sub(d.mul(sin));
      DoubleVector im = c.fma(sin, d.mul(cos));
      a.add(re).intoArray(x, first);
      b.sub(im).intoArray(x, second);
      a.sub(re).intoArray(x, row);
      b.add(im).intoArray(x, row + LANES);
    }
  }

  static void split5(double[] x, int start, int[] places, double[] roots) {
    DoubleVector cosFifth = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_FIFTH);
    DoubleVector sinFifth = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_FIFTH);
    DoubleVector cosTwoFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_TWO_FIFTHS);
    DoubleVector sinTwoFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_TWO_FIFTHS);
    DoubleVector sinFourFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_FOUR_FIFTHS);
    for (int i = 0; i < places.length - 4; i += 5) {
      int real = start + places[i];
      int first = (start + places[i + 1]) & PLACES;
      int second = (start + places[i + 3]) & PLACES;
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, real);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, first);
      DoubleVector c = DoubleVector.fromArray(SPECIES, x, first + LANES);
      DoubleVector d = DoubleVector.fromArray(SPECIES, x, second);
      DoubleVector f = DoubleVector.fromArray(SPECIES, x, second + LANES);
      DoubleVector outer = b.add(f);
      DoubleVector inner = c.add(d);
      DoubleVector outerOdd = f.sub(b);
      DoubleVector innerOdd = d.sub(c);
      a.add(outer.add(inner)).intoArray(x, real);
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[i + 1]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[i + 2]);
      DoubleVector re = outer.fma(cosFifth, inner.fma(cosTwoFifths, a));
      DoubleVector im = outerOdd.fma(sinFifth, innerOdd.mul(sinTwoFifths));
      re.fma(cos, im.mul(sin)).intoArray(x, first);
      im.mul(cos).sub(re.mul(sin)).intoArray(x, first + LANES);
      cos = DoubleVector.broadcast(SPECIES, roots[i + 3]);
      sin = DoubleVector.broadcast(SPECIES, roots[i + 4]);
      re = outer.fma(cosTwoFifths, inner.fma(cosFifth, a));
      im = outerOdd.fma(sinTwoFifths, innerOdd.mul(sinFourFifths));
      re.fma(cos, im.mul(sin)).intoArray(x, second);
      im.mul(cos).sub(re.mul(sin)).intoArray(x, second + LANES);
    }
  }

  static void merge5(double[] x, int start, int[] places, double[] roots) {
    DoubleVector cosFifth = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_FIFTH);
    DoubleVector sinFifth = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_FIFTH);
    DoubleVector cosTwoFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_TWO_FIFTHS);
    DoubleVector sinTwoFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_TWO_FIFTHS);
    DoubleVector sinFourFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_FOUR_FIFTHS);
    for (int i = 0; i < places.length - 4; i += 5) {
      int real = start + places[i];
      int first = (start + places[i + 1]) & PLACES;
      int second = (start + places[i + 3]) & PLACES;
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, real);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, first);
      DoubleVector c = DoubleVector.fromArray(SPECIES, x, first + LANES);
      DoubleVector d = DoubleVector.fromArray(SPECIES, x, second);
      DoubleVector f = DoubleVector.fromArray(SPECIES, x, second + LANES);
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[i + 1]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[i + 2]);
      DoubleVector firstRe = b.mul(cos).sub(c.mul(sin));
      DoubleVector firstIm = b.fma(sin, c.mul(cos));
      cos = DoubleVector.broadcast(SPECIES, roots[i + 3]);
      sin = DoubleVector.broadcast(SPECIES, roots[i + 4]);
      DoubleVector secondRe = d.mul(cos).sub(f.mul(sin));
      DoubleVector secondIm = d.fma(sin, f.mul(cos));
      a.add(firstRe.add(secondRe)).intoArray(x, real);
      DoubleVector even = firstRe.fma(cosFifth, secondRe.fma(cosTwoFifths, a));
      DoubleVector odd = firstIm.fma(sinFifth, secondIm.mul(sinTwoFifths));
      even.sub(odd).intoArray(x, first);
      even.add(odd).intoArray(x, second + LANES);
      even = firstRe.fma(cosTwoFifths, secondRe.fma(cosFifth, a));
      odd = firstIm.fma(sinTwoFifths, secondIm.mul(sinFourFifths));
      even.sub(odd).intoArray(x, first + LANES);
      even.add(odd).intoArray(x, second);
    }
  }
}
