package org.arraymend.design;

import java.util.Optional;
import org.arraymend.design.Canvas.Corner;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.Scenario;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.jspecify.annotations.Nullable;

/**
 * Holds the nodes of an aperture diagram at their elements' positions. A viewpoint cannot state a
 * position, and GMF creates its nodes after the refresh, so this listens to GMF's diagram and puts
 * each node back whenever Sirius or the user has moved it.
 */
final class Placement extends EContentAdapter {
  private final EObject notation;

  private Placement(EObject notation) {
    this.notation = notation;
  }

  /** Places the nodes that a Sirius diagram has, and from now on those that it gets. */
  static void hold(EObject diagram) {
    for (EObject entry : Reflective.children(diagram, "ownedAnnotationEntries")) {
      if (Reflective.value(entry, "source").equals(Optional.of("GMF_DIAGRAMS"))) {
        Reflective.child(entry, "data").ifPresent(Placement::holdNodesOf);
      }
    }
  }

  private static void holdNodesOf(EObject notation) {
    if (notation.eAdapters().stream().noneMatch(Placement.class::isInstance)) {
      notation.eAdapters().add(new Placement(notation));
    }
    Reflective.children(notation, "children").forEach(Placement::place);
  }

  @Override
  public void notifyChanged(@Nullable Notification change) {
    super.notifyChanged(change);
    if (change == null || change.isTouch() || !(change.getNotifier() instanceof EObject changed)) {
      return;
    }
    // An undo restores the positions before it restores the array that they belong to.
    if (SiriusApi.isReplaying(notation)) {
      return;
    }
    EObject node = changed.eClass().getName().equals("Bounds") ? changed.eContainer() : changed;
    if (node != null && node.eContainer() == notation) {
      place(node);
    } else if (change.getNewValue() instanceof EObject added && added.eContainer() == notation) {
      place(added);
    }
  }

  /** Leaves alone the user's notes, and nodes that are half built or half taken apart. */
  private static void place(EObject node) {
    Optional<EObject> bounds = Reflective.child(node, "layoutConstraint");
    Optional<Corner> corner =
        Reflective.child(node, "element")
            .filter(view -> Reflective.child(view, "actualMapping").isPresent())
            .flatMap(view -> Reflective.child(view, "target"))
            .flatMap(Placement::cornerOf);
    if (bounds.isPresent() && corner.isPresent()) {
      set(bounds.get(), "x", corner.get().x());
      set(bounds.get(), "y", corner.get().y());
    }
  }

  private static Optional<Corner> cornerOf(EObject part) {
    Optional<Canvas> canvas = ElementStates.of(part).map(ElementStates::canvas);
    if (part instanceof ArrayElement element) {
      int number = element.getNumber();
      return canvas.filter(drawn -> drawn.holds(number)).map(drawn -> drawn.cornerOf(number));
    }
    return canvas.filter(drawn -> part instanceof Scenario).map(Canvas::legend);
  }

  private static void set(EObject bounds, String axis, int pixels) {
    if (!Reflective.value(bounds, axis).equals(Optional.of(pixels))) {
      bounds.eSet(bounds.eClass().getEStructuralFeature(axis), pixels);
    }
  }
}
