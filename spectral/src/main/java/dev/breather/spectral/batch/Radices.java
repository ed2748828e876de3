package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.PLACES;
import static dev.breather.spectral.batch.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The passes of a {@link PanelFft}. A butterfly takes the next r of the listed rows, multiplies
 * each by its root, and takes their DFT. Unless it {@code turns}, all roots are 1 and are skipped.
 * Their table must be whole even then, since the JIT checks its length before the loop.
 */
final class Radices {

  private Radices() {}

  static void radix2(double[] x, int start, int[] rows, double[] roots, boolean turns) {
    for (int i = 0; i < rows.length - 1; i += 2) {
      int a = (start + rows[i]) & PLACES;
      int b = (start + rows[i + 1]) & PLACES;
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, a);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, a + LANES);
      DoubleVector bRe = DoubleVector.fromArray(SPECIES, x, b);
      DoubleVector bIm = DoubleVector.fromArray(SPECIES, x, b + LANES);
      if (turns) {
        DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 2]);
        DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 3]);
        DoubleVector re = bRe;
        bRe = re.mul(cos).sub(bIm.mul(sin));
        bIm = re.fma(sin, bIm.mul(cos));
      }
      aRe.add(bRe).intoArray(x, a);
      aIm.add(bIm).intoArray(x, a + LANES);
      aRe.sub(bRe).intoArray(x, b);
      aIm.sub(bIm).intoArray(x, b + LANES);
    }
  }

  static void radix3(double[] x, int start, int[] rows, double[] roots, boolean turns) {
    DoubleVector cosThird = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_THIRD);
    DoubleVector sinThird = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_THIRD);
    for (int i = 0; i < rows.length - 2; i += 3) {
      int a = (start + rows[i]) & PLACES;
      int b = (start + rows[i + 1]) & PLACES;
      int c = (start + rows[i + 2]) & PLACES;
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, a);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, a + LANES);
      DoubleVector bRe = DoubleVector.fromArray(SPECIES, x, b);
      DoubleVector bIm = DoubleVector.fromArray(SPECIES, x, b + LANES);
      DoubleVector cRe = DoubleVector.fromArray(SPECIES, x, c);
      DoubleVector cIm = DoubleVector.fromArray(SPECIES, x, c + LANES);
      if (turns) {
        DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 2]);
        DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 3]);
        DoubleVector re = bRe;
        bRe = re.mul(cos).sub(bIm.mul(sin));
        bIm = re.fma(sin, bIm.mul(cos));
        cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 4]);
        sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 5]);
        re = cRe;
        cRe = re.mul(cos).sub(cIm.mul(sin));
        cIm = re.fma(sin, cIm.mul(cos));
      }
      DoubleVector sumRe = bRe.add(cRe);
      DoubleVector sumIm = bIm.add(cIm);
      aRe.add(sumRe).intoArray(x, a);
      aIm.add(sumIm).intoArray(x, a + LANES);
      DoubleVector evenRe = sumRe.fma(cosThird, aRe);
      DoubleVector evenIm = sumIm.fma(cosThird, aIm);
      DoubleVector oddRe = bIm.sub(cIm).mul(sinThird);
      DoubleVector oddIm = cRe.sub(bRe).mul(sinThird);
      evenRe.add(oddRe).intoArray(x, b);
      evenIm.add(oddIm).intoArray(x, b + LANES);
      evenRe.sub(oddRe).intoArray(x, c);
      evenIm.sub(oddIm).intoArray(x, c + LANES);
    }
  }

  static void radix4(double[] x, int start, int[] rows, double[] roots, boolean turns) {
    for (int i = 0; i < rows.length - 3; i += 4) {
      int a = (start + rows[i]) & PLACES;
      int b = (start + rows[i + 1]) & PLACES;
      int c = (start + rows[i + 2]) & PLACES;
      int d = (start + rows[i + 3]) & PLACES;
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, a);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, a + LANES);
      DoubleVector bRe = DoubleVector.fromArray(SPECIES, x, b);
      DoubleVector bIm = DoubleVector.fromArray(SPECIES, x, b + LANES);
      DoubleVector cRe = DoubleVector.fromArray(SPECIES, x, c);
      DoubleVector cIm = DoubleVector.fromArray(SPECIES, x, c + LANES);
      DoubleVector dRe = DoubleVector.fromArray(SPECIES, x, d);
      DoubleVector dIm = DoubleVector.fromArray(SPECIES, x, d + LANES);
      if (turns) {
        DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 2]);
        DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 3]);
        DoubleVector re = bRe;
        bRe = re.mul(cos).sub(bIm.mul(sin));
        bIm = re.fma(sin, bIm.mul(cos));
        cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 4]);
        sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 5]);
        re = cRe;
        cRe = re.mul(cos).sub(cIm.mul(sin));
        cIm = re.fma(sin, cIm.mul(cos));
        cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 6]);
        sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 7]);
        re = dRe;
        dRe = re.mul(cos).sub(dIm.mul(sin));
        dIm = re.fma(sin, dIm.mul(cos));
      }
      DoubleVector evenRe = aRe.add(cRe);
      DoubleVector evenIm = aIm.add(cIm);
      DoubleVector oddRe = bRe.add(dRe);
      DoubleVector oddIm = bIm.add(dIm);
      evenRe.add(oddRe).intoArray(x, a);
      evenIm.add(oddIm).intoArray(x, a + LANES);
      evenRe.sub(oddRe).intoArray(x, c);
      evenIm.sub(oddIm).intoArray(x, c + LANES);
      evenRe = aRe.sub(cRe);
      evenIm = aIm.sub(cIm);
      oddRe = bIm.sub(dIm);
      oddIm = dRe.sub(bRe);
      evenRe.add(oddRe).intoArray(x, b);
      evenIm.add(oddIm).intoArray(x, b + LANES);
      evenRe.sub(oddRe).intoArray(x, d);
      evenIm.sub(oddIm).intoArray(x, d + LANES);
    }
  }

  static void radix5(double[] x, int start, int[] rows, double[] roots, boolean turns) {
    DoubleVector cosFifth = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_FIFTH);
    DoubleVector sinFifth = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_FIFTH);
    DoubleVector cosTwoFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.COS_TWO_FIFTHS);
    DoubleVector sinTwoFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_TWO_FIFTHS);
    DoubleVector sinFourFifths = DoubleVector.broadcast(SPECIES, ScalarRadices.SIN_FOUR_FIFTHS);
    for (int i = 0; i < rows.length - 4; i += 5) {
      int a = (start + rows[i]) & PLACES;
      int b = (start + rows[i + 1]) & PLACES, f = (start + rows[i + 4]) & PLACES;
      int c = (start + rows[i + 2]) & PLACES, d = (start + rows[i + 3]) & PLACES;
      DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, a);
      DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, a + LANES);
      DoubleVector bRe = DoubleVector.fromArray(SPECIES, x, b);
      DoubleVector bIm = DoubleVector.fromArray(SPECIES, x, b + LANES);
      DoubleVector cRe = DoubleVector.fromArray(SPECIES, x, c);
      DoubleVector cIm = DoubleVector.fromArray(SPECIES, x, c + LANES);
      DoubleVector dRe = DoubleVector.fromArray(SPECIES, x, d);
      DoubleVector dIm = DoubleVector.fromArray(SPECIES, x, d + LANES);
      DoubleVector fRe = DoubleVector.fromArray(SPECIES, x, f);
      DoubleVector fIm = DoubleVector.fromArray(SPECIES, x, f + LANES);
      if (turns) {
        DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 2]);
        DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 3]);
        DoubleVector re = bRe;
        bRe = re.mul(cos).sub(bIm.mul(sin));
        bIm = re.fma(sin, bIm.mul(cos));
        cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 4]);
        sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 5]);
        re = cRe;
        cRe = re.mul(cos).sub(cIm.mul(sin));
        cIm = re.fma(sin, cIm.mul(cos));
        cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 6]);
        sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 7]);
        re = dRe;
        dRe = re.mul(cos).sub(dIm.mul(sin));
        dIm = re.fma(sin, dIm.mul(cos));
        cos = DoubleVector.broadcast(SPECIES, roots[2 * i + 8]);
        sin = DoubleVector.broadcast(SPECIES, roots[2 * i + 9]);
        re = fRe;
        fRe = re.mul(cos).sub(fIm.mul(sin));
        fIm = re.fma(sin, fIm.mul(cos));
      }
      DoubleVector outerRe = bRe.add(fRe);
      DoubleVector outerIm = bIm.add(fIm);
      DoubleVector innerRe = cRe.add(dRe);
      DoubleVector innerIm = cIm.add(dIm);
      DoubleVector outerOddRe = bIm.sub(fIm);
      DoubleVector outerOddIm = fRe.sub(bRe);
      DoubleVector innerOddRe = cIm.sub(dIm);
      DoubleVector innerOddIm = dRe.sub(cRe);
      aRe.add(outerRe.add(innerRe)).intoArray(x, a);
      aIm.add(outerIm.add(innerIm)).intoArray(x, a + LANES);
      DoubleVector evenRe = outerRe.fma(cosFifth, innerRe.fma(cosTwoFifths, aRe));
      DoubleVector evenIm = outerIm.fma(cosFifth, innerIm.fma(cosTwoFifths, aIm));
      DoubleVector oddRe = outerOddRe.fma(sinFifth, innerOddRe.mul(sinTwoFifths));
      DoubleVector oddIm = outerOddIm.fma(sinFifth, innerOddIm.mul(sinTwoFifths));
      evenRe.add(oddRe).intoArray(x, b);
      evenIm.add(oddIm).intoArray(x, b + LANES);
      evenRe.sub(oddRe).intoArray(x, f);
      evenIm.sub(oddIm).intoArray(x, f + LANES);
      evenRe = outerRe.fma(cosTwoFifths, innerRe.fma(cosFifth, aRe));
      evenIm = outerIm.fma(cosTwoFifths, innerIm.fma(cosFifth, aIm));
      oddRe = outerOddRe.fma(sinTwoFifths, innerOddRe.mul(sinFourFifths));
      oddIm = outerOddIm.fma(sinTwoFifths, innerOddIm.mul(sinFourFifths));
      evenRe.add(oddRe).intoArray(x, c);
      evenIm.add(oddIm).intoArray(x, c + LANES);
      evenRe.sub(oddRe).intoArray(x, d);
      evenIm.sub(oddIm).intoArray(x, d + LANES);
    }
  }
}
