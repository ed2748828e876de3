package dev.breather.spectral.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Calls of the kernels in {@link Radices}, one after another. */
final class Passes {
  /** The arguments of one call. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Pass(int radix, int[] rows, double[] roots, boolean turns) {

    private boolean isLike(Pass other) {
      return radix == other.radix && turns == other.turns;
    }

    private Pass with(Pass other) {
      return new Pass(
          radix, KernelTables.join(rows, other.rows), KernelTables.join(roots, other.roots), turns);
    }
  }

  private final Pass[] passes;

  Passes(List<Pass> passes) {
    this.passes = passes.toArray(new Pass[0]);
  }

  /** The work of several sequences that share no row, in as few calls as their orders allow. */
  static Passes together(List<Passes> sequences) {
    List<Deque<Pass>> queues = new ArrayList<>();
    for (Passes sequence : sequences) {
      queues.add(new ArrayDeque<>(List.of(sequence.passes)));
    }
    List<Pass> calls = new ArrayList<>();
    for (int first = 0; first < queues.size(); first++) {
      while (!queues.get(first).isEmpty()) {
        Pass call = queues.get(first).remove();
        for (Deque<Pass> later : queues.subList(first + 1, queues.size())) {
          if (!later.isEmpty() && later.element().isLike(call)) {
            call = call.with(later.remove());
          }
        }
        calls.add(call);
      }
    }
    return new Passes(calls);
  }

  void run(Kernels kernels, Panel panel) {
    for (Pass pass : passes) {
      kernels.pass(pass.radix, panel, pass.rows, pass.roots, pass.turns);
    }
  }
}
