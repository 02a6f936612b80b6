package org.arraymend.optimizers.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.arraymend.optimizers.sparse.Dictionary.Fit;

/** A growing choice of atoms. Atom 0 is one element at the centre; every other is a pair. */
final class Pursuit {
  private final Dictionary dictionary;
  private final int leastGap;
  private final int mostElements;
  private final List<Integer> atoms = new ArrayList<>();

  /** No two elements come closer than {@code leastGap} grid steps. */
  Pursuit(Dictionary dictionary, int leastGap, int mostElements) {
    this.dictionary = dictionary;
    this.leastGap = leastGap;
    this.mostElements = mostElements;
  }

  /** From the centre outwards. */
  List<Integer> atoms() {
    return atoms.stream().sorted().toList();
  }

  Fit fit() {
    return dictionary.fit(atoms());
  }

  /** One step of orthogonal matching pursuit. Returns false where no atom can be added. */
  boolean grow() {
    int room = mostElements - 2 * atoms.size() + (atoms.contains(0) ? 1 : 0);
    // An odd number of elements needs the centre, and an even number would waste one on it.
    int from = room % 2 == 1 ? 0 : 1;
    int to = room == 0 ? 0 : room % 2 == 1 ? 1 : dictionary.size();
    OptionalInt best = best(from, to, fit()::correlation);
    best.ifPresent(atoms::add);
    return best.isPresent();
  }

  /** Takes out each pair in turn, and puts it where it fits best within so many grid steps. */
  boolean exchange(int reach) {
    boolean moved = false;
    for (int old : atoms()) {
      if (old > 0) {
        atoms.remove(Integer.valueOf(old));
        int to = Math.min(dictionary.size(), old + reach + 1);
        int atom = best(Math.max(1, old - reach), to, fit()::gain).orElse(old);
        atoms.add(atom);
        moved |= atom != old;
      }
    }
    return moved;
  }

  /**
   * Draws all pairs apart in proportion, where that fits better. Pursuit crowds them about the
   * centre, and one pair at a time cannot undo that.
   */
  boolean stretch() {
    List<Integer> start = atoms();
    List<Integer> best = start;
    double least = fit().error();
    for (int last = start.getLast() + 1; last < dictionary.size(); last++) {
      double factor = (double) last / start.getLast();
      List<Integer> stretched = start.stream().map(k -> (int) Math.round(k * factor)).toList();
      double error = dictionary.fit(stretched).error();
      if (error < least) {
        least = error;
        best = stretched;
      }
    }
    atoms.clear();
    atoms.addAll(best);
    return !best.equals(start);
  }

  private OptionalInt best(int from, int to, IntToDoubleFunction score) {
    OptionalInt best = OptionalInt.empty();
    double highest = 0;
    for (int atom = from; atom < to; atom++) {
      double value = hasRoom(atom) ? score.applyAsDouble(atom) : 0;
      if (value > highest) {
        highest = value;
        best = OptionalInt.of(atom);
      }
    }
    return best;
  }

  private boolean hasRoom(int atom) {
    for (int other : atoms) {
      if (Math.abs(atom - other) < leastGap) {
        return false;
      }
    }
    return atom == 0 || 2 * atom >= leastGap;
  }
}
