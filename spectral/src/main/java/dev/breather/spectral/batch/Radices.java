package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.SPECIES;
import static dev.breather.spectral.batch.Turns.COS_FIFTH;
import static dev.breather.spectral.batch.Turns.COS_TWO_FIFTHS;
import static dev.breather.spectral.batch.Turns.SIN_FIFTH;
import static dev.breather.spectral.batch.Turns.SIN_THIRD;
import static dev.breather.spectral.batch.Turns.SIN_TWO_FIFTHS;

import jdk.incubator.vector.DoubleVector;

/**
 * The passes of a {@link PanelFft}. A butterfly takes r rows that lie e apart, multiplies row t by
 * ρᵗ, and takes their DFT. Each pair in {@code steps} is the place of a butterfly's first row, and
 * that of its powers of ρ.
 *
 * <p>Each pass is one flat loop with few whole numbers in it. With more, the JIT runs out of
 * registers for them.
 */
final class Radices {
  private Radices() {}

  static void radix2(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[root]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[root + 1]);
      DoubleVector re = DoubleVector.fromArray(SPECIES, x, j + e);
      DoubleVector im = DoubleVector.fromArray(SPECIES, x, j + e + LANES);
      DoubleVector bRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector bIm = re.fma(sin, im.mul(cos));
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, j);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, j + LANES);
      aRe.add(bRe).intoArray(x, j);
      aIm.add(bIm).intoArray(x, j + LANES);
      aRe.sub(bRe).intoArray(x, j + e);
      aIm.sub(bIm).intoArray(x, j + e + LANES);
    }
  }

  static void radix3(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[root]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[root + 1]);
      DoubleVector re = DoubleVector.fromArray(SPECIES, x, j + e);
      DoubleVector im = DoubleVector.fromArray(SPECIES, x, j + e + LANES);
      DoubleVector bRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector bIm = re.fma(sin, im.mul(cos));
      cos = DoubleVector.broadcast(SPECIES, roots[root + 2]);
      sin = DoubleVector.broadcast(SPECIES, roots[root + 3]);
      re = DoubleVector.fromArray(SPECIES, x, j + 2 * e);
      im = DoubleVector.fromArray(SPECIES, x, j + 2 * e + LANES);
      DoubleVector cRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector cIm = re.fma(sin, im.mul(cos));
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, j);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, j + LANES);
      DoubleVector sumRe = bRe.add(cRe);
      DoubleVector sumIm = bIm.add(cIm);
      aRe.add(sumRe).intoArray(x, j);
      aIm.add(sumIm).intoArray(x, j + LANES);
      cos = DoubleVector.broadcast(SPECIES, -0.5);
      sin = DoubleVector.broadcast(SPECIES, SIN_THIRD);
      DoubleVector evenRe = sumRe.fma(cos, aRe);
      DoubleVector evenIm = sumIm.fma(cos, aIm);
      DoubleVector oddRe = bIm.sub(cIm).mul(sin);
      DoubleVector oddIm = cRe.sub(bRe).mul(sin);
      evenRe.add(oddRe).intoArray(x, j + e);
      evenIm.add(oddIm).intoArray(x, j + e + LANES);
      evenRe.sub(oddRe).intoArray(x, j + 2 * e);
      evenIm.sub(oddIm).intoArray(x, j + 2 * e + LANES);
    }
  }

  static void radix4(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[root]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[root + 1]);
      DoubleVector re = DoubleVector.fromArray(SPECIES, x, j + e);
      DoubleVector im = DoubleVector.fromArray(SPECIES, x, j + e + LANES);
      DoubleVector bRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector bIm = re.fma(sin, im.mul(cos));
      cos = DoubleVector.broadcast(SPECIES, roots[root + 2]);
      sin = DoubleVector.broadcast(SPECIES, roots[root + 3]);
      re = DoubleVector.fromArray(SPECIES, x, j + 2 * e);
      im = DoubleVector.fromArray(SPECIES, x, j + 2 * e + LANES);
      DoubleVector cRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector cIm = re.fma(sin, im.mul(cos));
      cos = DoubleVector.broadcast(SPECIES, roots[root + 4]);
      sin = DoubleVector.broadcast(SPECIES, roots[root + 5]);
      re = DoubleVector.fromArray(SPECIES, x, j + 3 * e);
      im = DoubleVector.fromArray(SPECIES, x, j + 3 * e + LANES);
      DoubleVector dRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector dIm = re.fma(sin, im.mul(cos));
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, j);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, j + LANES);
      DoubleVector evenRe = aRe.add(cRe);
      DoubleVector evenIm = aIm.add(cIm);
      DoubleVector oddRe = bRe.add(dRe);
      DoubleVector oddIm = bIm.add(dIm);
      evenRe.add(oddRe).intoArray(x, j);
      evenIm.add(oddIm).intoArray(x, j + LANES);
      evenRe.sub(oddRe).intoArray(x, j + 2 * e);
      evenIm.sub(oddIm).intoArray(x, j + 2 * e + LANES);
      evenRe = aRe.sub(cRe);
      evenIm = aIm.sub(cIm);
      oddRe = bIm.sub(dIm);
      oddIm = dRe.sub(bRe);
      evenRe.add(oddRe).intoArray(x, j + e);
      evenIm.add(oddIm).intoArray(x, j + e + LANES);
      evenRe.sub(oddRe).intoArray(x, j + 3 * e);
      evenIm.sub(oddIm).intoArray(x, j + 3 * e + LANES);
    }
  }

  static void radix5(double[] x, int[] steps, int e, double[] roots) {
    for (int i = 0; i < steps.length - 1; i += 2) {
      int j = steps[i];
      int root = steps[i + 1];
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[root]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[root + 1]);
      DoubleVector re = DoubleVector.fromArray(SPECIES, x, j + e);
      DoubleVector im = DoubleVector.fromArray(SPECIES, x, j + e + LANES);
      DoubleVector bRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector bIm = re.fma(sin, im.mul(cos));
      cos = DoubleVector.broadcast(SPECIES, roots[root + 2]);
      sin = DoubleVector.broadcast(SPECIES, roots[root + 3]);
      re = DoubleVector.fromArray(SPECIES, x, j + 2 * e);
      im = DoubleVector.fromArray(SPECIES, x, j + 2 * e + LANES);
      DoubleVector cRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector cIm = re.fma(sin, im.mul(cos));
      cos = DoubleVector.broadcast(SPECIES, roots[root + 4]);
      sin = DoubleVector.broadcast(SPECIES, roots[root + 5]);
      re = DoubleVector.fromArray(SPECIES, x, j + 3 * e);
      im = DoubleVector.fromArray(SPECIES, x, j + 3 * e + LANES);
      DoubleVector dRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector dIm = re.fma(sin, im.mul(cos));
      cos = DoubleVector.broadcast(SPECIES, roots[root + 6]);
      sin = DoubleVector.broadcast(SPECIES, roots[root + 7]);
      re = DoubleVector.fromArray(SPECIES, x, j + 4 * e);
      im = DoubleVector.fromArray(SPECIES, x, j + 4 * e + LANES);
      DoubleVector fRe = re.mul(cos).sub(im.mul(sin));
      DoubleVector fIm = re.fma(sin, im.mul(cos));
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, j);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, j + LANES);
      DoubleVector outerRe = bRe.add(fRe);
      DoubleVector outerIm = bIm.add(fIm);
      DoubleVector innerRe = cRe.add(dRe);
      DoubleVector innerIm = cIm.add(dIm);
      DoubleVector outerOddRe = bIm.sub(fIm);
      DoubleVector outerOddIm = fRe.sub(bRe);
      DoubleVector innerOddRe = cIm.sub(dIm);
      DoubleVector innerOddIm = dRe.sub(cRe);
      aRe.add(outerRe.add(innerRe)).intoArray(x, j);
      aIm.add(outerIm.add(innerIm)).intoArray(x, j + LANES);
      cos = DoubleVector.broadcast(SPECIES, COS_FIFTH);
      sin = DoubleVector.broadcast(SPECIES, SIN_FIFTH);
      DoubleVector cos2 = DoubleVector.broadcast(SPECIES, COS_TWO_FIFTHS);
      DoubleVector sin2 = DoubleVector.broadcast(SPECIES, SIN_TWO_FIFTHS);
      DoubleVector evenRe = outerRe.fma(cos, innerRe.fma(cos2, aRe));
      DoubleVector evenIm = outerIm.fma(cos, innerIm.fma(cos2, aIm));
      re = outerOddRe.fma(sin, innerOddRe.mul(sin2));
      im = outerOddIm.fma(sin, innerOddIm.mul(sin2));
      evenRe.add(re).intoArray(x, j + e);
      evenIm.add(im).intoArray(x, j + e + LANES);
      evenRe.sub(re).intoArray(x, j + 4 * e);
      evenIm.sub(im).intoArray(x, j + 4 * e + LANES);
      evenRe = outerRe.fma(cos2, innerRe.fma(cos, aRe));
      evenIm = outerIm.fma(cos2, innerIm.fma(cos, aIm));
      re = outerOddRe.mul(sin2).sub(innerOddRe.mul(sin));
      im = outerOddIm.mul(sin2).sub(innerOddIm.mul(sin));
      evenRe.add(re).intoArray(x, j + 2 * e);
      evenIm.add(im).intoArray(x, j + 2 * e + LANES);
      evenRe.sub(re).intoArray(x, j + 3 * e);
      evenIm.sub(im).intoArray(x, j + 3 * e + LANES);
    }
  }
}
