package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arraymend.core.InvalidInputException;
import org.eclipse.emf.ecore.EObject;

/** Several attributes in one line, as in "Beamwidth = 20; Target level = -30". */
final class Assignments {
  private Assignments() {}

  static String text(EObject part, List<String> fields) {
    return fields.stream()
        .map(field -> Fields.caption(part, field).label() + " = " + Fields.text(part, field))
        .collect(Collectors.joining("; "));
  }

  /**
   * Takes any of the part's attributes, by label or by name. Those among {@code shown} that the
   * text leaves out are cleared.
   */
  static void enter(EObject part, List<String> shown, String typed) {
    Map<String, String> values = new HashMap<>();
    // A semicolon that no assignment follows belongs to a value, such as a file's name.
    for (String assignment : typed.split(";(?=[^;=]*=|\\s*$)")) {
      String[] sides = assignment.split("=", 2);
      if (!assignment.isBlank()) {
        require(
            sides.length == 2,
            "'%s' names no field: write FIELD = VALUE, with ; between two. The fields are %s.",
            assignment.strip(),
            labels(part));
        require(
            values.put(fieldCalled(part, sides[0].strip()), sides[1].strip()) == null,
            "%s is given twice.",
            sides[0].strip());
      }
    }
    shown.forEach(field -> values.putIfAbsent(field, ""));
    values.entrySet().removeIf(value -> value.getValue().equals(Fields.text(part, value.getKey())));
    Rehearsal.ofText(
        part,
        values.containsValue("") ? "" : typed,
        edited ->
            Fields.names(edited).stream()
                .filter(values::containsKey)
                .forEach(field -> Fields.enter(edited, field, values.getOrDefault(field, ""))));
  }

  private static String fieldCalled(EObject part, String word) {
    return Fields.names(part).stream()
        .filter(
            field ->
                word.equalsIgnoreCase(field)
                    || word.equalsIgnoreCase(Fields.caption(part, field).label()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "There is no field '%s' here. The fields are %s."
                        .formatted(word, labels(part))));
  }

  private static String labels(EObject part) {
    return Fields.offered(part).stream()
        .map(field -> Fields.caption(part, field).label())
        .collect(Collectors.joining(", "));
  }
}
