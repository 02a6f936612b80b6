package org.arraymend.study.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.study.xml.XmlElement;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** How an object stood in its file. As an adapter it stays with the object through undo. */
final class Source extends AdapterImpl {
  final XmlElement element;

  /** The object that each child element became. One that could not be read has none. */
  final Map<XmlElement, EObject> objects = new IdentityHashMap<>();

  /** The reference that held each of them. */
  final Map<XmlElement, EStructuralFeature> holders = new IdentityHashMap<>();

  final List<Misreading> misreadings = new ArrayList<>();
  private final Map<EStructuralFeature, String> loaded = new HashMap<>();

  Source(XmlElement element) {
    this.element = element;
  }

  /** None for an object that was not loaded from a file. */
  static @Nullable Source of(EObject object) {
    for (Adapter adapter : object.eAdapters()) {
      if (adapter instanceof Source source) {
        return source;
      }
    }
    return null;
  }

  /** Notes the values that the object has now as those of the file. */
  void remember(EObject object) {
    Grammar.attributes(object.eClass())
        .forEach(feature -> loaded.put(feature, Values.format(object.eGet(feature))));
  }

  boolean isUnchanged(EObject object, EStructuralFeature feature) {
    return Values.format(object.eGet(feature)).equals(loaded.get(feature));
  }
}
