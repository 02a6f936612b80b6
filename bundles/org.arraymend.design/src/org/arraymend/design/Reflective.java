package org.arraymend.design;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads the objects of Sirius and GMF, whose classes are not on our class path, by name. */
final class Reflective {
  private Reflective() {}

  static Optional<Object> value(EObject view, String name) {
    EStructuralFeature feature = view.eClass().getEStructuralFeature(name);
    return feature == null ? Optional.empty() : Optional.ofNullable(view.eGet(feature));
  }

  static Optional<EObject> child(EObject view, String name) {
    return value(view, name).filter(EObject.class::isInstance).map(EObject.class::cast);
  }

  static List<EObject> children(EObject view, String name) {
    return value(view, name).orElse(List.of()) instanceof List<?> list
        ? list.stream().map(EObject.class::cast).toList()
        : List.of();
  }
}
