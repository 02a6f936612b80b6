package org.arraymend.study.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.Study;
import org.eclipse.emf.ecore.EAttribute;

/** Keeps a study's object for each element. */
public final class ElementObjects {
  private ElementObjects() {}

  public static void sync(Study study, Layout layout, Optional<Weights> weights) {
    List<ArrayElement> elements = study.getElements();
    while (elements.size() > layout.size()) {
      elements.removeLast();
    }
    // New ones are filled in before the study holds them, where nobody listens to them yet.
    List<ArrayElement> added = new ArrayList<>();
    for (int n = 0; n < layout.size(); n++) {
      ArrayElement element =
          n < elements.size() ? elements.get(n) : ModelFactory.eINSTANCE.createArrayElement();
      if (n >= elements.size()) {
        element.setNumber(n + 1);
        added.add(element);
      }
      Vector3 position = layout.positions().get(n);
      update(element, Literals.ARRAY_ELEMENT__X, position.x());
      update(element, Literals.ARRAY_ELEMENT__Y, position.y());
      update(element, Literals.ARRAY_ELEMENT__Z, position.z());
      if (weights.isPresent()) {
        update(element, Literals.ARRAY_ELEMENT__AMPLITUDE, weights.get().get(n).abs());
        update(element, Literals.ARRAY_ELEMENT__PHASE, weights.get().get(n).phaseDeg());
      }
    }
    elements.addAll(added);
  }

  /** Even setting the same value tells listeners, and would make an editor dirty. */
  private static void update(ArrayElement element, EAttribute attribute, double value) {
    if (!element.eGet(attribute).equals(value)) {
      element.eSet(attribute, value);
    }
  }
}
