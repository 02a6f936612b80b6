package org.arraymend.design;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Tries an edit on a copy of the study first, so that one that is refused changes nothing. */
final class Rehearsal {
  private Rehearsal() {}

  /** For an edit in several steps, any of which may throw {@link InvalidInputException}. */
  static <T extends EObject> void whole(T part, Consumer<T> edit) {
    edit.accept(copyOf(part));
    edit.accept(part);
  }

  /** Also refuses, in validation's words, to leave a valid study with an error. */
  static <T extends EObject> void keepingValid(T part, Consumer<T> edit) {
    Study study = Studies.of(part).orElseThrow();
    T copy = copyOf(part);
    Study tried = Studies.of(copy).orElseThrow();
    edit.accept(copy);
    if (Inspection.of(study).orElseThrow().problems().stream().noneMatch(StudyProblem::error)) {
      Path folder = StudyFiles.folderOf(study);
      Optional<StudyProblem> error =
          new Resolver(Installed.catalog())
              .check(tried, folder).stream().filter(StudyProblem::error).findFirst();
      if (error.isPresent()) {
        throw new InvalidInputException(Fields.worded(error.get()));
      }
    }
    edit.accept(part);
  }

  /** Where no text was typed, the edit takes away what the study may need. */
  static <T extends EObject> void ofText(T part, String typed, Consumer<T> edit) {
    if (typed.isBlank()) {
      keepingValid(part, edit);
    } else {
      whole(part, edit);
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends EObject> T copyOf(T part) {
    var copier = new EcoreUtil.Copier();
    copier.copy(EcoreUtil.getRootContainer(part));
    copier.copyReferences();
    return (T) requireNonNull(copier.get(part));
  }
}
