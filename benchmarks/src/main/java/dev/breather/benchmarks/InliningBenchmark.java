package dev.breather.benchmarks;

import java.util.Random;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Why the kernels pass no vectors to helpers: the same work, in one method and in small ones. */
@State(Scope.Thread)
public class InliningBenchmark {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int PART = 256;

  private final double[] x = new Random(1).doubles(8 * PART).toArray();

  /** Eight turns in one loop, about the size of a radix-4 butterfly. */
  @Benchmark
  public void oneLargeLoopWithHelpers() {
    for (int j = 0; j < PART; j += SPECIES.length()) {
      turn(j, j + PART);
      turn(j + 2 * PART, j + 3 * PART);
      turn(j + 4 * PART, j + 5 * PART);
      turn(j + 6 * PART, j + 7 * PART);
      turn(j, j + 2 * PART);
      turn(j + PART, j + 3 * PART);
      turn(j + 4 * PART, j + 6 * PART);
      turn(j + 5 * PART, j + 7 * PART);
    }
  }

  private void turn(int first, int second) {
    DoubleVector a = DoubleVector.fromArray(SPECIES, x, first);
    DoubleVector b = DoubleVector.fromArray(SPECIES, x, second);
    mix(a, b, 0.8).intoArray(x, first);
    mix(b, a, -0.8).intoArray(x, second);
  }

  private static DoubleVector mix(DoubleVector a, DoubleVector b, double sine) {
    return a.mul(0.6).add(b.mul(sine));
  }

  @Benchmark
  public void smallLoopsWithoutHelpers() {
    for (int turn = 0; turn < 8; turn++) {
      int start = turn % 4 * 2 * PART;
      for (int j = start; j < start + PART; j += SPECIES.length()) {
        DoubleVector a = DoubleVector.fromArray(SPECIES, x, j);
        DoubleVector b = DoubleVector.fromArray(SPECIES, x, j + PART);
        a.mul(0.6).add(b.mul(0.8)).intoArray(x, j);
        b.mul(0.6).add(a.mul(-0.8)).intoArray(x, j + PART);
      }
    }
  }
}
