package org.arraymend.core.spi;

import java.util.Optional;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;

/** What an optimizer returns. Immutable. */
public final class Solution {
  private final Weights weights;
  private final Optional<Layout> movedTo;
  private final Optional<Bound> bound;

  private Solution(Weights weights, Optional<Layout> movedTo, Optional<Bound> bound) {
    this.weights = weights;
    this.movedTo = movedTo;
    this.bound = bound;
  }

  /** One weight for each element of the problem, zero where its drive is off. */
  public static Solution of(Weights weights) {
    return new Solution(weights, Optional.empty(), Optional.empty());
  }

  /** A new design and not a repair: one weight for each element of another layout. */
  public static Solution redesigned(Layout layout, Weights weights) {
    return new Solution(weights, Optional.of(layout), Optional.empty());
  }

  /** With a bound. The host reports only that of its own convex optimizer. */
  public Solution withBound(Bound proven) {
    return new Solution(weights, movedTo, Optional.of(proven));
  }

  public Weights weights() {
    return weights;
  }

  /** The new positions of a redesign. */
  public Optional<Layout> movedTo() {
    return movedTo;
  }

  public Optional<Bound> bound() {
    return bound;
  }
}
