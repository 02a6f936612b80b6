package org.arraymend.study.file;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.arraymend.study.xml.XmlElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Merges an object's present children with those of its file, so that little has to move. */
final class ChildOrder {
  /**
   * One child to write.
   *
   * @param object none where it was deleted, or never could be read
   * @param element none where it is new here
   * @param holder none where it never could be read
   */
  record Slot(
      @Nullable EObject object,
      @Nullable XmlElement element,
      @Nullable EStructuralFeature holder) {}

  private final List<Slot> slots = new ArrayList<>();
  private final Map<EObject, Slot> loaded = new IdentityHashMap<>();
  private final EObject parent;

  private ChildOrder(EObject parent) {
    this.parent = parent;
  }

  static List<Slot> of(EObject parent) {
    var order = new ChildOrder(parent);
    Source source = Source.of(parent);
    if (source != null) {
      order.takeFile(source);
    }
    for (EReference holder : Grammar.holders(parent.eClass())) {
      Object held = parent.eGet(holder);
      List<?> present =
          held instanceof List<?> list ? list : held == null ? List.of() : List.of(held);
      List<EObject> children = present.stream().map(EObject.class::cast).toList();
      order.reorder(holder, children);
      order.addNew(holder, children);
    }
    return order.slots;
  }

  private void takeFile(Source source) {
    for (XmlElement element : source.element.children()) {
      EObject child = source.objects.get(element);
      EStructuralFeature holder = source.holders.get(element);
      if (child != null && child.eContainer() == parent && child.eContainmentFeature() == holder) {
        slots.add(new Slot(child, element, holder));
        loaded.put(child, slots.getLast());
      } else {
        slots.add(new Slot(null, element, holder));
      }
    }
  }

  /** The children that were in the file share the same places, in their new order. */
  private void reorder(EReference holder, List<EObject> children) {
    Iterator<Slot> kept = children.stream().filter(loaded::containsKey).map(loaded::get).iterator();
    slots.replaceAll(slot -> slot.holder() == holder && slot.object() != null ? kept.next() : slot);
  }

  /** A new child goes before the one that follows it in its list, or else after its own kind. */
  private void addNew(EReference holder, List<EObject> children) {
    int place = endOf(holder);
    for (EObject child : children.reversed()) {
      if (loaded.containsKey(child)) {
        do {
          place--;
        } while (slots.get(place).object() != child);
      } else {
        slots.add(place, new Slot(child, null, holder));
      }
    }
  }

  /** After the last child of this kind, or else after the last of a kind that precedes it. */
  private int endOf(EReference holder) {
    int afterEarlier = 0;
    int afterSame = 0;
    for (int k = 0; k < slots.size(); k++) {
      EStructuralFeature other = slots.get(k).holder();
      if (other == holder) {
        afterSame = k + 1;
      } else if (other != null && other.getFeatureID() < holder.getFeatureID()) {
        afterEarlier = k + 1;
      }
    }
    return afterSame > 0 ? afterSame : afterEarlier;
  }
}
