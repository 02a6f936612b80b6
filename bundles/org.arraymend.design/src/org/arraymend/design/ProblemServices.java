package org.arraymend.design;

import java.util.List;
import java.util.stream.Collectors;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Study;
import org.arraymend.study.StudyProblem;
import org.eclipse.emf.ecore.EObject;

/** Validation as the user edits. Each problem is shown on the node of the part that has it. */
public final class ProblemServices {
  /** Whether the part has an error or a warning. */
  public boolean hasProblems(EObject part) {
    return !problems(part).isEmpty();
  }

  /** Whether one of the part's problems keeps the study from running. */
  public boolean hasErrors(EObject part) {
    return problems(part).stream().anyMatch(StudyProblem::error);
  }

  /** The messages in short lines, for a node. */
  public String problemText(EObject part) {
    return messages(part).stream().map(ProblemServices::wrap).collect(Collectors.joining("\n"));
  }

  /** The messages in one line, for a cell. */
  public String problemLine(EObject part) {
    return String.join(" ", messages(part));
  }

  /** Sirius widens a node to its longest line. */
  static String wrap(String sentence) {
    return sentence.replaceAll("(\\S.{0,37}|\\S+)(?:\\s+|$)", "$1\n").strip();
  }

  private static List<String> messages(EObject part) {
    return problems(part).stream().map(Fields::worded).distinct().toList();
  }

  private static List<StudyProblem> problems(EObject part) {
    return Inspection.of(part).map(Inspection::problems).orElse(List.of()).stream()
        .filter(problem -> problem.object() == part || nodeOf(problem.object()) == part)
        .toList();
  }

  /** The part whose node shows this one. */
  static EObject nodeOf(EObject part) {
    EObject holder = part.eContainer();
    return holder == null
            || holder instanceof Study
            || part instanceof NullSpec
            || part instanceof MaskSpec
        ? part
        : nodeOf(holder);
  }
}
