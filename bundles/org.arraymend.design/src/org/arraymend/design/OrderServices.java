package org.arraymend.design;

import java.util.Optional;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.support.Studies;
import org.arraymend.study.edit.StudyEdits;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;

/** Reorders a part among its kind. Expectations keep the nulls that they count. */
public final class OrderServices {
  /** Whether another comes before the part. */
  public boolean canMoveUp(EObject part) {
    return listOf(part).filter(list -> list.getFirst() != part).isPresent();
  }

  /** Whether another comes after the part. */
  public boolean canMoveDown(EObject part) {
    return listOf(part).filter(list -> list.getLast() != part).isPresent();
  }

  /** Swaps the part with the one before it, if there is one. */
  public EObject moveUp(EObject part) {
    return canMoveUp(part) ? move(part, -1) : part;
  }

  /** Swaps the part with the one after it, if there is one. */
  public EObject moveDown(EObject part) {
    return canMoveDown(part) ? move(part, 1) : part;
  }

  /** Such as "2 of 3": a diagram does not show the order. */
  public String rank(EObject part) {
    return listOf(part).map(list -> list.indexOf(part) + 1 + " of " + list.size()).orElse("");
  }

  private static EObject move(EObject part, int step) {
    EList<?> list = listOf(part).orElseThrow();
    int place = list.indexOf(part);
    StudyEdits.keepingExpectations(
        Studies.of(part).orElseThrow(), () -> list.move(place + step, place));
    return part;
  }

  private static Optional<EList<?>> listOf(EObject part) {
    EObject holder = part.eContainer();
    return holder != null
            && !(part instanceof ArrayElement)
            && holder.eGet(part.eContainmentFeature()) instanceof EList<?> list
        ? Optional.of(list)
        : Optional.empty();
  }
}
