package dev.breather.runner.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The sparse matrix that takes the coefficients of a mesh to those of the same function on a finer
 * one. The way back is the orthogonal projection, so a force with a potential keeps its energy.
 *
 * <p>Most coarse coefficients have one partner on the finer mesh, all to themselves. The others
 * share theirs, as where a product with a Nyquist cosine is a sum of plane waves. Such entries are
 * done last, and overwrite what the loop over the partners left in their places.
 */
final class WaveMap {
  private final int finePoints;
  private final int[] partners;
  private final double[] up;
  private final double[] down;
  private final Entry[] shared;

  private record Entry(int coarse, int fine, double up, double down) {}

  /** The matrix has these factors in these columns and rows, and at least one in each column. */
  WaveMap(Mesh coarse, Mesh fine, int[] columns, int[] rows, double[] factors) {
    finePoints = fine.grid().size();
    partners = new int[coarse.grid().size()];
    up = new double[partners.length];
    down = new double[partners.length];
    double[] meanSquares = new double[partners.length];
    for (int i = 0; i < rows.length; i++) {
      meanSquares[columns[i]] += fine.weight(rows[i]) * factors[i] * factors[i];
    }
    BitSet sharedColumns = repeated(columns);
    BitSet sharedRows = repeated(rows);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      int k = columns[i];
      partners[k] = rows[i];
      up[k] = factors[i];
      down[k] = fine.weight(rows[i]) * factors[i] / meanSquares[k];
      if (sharedColumns.get(k) || sharedRows.get(rows[i])) {
        entries.add(new Entry(k, rows[i], up[k], down[k]));
      }
    }
    shared = entries.toArray(Entry[]::new);
  }

  private static BitSet repeated(int[] slots) {
    BitSet seen = new BitSet();
    BitSet again = new BitSet();
    for (int slot : slots) {
      (seen.get(slot) ? again : seen).set(slot);
    }
    return again;
  }

  /** The coefficients of one field on the coarse mesh. */
  int size() {
    return partners.length;
  }

  /** Threads may take different ranges of a field's coarse coefficients at once. */
  void padPartners(int field, double[] coarse, double[] fine, int from, int to) {
    int coarseStart = field * partners.length;
    int fineStart = field * finePoints;
    for (int k = from; k < to; k++) {
      fine[fineStart + partners[k]] = up[k] * coarse[coarseStart + k];
    }
  }

  void cutPartners(int field, double[] coarse, double[] fine, int from, int to) {
    int coarseStart = field * partners.length;
    int fineStart = field * finePoints;
    for (int k = from; k < to; k++) {
      coarse[coarseStart + k] = down[k] * fine[fineStart + partners[k]];
    }
  }

  void padShared(int field, double[] coarse, double[] fine) {
    for (Entry entry : shared) {
      fine[field * finePoints + entry.fine] = 0;
    }
    for (Entry entry : shared) {
      fine[field * finePoints + entry.fine] += entry.up * coarse[field * size() + entry.coarse];
    }
  }

  void cutShared(int field, double[] coarse, double[] fine) {
    for (Entry entry : shared) {
      coarse[field * size() + entry.coarse] = 0;
    }
    for (Entry entry : shared) {
      coarse[field * size() + entry.coarse] += entry.down * fine[field * finePoints + entry.fine];
    }
  }
}
