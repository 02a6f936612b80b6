package org.arraymend.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.model.ArrayElement;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Excitation;
import org.arraymend.model.Expectation;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.SettingValue;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.model.support.Tags;
import org.arraymend.ui.forms.Caption;
import org.eclipse.emf.ecore.EObject;

/** The titles and rows of nodes. */
public final class LabelServices {
  /** By tag, the attributes that stand in a node's title or have a row of their own. */
  private static final Map<String, List<String>> SHOWN =
      Map.of(
          "array", List.of("shape", "elements", "columns", "rows", "file", "spacing"),
          "excitation", List.of("taper", "weights", "steer"),
          "scenario", List.of("name", "failed"),
          "null", List.of("name", "at", "from", "to", "depth"),
          "goal", List.of("beamwidth", "targetSll", "minimize"),
          "mask", List.of("file", "preset", "tolerance", "axis", "scale"),
          "limits", List.of("control"),
          "tolerances", List.of("amplitudeError", "phaseError"));

  private static final List<String> SHOWN_IN_TASKS = List.of("name", "optimizer");

  private final Prompts prompts;

  public LabelServices() {
    this(new Dialogs());
  }

  public LabelServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** What a part is called. */
  public String title(EObject part) {
    String kind = Caption.spaced(Tags.tagOf(part));
    return switch (part) {
      case Study study -> orElse(Fields.text(study, "name"), kind);
      case ArraySpec array -> "Array: " + titleEntry(array);
      case Excitation weights when weights.getWeights() != null ->
          "Weights: " + weights.getWeights();
      case Excitation weights -> "Taper: " + orElse(titleEntry(weights), "uniform");
      case Scenario scenario -> orElse(titleEntry(scenario), kind);
      case FaultSpec fault -> titleEntry(fault) + ": " + faultWords(fault);
      case NullSpec spec -> orElse(Fields.text(spec, "name"), kind) + directions(spec);
      case MaskSpec mask -> "Mask: " + MaskSources.words(mask);
      case MaskRow row -> MaskSources.words(row);
      case Run run -> Studies.nameOf(run);
      case Task task -> task.getName() == null ? kind : kind + ": " + task.getName();
      case SettingValue setting -> setting.getName() + " = " + Fields.text(setting, "value");
      case ArrayElement element -> "Element " + element.getNumber();
      default -> kind;
    };
  }

  /**
   * Leaves room for the badge that Sirius draws over a node's corner, where it would hide a digit.
   */
  public String padded(String label) {
    return label + " ".repeat(5);
  }

  /** The text that editing a title starts with. */
  public String titleEntry(EObject part) {
    return Titles.entry(part);
  }

  /** Takes an edited title. */
  public EObject enterTitle(EObject part, String typed) {
    prompts.attempt(
        () -> Rehearsal.ofText(part, typed, edited -> Titles.enter(edited, typed.strip())));
    return part;
  }

  /** Such as "Depth: -60 dB". */
  public String row(EObject part, String field) {
    return Fields.caption(part, field).label() + ": " + Fields.shown(part, field);
  }

  /** A line for each value that is given and has no other place on the node. */
  public String details(EObject part) {
    return detailed(part).stream().map(field -> row(part, field)).collect(Collectors.joining("\n"));
  }

  /** The text that editing a row of several values starts with. */
  public String valuesEntry(EObject part) {
    return Assignments.text(part, inRow(part));
  }

  /** Takes an edited row of several values. */
  public EObject enterValues(EObject part, String typed) {
    prompts.attempt(() -> Assignments.enter(part, inRow(part), typed));
    return part;
  }

  /** The row of a task's own goal or limits, or of an expectation. */
  public String summary(EObject part) {
    if (part instanceof Expectation) {
      return Stream.concat(
              Stream.of("Expect " + Fields.text(part, "of") + " " + Fields.text(part, "figure")),
              given(part).filter(f -> !List.of("of", "figure").contains(f)).map(f -> row(part, f)))
          .collect(Collectors.joining("\n"));
    }
    return orElse(
        given(part).map(field -> row(part, field)).collect(Collectors.joining("\n")),
        "Default " + Tags.tagOf(part));
  }

  /** The tasks that a null applies to. */
  public String keptIn(NullSpec spec) {
    return spec.eContainer() instanceof Task task ? Studies.nameOf(task) : "every task";
  }

  /** A part that is a row in another's node shows all its values there; a node, its details. */
  private static List<String> inRow(EObject part) {
    if (ProblemServices.nodeOf(part) == part) {
      return detailed(part);
    }
    List<String> given =
        Fields.names(part).stream()
            .filter(field -> Fields.isGiven(part, field) || field.equals("figure"))
            .toList();
    return given.isEmpty() ? Fields.offered(part) : given;
  }

  private static List<String> detailed(EObject part) {
    List<String> shown = SHOWN.getOrDefault(Tags.tagOf(part), SHOWN_IN_TASKS);
    // A spacing shows its unit itself.
    boolean spaced = part instanceof ArraySpec array && array.getSpacing() != null;
    return given(part).filter(f -> !shown.contains(f) && !(spaced && f.equals("unit"))).toList();
  }

  private static Stream<String> given(EObject part) {
    return Fields.names(part).stream().filter(field -> Fields.isGiven(part, field));
  }

  private static String directions(NullSpec spec) {
    return spec.getAt() != null
        ? " at " + Fields.shown(spec, "at")
        : " from " + Fields.shown(spec, "from") + " to " + Fields.shown(spec, "to");
  }

  private static String faultWords(FaultSpec fault) {
    return switch (fault.getKind()) {
      case STUCK ->
          "stuck at " + Fields.shown(fault, "amplitude") + "@" + Fields.shown(fault, "phase");
      case STUCK_PHASE -> "stuck at phase " + Fields.shown(fault, "phase");
      case STUCK_AMPLITUDE -> "stuck at amplitude " + Fields.shown(fault, "amplitude");
      case REDUCED_GAIN -> "gain " + Fields.shown(fault, "gain");
    };
  }

  private static String orElse(String text, String fallback) {
    return text.isEmpty() ? fallback : text;
  }
}
