package org.arraymend.core.problem;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out on first use. Two threads may both do so, to the same result. */
final class Lazy<T> {
  private final Supplier<T> source;
  private volatile @Nullable T value;

  Lazy(Supplier<T> source) {
    this.source = source;
  }

  T get() {
    @Nullable T known = value;
    if (known != null) {
      return known;
    }
    T made = source.get();
    value = made;
    return made;
  }
}
