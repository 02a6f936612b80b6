package org.arraymend.study.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.support.Tags;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What the XML element of each class may hold. All of it follows from the Ecore model. */
final class Grammar {
  /** One kind of child element: the class that it stands for, and the reference that holds it. */
  record Child(EReference holder, EClass type) {}

  private Grammar() {}

  /** The features that are written as attributes. A reference is written as its target's name. */
  static List<EStructuralFeature> attributes(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
        .toList();
  }

  /** The references that are written as child elements. */
  static List<EReference> holders(EClass type) {
    return type.getEAllContainments().stream()
        .filter(holder -> holder != ModelPackage.Literals.STUDY__ELEMENTS)
        .toList();
  }

  /** The kinds of child by their tags. */
  static Map<String, Child> children(EClass type) {
    Map<String, Child> children = new LinkedHashMap<>();
    for (EReference holder : holders(type)) {
      for (EClassifier classifier : ModelPackage.eINSTANCE.getEClassifiers()) {
        if (classifier instanceof EClass child
            && !child.isAbstract()
            && holder.getEReferenceType().isSuperTypeOf(child)) {
          children.put(Tags.tagOf(holder, child), new Child(holder, child));
        }
      }
    }
    return children;
  }
}
