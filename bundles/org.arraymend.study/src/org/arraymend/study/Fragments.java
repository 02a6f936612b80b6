package org.arraymend.study;

import java.util.List;
import java.util.Optional;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.file.Values;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;

/**
 * The names by which diagrams refer to a study's objects: {@code element.7}, {@code scenario.edge}.
 * Unlike positions in a list, they still hold after the file was edited as text.
 */
final class Fragments {
  private static final String ELEMENT = "element.";

  private Fragments() {}

  /** Empty for an object without a name of its own. */
  static Optional<String> of(EObject object) {
    if (!(object.eContainer() instanceof Study study)) {
      return Optional.empty();
    }
    if (object instanceof ArrayElement element) {
      return Optional.of(ELEMENT + element.getNumber());
    }
    return nameOf(object).filter(name -> find(study, name).equals(Optional.of(object)));
  }

  static Optional<EObject> find(Study study, String fragment) {
    if (fragment.matches("element\\.[1-9]\\d{0,8}")) {
      return element(study, Integer.parseInt(fragment.substring(ELEMENT.length())));
    }
    return List.of(study.getScenarios(), study.getNulls(), study.getTasks()).stream()
        .<EObject>flatMap(List::stream)
        .filter(object -> nameOf(object).equals(Optional.of(fragment)))
        .findFirst();
  }

  /** A diagram asks as it loads, when the model may not be seen to change: so nobody is told. */
  private static Optional<EObject> element(Study study, int number) {
    if (study.getElements().isEmpty()) {
      boolean delivering = study.eDeliver();
      study.eSetDeliver(false);
      try {
        StudyValidator.resolver().syncElements(study, StudyFiles.folderOf(study));
      } finally {
        study.eSetDeliver(delivering);
      }
    }
    return number <= study.getElements().size()
        ? Optional.of(study.getElements().get(number - 1))
        : Optional.empty();
  }

  private static Optional<String> nameOf(EObject object) {
    return switch (object) {
      case Scenario scenario -> named("scenario.", Values.format(scenario.getName()));
      case NullSpec spec -> named("null.", Values.format(spec.getName()));
      case Task task -> named("task.", Values.format(task.getName()));
      default -> Optional.empty();
    };
  }

  private static Optional<String> named(String kind, String name) {
    return name.isBlank() ? Optional.empty() : Optional.of(kind + URI.encodeSegment(name, false));
  }
}
