package dev.breather.spectral.vector;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The butterflies that combine whole vectors. A block holds a polynomial in z. A real block is one
 * modulo zⁿ − 1; a complex block is one modulo zⁿ − s², stored as [real parts | imaginary parts].
 * Each butterfly splits a block in place into its remainders modulo the two factors, and each
 * inverse is its transpose.
 *
 * <p>No method here or in {@link Leaves} takes or returns a vector. If the JIT left such a call out
 * of line, it would put every vector on the heap.
 */
final class Butterflies {
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  private Butterflies() {}

  /** (a, b) → (a + b, a − b), which is its own transpose. */
  static void real(double[] x, int start, int stride, int length) {
    for (int j = start; j < start + length; j += LANES) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, x, j);
      DoubleVector b = DoubleVector.fromArray(SPECIES, x, j + stride);
      a.add(b).intoArray(x, j);
      a.sub(b).intoArray(x, j + stride);
    }
  }

  /** The three levels that end a line, on a real block of eight vectors. There, s = (1 + i)/√2. */
  static void forwardReal8(double[] x, int j) {
    DoubleVector half = DoubleVector.broadcast(SPECIES, Math.sqrt(0.5));
    DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, j);
    DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, j + LANES);
    DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, j + 2 * LANES);
    DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, j + 3 * LANES);
    DoubleVector x4 = DoubleVector.fromArray(SPECIES, x, j + 4 * LANES);
    DoubleVector x5 = DoubleVector.fromArray(SPECIES, x, j + 5 * LANES);
    DoubleVector x6 = DoubleVector.fromArray(SPECIES, x, j + 6 * LANES);
    DoubleVector x7 = DoubleVector.fromArray(SPECIES, x, j + 7 * LANES);
    DoubleVector s0 = x0.add(x4);
    DoubleVector s1 = x1.add(x5);
    DoubleVector s2 = x2.add(x6);
    DoubleVector s3 = x3.add(x7);
    DoubleVector even = s0.add(s2);
    DoubleVector odd = s1.add(s3);
    even.add(odd).intoArray(x, j);
    even.sub(odd).intoArray(x, j + LANES);
    s0.sub(s2).intoArray(x, j + 2 * LANES);
    s1.sub(s3).intoArray(x, j + 3 * LANES);
    DoubleVector aRe = x0.sub(x4);
    DoubleVector bRe = x1.sub(x5);
    DoubleVector aIm = x2.sub(x6);
    DoubleVector bIm = x3.sub(x7);
    DoubleVector re = bRe.sub(bIm).mul(half);
    DoubleVector im = bRe.add(bIm).mul(half);
    aRe.add(re).intoArray(x, j + 4 * LANES);
    aIm.add(im).intoArray(x, j + 5 * LANES);
    aRe.sub(re).intoArray(x, j + 6 * LANES);
    aIm.sub(im).intoArray(x, j + 7 * LANES);
  }

  /** The transpose of {@link #forwardReal8}. */
  static void inverseReal8(double[] x, int j) {
    DoubleVector half = DoubleVector.broadcast(SPECIES, Math.sqrt(0.5));
    DoubleVector x0 = DoubleVector.fromArray(SPECIES, x, j);
    DoubleVector x1 = DoubleVector.fromArray(SPECIES, x, j + LANES);
    DoubleVector x2 = DoubleVector.fromArray(SPECIES, x, j + 2 * LANES);
    DoubleVector x3 = DoubleVector.fromArray(SPECIES, x, j + 3 * LANES);
    DoubleVector x4 = DoubleVector.fromArray(SPECIES, x, j + 4 * LANES);
    DoubleVector x5 = DoubleVector.fromArray(SPECIES, x, j + 5 * LANES);
    DoubleVector x6 = DoubleVector.fromArray(SPECIES, x, j + 6 * LANES);
    DoubleVector x7 = DoubleVector.fromArray(SPECIES, x, j + 7 * LANES);
    DoubleVector even = x0.add(x1);
    DoubleVector odd = x0.sub(x1);
    DoubleVector re = x4.sub(x6);
    DoubleVector im = x5.sub(x7);
    DoubleVector aRe = x4.add(x6);
    DoubleVector bRe = re.add(im).mul(half);
    DoubleVector aIm = x5.add(x7);
    DoubleVector bIm = im.sub(re).mul(half);
    DoubleVector s0 = even.add(x2);
    DoubleVector s1 = odd.add(x3);
    DoubleVector s2 = even.sub(x2);
    DoubleVector s3 = odd.sub(x3);
    s0.add(aRe).intoArray(x, j);
    s1.add(bRe).intoArray(x, j + LANES);
    s2.add(aIm).intoArray(x, j + 2 * LANES);
    s3.add(bIm).intoArray(x, j + 3 * LANES);
    s0.sub(aRe).intoArray(x, j + 4 * LANES);
    s1.sub(bRe).intoArray(x, j + 5 * LANES);
    s2.sub(aIm).intoArray(x, j + 6 * LANES);
    s3.sub(bIm).intoArray(x, j + 7 * LANES);
  }

  /** (a, b) → (a + sb, a − sb), for each block of a pass. */
  static void forward2(double[] x, int start, Pass pass, double[] roots) {
    int e = pass.stride();
    for (int block = 0; block < pass.blocks(); block++) {
      int root = Twiddles.PER_NODE * ((pass.node() + block) & pass.mask());
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[root + 2]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[root + 3]);
      int first = start + 4 * e * block;
      for (int j = first; j < first + pass.length(); j += LANES) {
        DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, j);
        DoubleVector bRe = DoubleVector.fromArray(SPECIES, x, j + e);
        DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, j + 2 * e);
        DoubleVector bIm = DoubleVector.fromArray(SPECIES, x, j + 3 * e);
        DoubleVector re = bRe.mul(cos).sub(bIm.mul(sin));
        DoubleVector im = bRe.fma(sin, bIm.mul(cos));
        aRe.add(re).intoArray(x, j);
        aIm.add(im).intoArray(x, j + e);
        aRe.sub(re).intoArray(x, j + 2 * e);
        aIm.sub(im).intoArray(x, j + 3 * e);
      }
    }
  }

  /** (c, d) → (c + d, s̄(c − d)). */
  static void inverse2(double[] x, int start, Pass pass, double[] roots) {
    int e = pass.stride();
    for (int block = 0; block < pass.blocks(); block++) {
      int root = Twiddles.PER_NODE * ((pass.node() + block) & pass.mask());
      DoubleVector cos = DoubleVector.broadcast(SPECIES, roots[root + 2]);
      DoubleVector sin = DoubleVector.broadcast(SPECIES, roots[root + 3]);
      int first = start + 4 * e * block;
      for (int j = first; j < first + pass.length(); j += LANES) {
        DoubleVector cRe = DoubleVector.fromArray(SPECIES, x, j);
        DoubleVector cIm = DoubleVector.fromArray(SPECIES, x, j + e);
        DoubleVector dRe = DoubleVector.fromArray(SPECIES, x, j + 2 * e);
        DoubleVector dIm = DoubleVector.fromArray(SPECIES, x, j + 3 * e);
        DoubleVector re = cRe.sub(dRe);
        DoubleVector im = cIm.sub(dIm);
        cRe.add(dRe).intoArray(x, j);
        re.fma(cos, im.mul(sin)).intoArray(x, j + e);
        cIm.add(dIm).intoArray(x, j + 2 * e);
        im.mul(cos).sub(re.mul(sin)).intoArray(x, j + 3 * e);
      }
    }
  }

  /** Two levels at once, with r² = s: (a, b, c, d) → a + wb + w²c + w³d for w = r, −r, ir, −ir. */
  static void forward4(double[] x, int start, Pass pass, double[] roots) {
    int e = pass.stride();
    for (int block = 0; block < pass.blocks(); block++) {
      int root = Twiddles.PER_NODE * ((pass.node() + block) & pass.mask());
      DoubleVector cos1 = DoubleVector.broadcast(SPECIES, roots[root]);
      DoubleVector sin1 = DoubleVector.broadcast(SPECIES, roots[root + 1]);
      DoubleVector cos2 = DoubleVector.broadcast(SPECIES, roots[root + 2]);
      DoubleVector sin2 = DoubleVector.broadcast(SPECIES, roots[root + 3]);
      DoubleVector cos3 = DoubleVector.broadcast(SPECIES, roots[root + 4]);
      DoubleVector sin3 = DoubleVector.broadcast(SPECIES, roots[root + 5]);
      int first = start + 8 * e * block;
      for (int j = first; j < first + pass.length(); j += LANES) {
        DoubleVector re = DoubleVector.fromArray(SPECIES, x, j + e);
        DoubleVector im = DoubleVector.fromArray(SPECIES, x, j + 5 * e);
        DoubleVector bRe = re.mul(cos1).sub(im.mul(sin1));
        DoubleVector bIm = re.fma(sin1, im.mul(cos1));
        re = DoubleVector.fromArray(SPECIES, x, j + 2 * e);
        im = DoubleVector.fromArray(SPECIES, x, j + 6 * e);
        DoubleVector cRe = re.mul(cos2).sub(im.mul(sin2));
        DoubleVector cIm = re.fma(sin2, im.mul(cos2));
        re = DoubleVector.fromArray(SPECIES, x, j + 3 * e);
        im = DoubleVector.fromArray(SPECIES, x, j + 7 * e);
        DoubleVector dRe = re.mul(cos3).sub(im.mul(sin3));
        DoubleVector dIm = re.fma(sin3, im.mul(cos3));
        DoubleVector aRe = DoubleVector.fromArray(SPECIES, x, j);
        DoubleVector aIm = DoubleVector.fromArray(SPECIES, x, j + 4 * e);

        DoubleVector evenRe = aRe.add(cRe);
        DoubleVector evenIm = aIm.add(cIm);
        DoubleVector oddRe = bRe.add(dRe);
        DoubleVector oddIm = bIm.add(dIm);
        evenRe.add(oddRe).intoArray(x, j);
        evenIm.add(oddIm).intoArray(x, j + e);
        evenRe.sub(oddRe).intoArray(x, j + 2 * e);
        evenIm.sub(oddIm).intoArray(x, j + 3 * e);
        evenRe = aRe.sub(cRe);
        evenIm = aIm.sub(cIm);
        oddRe = dIm.sub(bIm);
        oddIm = bRe.sub(dRe);
        evenRe.add(oddRe).intoArray(x, j + 4 * e);
        evenIm.add(oddIm).intoArray(x, j + 5 * e);
        evenRe.sub(oddRe).intoArray(x, j + 6 * e);
        evenIm.sub(oddIm).intoArray(x, j + 7 * e);
      }
    }
  }

  /** The transpose of {@link #forward4}. */
  static void inverse4(double[] x, int start, Pass pass, double[] roots) {
    int e = pass.stride();
    for (int block = 0; block < pass.blocks(); block++) {
      int root = Twiddles.PER_NODE * ((pass.node() + block) & pass.mask());
      DoubleVector cos1 = DoubleVector.broadcast(SPECIES, roots[root]);
      DoubleVector sin1 = DoubleVector.broadcast(SPECIES, roots[root + 1]);
      DoubleVector cos2 = DoubleVector.broadcast(SPECIES, roots[root + 2]);
      DoubleVector sin2 = DoubleVector.broadcast(SPECIES, roots[root + 3]);
      DoubleVector cos3 = DoubleVector.broadcast(SPECIES, roots[root + 4]);
      DoubleVector sin3 = DoubleVector.broadcast(SPECIES, roots[root + 5]);
      int first = start + 8 * e * block;
      for (int j = first; j < first + pass.length(); j += LANES) {
        DoubleVector plusRe = DoubleVector.fromArray(SPECIES, x, j);
        DoubleVector plusIm = DoubleVector.fromArray(SPECIES, x, j + e);
        DoubleVector minusRe = DoubleVector.fromArray(SPECIES, x, j + 2 * e);
        DoubleVector minusIm = DoubleVector.fromArray(SPECIES, x, j + 3 * e);
        DoubleVector evenRe = plusRe.add(minusRe);
        DoubleVector evenIm = plusIm.add(minusIm);
        DoubleVector oddRe = plusRe.sub(minusRe);
        DoubleVector oddIm = plusIm.sub(minusIm);
        plusRe = DoubleVector.fromArray(SPECIES, x, j + 4 * e);
        plusIm = DoubleVector.fromArray(SPECIES, x, j + 5 * e);
        minusRe = DoubleVector.fromArray(SPECIES, x, j + 6 * e);
        minusIm = DoubleVector.fromArray(SPECIES, x, j + 7 * e);
        DoubleVector sumRe = plusRe.add(minusRe);
        DoubleVector sumIm = plusIm.add(minusIm);
        DoubleVector turnedRe = plusIm.sub(minusIm);
        DoubleVector turnedIm = minusRe.sub(plusRe);

        evenRe.add(sumRe).intoArray(x, j);
        evenIm.add(sumIm).intoArray(x, j + 4 * e);
        DoubleVector re = oddRe.add(turnedRe);
        DoubleVector im = oddIm.add(turnedIm);
        re.fma(cos1, im.mul(sin1)).intoArray(x, j + e);
        im.mul(cos1).sub(re.mul(sin1)).intoArray(x, j + 5 * e);
        re = evenRe.sub(sumRe);
        im = evenIm.sub(sumIm);
        re.fma(cos2, im.mul(sin2)).intoArray(x, j + 2 * e);
        im.mul(cos2).sub(re.mul(sin2)).intoArray(x, j + 6 * e);
        re = oddRe.sub(turnedRe);
        im = oddIm.sub(turnedIm);
        re.fma(cos3, im.mul(sin3)).intoArray(x, j + 3 * e);
        im.mul(cos3).sub(re.mul(sin3)).intoArray(x, j + 7 * e);
      }
    }
  }
}
