package org.arraymend.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.study.file.Values;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * The names by which diagrams refer to a study's objects: {@code element.7}, {@code scenario.edge}.
 * Unlike positions in a list, they still hold after the file was edited as text.
 *
 * <p>A name is followed by two checksums, as in {@code scenario.edge/1f3/a07}, by which an object
 * is found after it was renamed: one of its place among its neighbours' names, one of its contents.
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
    return nameOf(object)
        .filter(name -> find(study, name).equals(Optional.of(object)))
        .map(name -> name + "/" + placeOf(study, object) + "/" + contentsOf(object));
  }

  static Optional<EObject> find(Study study, String fragment) {
    if (fragment.matches("element\\.[1-9]\\d{0,8}")) {
      return element(study, Integer.parseInt(fragment.substring(ELEMENT.length())));
    }
    String[] marks = fragment.split("/", -1);
    List<EObject> kind = sameKind(study, marks[0]);
    Optional<EObject> named =
        kind.stream().filter(object -> nameOf(object).equals(Optional.of(marks[0]))).findFirst();
    return named.isPresent() || marks.length != 3
        ? named
        : only(kind, Fragments::contentsOf, marks[2])
            .or(() -> only(kind, object -> placeOf(study, object), marks[1]));
  }

  private static Optional<EObject> only(
      List<EObject> objects, Function<EObject, String> checksum, String wanted) {
    List<EObject> found = objects.stream().filter(o -> checksum.apply(o).equals(wanted)).toList();
    return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
  }

  private static List<EObject> sameKind(Study study, String name) {
    return switch (name.split("\\.", -1)[0]) {
      case "scenario" -> List.copyOf(study.getScenarios());
      case "null" -> List.copyOf(study.getNulls());
      case "task" -> List.copyOf(study.getTasks());
      default -> List.of();
    };
  }

  private static String placeOf(Study study, EObject object) {
    return checksum(
        ((List<?>) study.eGet(object.eContainmentFeature()))
            .stream().map(other -> other == object ? "/" : nameOf((EObject) other).orElse("")));
  }

  private static String contentsOf(EObject object) {
    Stream<String> values =
        object.eClass().getEAllStructuralFeatures().stream()
            .filter(feature -> object.eIsSet(feature) && !feature.getName().equals("name"))
            .filter(feature -> !(feature instanceof EReference link && link.isContainment()))
            .map(feature -> feature.getName() + "=" + Values.format(object.eGet(feature)));
    return checksum(Stream.concat(values, object.eContents().stream().map(Fragments::contentsOf)));
  }

  /** Java specifies the hash codes of lists and strings, so they may be stored. */
  private static String checksum(Stream<String> texts) {
    return Integer.toHexString(texts.toList().hashCode());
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
