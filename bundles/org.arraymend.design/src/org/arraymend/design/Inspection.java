package org.arraymend.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Aperture;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.jspecify.annotations.Nullable;

/** What follows from a study, kept until it changes: a refresh asks again for every node. */
final class Inspection extends EContentAdapter {
  /** The most elements that are drawn or listed. Sirius needs too long for more. */
  static final int MAX_ELEMENTS = 4096;

  private static final long PAUSE_NANOS = 1_000_000_000;

  private final Resolver resolver = new Resolver(Installed.catalog());
  private final Study study;
  private @Nullable List<StudyProblem> problems;
  private @Nullable Drawing drawing;
  private long lastAsked = System.nanoTime();

  /** The elements as they are drawn, or else the sentence that says why they cannot be. */
  private record Drawing(Optional<ElementStates> states, String obstacle) {}

  private Inspection(Study study) {
    this.study = study;
  }

  /** Empty for a part that has been deleted, and whose node is about to be. */
  static Optional<Inspection> of(EObject part) {
    return Studies.of(part).map(Inspection::attachedTo);
  }

  private static synchronized Inspection attachedTo(Study study) {
    for (Object adapter : study.eAdapters()) {
      if (adapter instanceof Inspection attached) {
        attached.forgetAfterPause();
        return attached;
      }
    }
    var created = new Inspection(study);
    study.eAdapters().add(created);
    return created;
  }

  @Override
  public synchronized void notifyChanged(@Nullable Notification change) {
    super.notifyChanged(change);
    if (change != null
        && !change.isTouch()
        && !(change.getNotifier() instanceof ArrayElement)
        && change.getFeature() != ModelPackage.Literals.STUDY__ELEMENTS) {
      forget();
    }
  }

  synchronized List<StudyProblem> problems() {
    List<StudyProblem> known = problems;
    if (known == null) {
      known = resolver.check(study, folder());
      problems = known;
      lastAsked = System.nanoTime();
    }
    return known;
  }

  Optional<ElementStates> states() {
    return drawing().states();
  }

  /** Why there are no elements to show, or no text. */
  String obstacle() {
    return drawing().obstacle();
  }

  /** Brings the study's element objects in step with its array, so call it in a command. */
  List<ArrayElement> elements() {
    if (states().isEmpty()) {
      return List.of();
    }
    resolver.syncElements(study, folder());
    return study.getElements();
  }

  /** Nobody announces a change in a data file, so each refresh of an editor looks again. */
  private synchronized void forgetAfterPause() {
    long now = System.nanoTime();
    if (now - lastAsked > PAUSE_NANOS) {
      forget();
    }
    lastAsked = now;
  }

  private void forget() {
    problems = null;
    drawing = null;
  }

  private synchronized Drawing drawing() {
    Drawing known = drawing;
    if (known == null) {
      known = draw();
      drawing = known;
      lastAsked = System.nanoTime();
    }
    return known;
  }

  private Drawing draw() {
    try {
      Aperture aperture = resolver.aperture(study, folder());
      InvalidInputException.require(
          aperture.layout().size() <= MAX_ELEMENTS,
          "Up to %d elements are shown, and this array has %d.",
          MAX_ELEMENTS,
          aperture.layout().size());
      resolver.healthy(study, folder());
      var states =
          new ElementStates(aperture, scenario -> resolver.faults(study, folder(), scenario));
      return new Drawing(Optional.of(states), "");
    } catch (InvalidInputException e) {
      return new Drawing(Optional.empty(), String.valueOf(e.getMessage()));
    }
  }

  private Path folder() {
    return StudyFiles.folderOf(study);
  }
}
