package dev.breather.spectral.vector;

import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An orthogonal real Fourier transform for powers of two, in place and with no reordering. */
final class VectorTransform {
  private static final double[] NONE = {};

  private final Plan plan;
  private final Twiddles twiddles;
  private final Workers workers;
  private final int size;

  private final IntConsumer inverseSubtree = this::inverseSubtree;
  private final IntConsumer forwardSubtree = this::forwardSubtree;
  private final IntConsumer strip = this::strip;

  // The arguments of the call under way. As fields, they let the tasks above be made only once.
  private double[] source = NONE;
  private double[] target = NONE;
  private boolean fromCoefficients;
  private boolean toCoefficients;
  private @Nullable Model model;
  private double time;

  VectorTransform(Grid grid, Workers workers) {
    plan = new Plan(grid, Butterflies.LANES);
    twiddles = new Twiddles(grid, Butterflies.LANES);
    size = grid.size();
    this.workers = workers;
  }

  void forward(double[] data) {
    run(data, data, false, null, true);
  }

  void inverse(double[] data) {
    run(data, data, true, null, false);
  }

  void applyForce(Model force, double[] q, double t, double[] out) {
    if (plan.subtrees.length == 1 && q.length == size && out.length == size) {
      inverse(plan.subtrees[0], q, out, 0);
      force.force(out, 0, size, t);
      forward(plan.subtrees[0], out, 0);
    } else {
      time = t;
      run(q, out, true, force, true);
    }
  }

  private void run(
      double[] from, double[] to, boolean inverse, @Nullable Model force, boolean forward) {
    if (from.length != size || to.length != size) {
      throw new IllegalArgumentException("the arrays must have the length " + size);
    }
    source = from;
    target = to;
    fromCoefficients = inverse;
    toCoefficients = forward;
    model = force;
    if (inverse) {
      workers.forEach(plan.subtrees.length, inverseSubtree);
    }
    workers.forEach(plan.stripPeriod / plan.stripWidth, strip);
    if (forward) {
      workers.forEach(plan.subtrees.length, forwardSubtree);
    }
    // The caller may need the memory of these arrays for its next ones.
    source = NONE;
    target = NONE;
  }

  private void inverseSubtree(int index) {
    inverse(plan.subtrees[index], source, target, 0);
  }

  private void forwardSubtree(int index) {
    forward(plan.subtrees[index], target, 0);
  }

  /** The force is applied between the last inverse pass and the first forward one, in cache. */
  private void strip(int index) {
    int shift = index * plan.stripWidth;
    if (fromCoefficients) {
      inverse(plan.top, target, target, shift);
    }
    if (model != null) {
      for (int from = shift; from < size; from += plan.stripPeriod) {
        model.force(target, from, from + plan.stripWidth, time);
      }
    }
    if (toCoefficients) {
      forward(plan.top, target, shift);
    }
  }

  private void forward(Pass[] passes, double[] x, int shift) {
    for (Pass pass : passes) {
      int start = shift + pass.start();
      switch (pass.kernel()) {
        case REAL -> Butterflies.real(x, start, pass.stride(), pass.length());
        case REAL_8 -> Butterflies.forwardReal8(x, start);
        case COMPLEX_2 -> Butterflies.forward2(x, start, pass, twiddles.roots);
        case COMPLEX_4 -> Butterflies.forward4(x, start, pass, twiddles.roots);
        case REAL_LEAF -> Leaves.multiply(x, x, start, twiddles.analysis);
        case COMPLEX_LEAF -> Leaves.forward(x, pass, twiddles.twists);
      }
    }
  }

  /** The leaves come first, so they alone read the coefficients. */
  private void inverse(Pass[] passes, double[] coefficients, double[] x, int shift) {
    for (int i = passes.length - 1; i >= 0; i--) {
      Pass pass = passes[i];
      int start = shift + pass.start();
      switch (pass.kernel()) {
        case REAL -> Butterflies.real(x, start, pass.stride(), pass.length());
        case REAL_8 -> Butterflies.inverseReal8(x, start);
        case COMPLEX_2 -> Butterflies.inverse2(x, start, pass, twiddles.roots);
        case COMPLEX_4 -> Butterflies.inverse4(x, start, pass, twiddles.roots);
        case REAL_LEAF -> Leaves.multiply(coefficients, x, start, twiddles.synthesis);
        case COMPLEX_LEAF -> Leaves.inverse(coefficients, x, pass, twiddles.twists);
      }
    }
  }
}
