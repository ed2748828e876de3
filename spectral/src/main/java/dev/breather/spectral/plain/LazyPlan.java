package dev.breather.spectral.plain;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** A plan of JTransforms, made on first use, since a basis with faster transforms may need none. */
final class LazyPlan<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T plan;

  LazyPlan(Supplier<T> maker) {
    this.maker = maker;
  }

  T get() {
    T known = plan;
    return known == null ? make() : known;
  }

  private synchronized T make() {
    T known = plan;
    if (known == null) {
      // Its thread count is global, and Breather shares out the cores itself.
      ConcurrencyUtils.setNumberOfThreads(1);
      known = maker.get();
      plan = known;
    }
    return known;
  }
}
