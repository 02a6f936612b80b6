package org.arraymend.ui.aperture;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** The keyboard's place on the aperture: an element, or with Shift a box of them. */
final class ElementCursor {
  private int anchor;
  private int index;
  private boolean shown;

  /** Follows an arrow, Home or End, and returns whether it was one. The first key only shows it. */
  boolean move(Face face, Event key) {
    int next =
        switch (key.keyCode) {
          case SWT.ARROW_LEFT -> face.neighbour(index, -1, 0);
          case SWT.ARROW_RIGHT -> face.neighbour(index, 1, 0);
          case SWT.ARROW_UP -> face.neighbour(index, 0, 1);
          case SWT.ARROW_DOWN -> face.neighbour(index, 0, -1);
          case SWT.HOME -> 0;
          case SWT.END -> face.size() - 1;
          default -> -1;
        };
    if (next < 0 || (key.stateMask & SWT.MOD1) != 0) {
      return false;
    }
    if (shown || key.keyCode == SWT.HOME || key.keyCode == SWT.END) {
      index = next;
    }
    if ((key.stateMask & SWT.SHIFT) == 0) {
      anchor = index;
    }
    shown = true;
    return true;
  }

  void hide() {
    shown = false;
    anchor = index;
  }

  void keepWithin(int elements) {
    if (Math.max(index, anchor) >= elements) {
      index = 0;
      hide();
    }
  }

  /** The indices of the elements at which its box began and ends, while it is shown. */
  Optional<List<Integer>> corners() {
    return shown ? Optional.of(List.of(anchor, index)) : Optional.empty();
  }

  /** The numbers, from 1, of the elements in its box. */
  Optional<BitSet> numbers(Face face) {
    if (shown && anchor == index) {
      var one = new BitSet();
      one.set(index + 1);
      return Optional.of(one);
    }
    return corners()
        .map(
            ends ->
                face.within(
                    Math.min(face.x(anchor), face.x(index)),
                        Math.min(face.y(anchor), face.y(index)),
                    Math.max(face.x(anchor), face.x(index)),
                        Math.max(face.y(anchor), face.y(index))));
  }
}
