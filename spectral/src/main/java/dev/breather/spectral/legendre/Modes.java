package dev.breather.spectral.legendre;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All modes between two walls. Between mirrored walls, the even ones come first and the odd ones
 * second, which halves the work. Between others, the second set is empty.
 */
record Modes(WallPair ends, Lobatto rule, ModeSet first, ModeSet second) {
  /** In doubles: 48 MB. */
  private static final long MAX_KEPT = 6 << 20;

  private static final Map<Key, Modes> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private record Key(int points, WallPair ends) {}

  /** Keeps those that were used last, since a study asks for the same ones in every run. */
  static synchronized Modes of(int points, WallPair ends) {
    Modes modes = KEPT.computeIfAbsent(new Key(points, ends), key -> compute(points, ends));
    long kept = KEPT.values().stream().mapToLong(Modes::doubles).sum();
    for (Iterator<Modes> oldest = KEPT.values().iterator(); kept > MAX_KEPT; oldest.remove()) {
      kept -= oldest.next().doubles();
    }
    return modes;
  }

  static Modes compute(int points, WallPair ends) {
    Lobatto rule = new Lobatto(points, ends);
    boolean mirrored = ends.areMirrored();
    List<ShapeFunction> first =
        mirrored
            ? ShapeFunction.ofParity(0, rule.degree(), ends.isLowerFixed())
            : ShapeFunction.all(rule.degree(), ends);
    List<ShapeFunction> second =
        mirrored ? ShapeFunction.ofParity(1, rule.degree(), ends.isLowerFixed()) : List.of();
    return new Modes(
        ends,
        rule,
        new ModeSet(first, rule, ends, mirrored),
        new ModeSet(second, rule, ends, mirrored));
  }

  private long doubles() {
    return 2L * (first.size + Matrix.OVERHANG) * rule.points();
  }

  double eigenvalue(int slot) {
    return slot < first.size ? first.eigenvalues[slot] : second.eigenvalues[slot - first.size];
  }
}
