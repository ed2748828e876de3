package dev.breather.spectral.vector;

import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An orthogonal real Fourier transform for powers of two, in place and with no reordering. */
final class VectorTransform {
  /** Both ways are taken with a force between them. */
  private enum Stages {
    INVERSE,
    FORWARD,
    BOTH
  }

  /**
   * Beyond this, or a 32nd of the heap, memory is dearer than the tenth of a step that aligned
   * scratch saves.
   */
  private static final long LARGEST_ALIGNED =
      Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 32 / Double.BYTES);

  private static final double[] NONE = {};

  private final PassOrder plan;
  private final Twiddles twiddles;
  private final Workers workers;
  private final int size;

  /** Made by the first force that can use it. */
  private @Nullable AlignedLine scratch;

  private final IntConsumer inverseSubtree = this::inverseSubtree;
  private final IntConsumer forwardSubtree = this::forwardSubtree;
  private final IntConsumer strip = this::strip;

  // The arguments of the call under way. As fields, they let the tasks above be made only once.
  private double[] source = NONE;
  private double[] target = NONE;
  private double[] values = NONE;
  private int origin;
  private Stages stages = Stages.BOTH;
  private Model model = (u, from, to, t) -> {};
  private double time;

  VectorTransform(Grid grid, Workers workers) {
    plan = new PassOrder(grid, Butterflies.LANES);
    twiddles = new Twiddles(grid, Butterflies.LANES);
    size = grid.size();
    this.workers = workers;
  }

  void forward(double[] data) {
    requireSize(data);
    run(data, data, 0, data, Stages.FORWARD);
  }

  void inverse(double[] data) {
    requireSize(data);
    run(data, data, 0, data, Stages.INVERSE);
  }

  /** A homogeneous force takes its values at any index, and so in aligned scratch. */
  void applyForce(Model force, double[] q, double t, double[] out) {
    requireSize(q);
    requireSize(out);
    if (size > LARGEST_ALIGNED || !force.isHomogeneous()) {
      applyForce(force, q, t, out, out, 0);
      return;
    }
    if (scratch == null) {
      scratch = new AlignedLine(size);
    }
    applyForce(force, q, t, out, scratch.data, scratch.nextOrigin());
  }

  /** With the values in x, from the index {@code first} on. */
  void applyForce(Model force, double[] q, double t, double[] out, double[] x, int first) {
    if (plan.subtrees.length == 1) {
      inverse(plan.subtrees[0], q, x, first);
      force.force(x, first, first + size, t);
      forward(plan.subtrees[0], x, first, out);
    } else {
      model = force;
      time = t;
      run(q, x, first, out, Stages.BOTH);
    }
  }

  /** The launcher turns off the kernels' own checks. */
  private void requireSize(double[] data) {
    if (data.length != size) {
      throw new IllegalArgumentException("the arrays must have the length " + size);
    }
  }

  private void run(double[] from, double[] x, int first, double[] to, Stages which) {
    source = from;
    values = x;
    origin = first;
    target = to;
    stages = which;
    if (stages != Stages.FORWARD) {
      workers.forEach(plan.subtrees.length, inverseSubtree);
    }
    workers.forEach(plan.stripPeriod / plan.stripWidth, strip);
    if (stages != Stages.INVERSE) {
      workers.forEach(plan.subtrees.length, forwardSubtree);
    }
    // The caller may need the memory of these arrays for its next ones.
    source = NONE;
    values = NONE;
    target = NONE;
  }

  private void inverseSubtree(int index) {
    inverse(plan.subtrees[index], source, values, origin);
  }

  private void forwardSubtree(int index) {
    forward(plan.subtrees[index], values, origin, target);
  }

  /** The force is applied between the last inverse pass and the first forward one, in cache. */
  private void strip(int index) {
    int shift = origin + index * plan.stripWidth;
    if (stages != Stages.FORWARD) {
      inverse(plan.top, source, values, shift);
    }
    if (stages == Stages.BOTH) {
      for (int from = shift; from < origin + size; from += plan.stripPeriod) {
        model.force(values, from, from + plan.stripWidth, time);
      }
    }
    if (stages != Stages.INVERSE) {
      forward(plan.top, values, shift, target);
    }
  }

  /** The leaves come last, so they alone write the coefficients, which are never shifted. */
  private void forward(Pass[] passes, double[] x, int shift, double[] coefficients) {
    for (Pass pass : passes) {
      int start = shift + pass.start();
      switch (pass.kernel()) {
        case REAL -> Butterflies.real(x, start, pass.stride(), pass.length());
        case REAL_8 -> Butterflies.forwardReal8(x, start);
        case COMPLEX_2 -> Butterflies.forward2(x, start, pass, twiddles.roots);
        case COMPLEX_4 -> Butterflies.forward4(x, start, pass, twiddles.roots);
        case REAL_LEAF -> Leaves.multiply(x, start, coefficients, pass.start(), twiddles.analysis);
        case COMPLEX_LEAF -> Leaves.forward(x, shift, coefficients, pass, twiddles.twists);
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
        case REAL_LEAF -> Leaves.multiply(coefficients, pass.start(), x, start, twiddles.synthesis);
        case COMPLEX_LEAF -> Leaves.inverse(coefficients, x, shift, pass, twiddles.twists);
      }
    }
  }
}
