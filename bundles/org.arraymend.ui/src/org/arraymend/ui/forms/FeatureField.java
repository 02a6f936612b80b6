package org.arraymend.ui.forms;

import static org.arraymend.core.InvalidInputException.require;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.arraymend.compare.ComparisonSpec;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.LengthUnit;
import org.arraymend.model.MaskScale;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.arraymend.model.support.Tags;
import org.arraymend.study.ExportFormat;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.edit.AngleEdits;
import org.arraymend.study.edit.ComparisonEdits;
import org.arraymend.study.edit.LengthEdits;
import org.arraymend.study.file.Values;
import org.arraymend.ui.common.Wording;
import org.arraymend.ui.session.Engine;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A feature of the model as a field. Its type chooses the control. */
final class FeatureField implements Field {
  private static final Map<EStructuralFeature, List<String>> SUGGESTIONS =
      Map.of(
          Literals.ARRAY_SPEC__ELEMENT,
          List.of("isotropic", "cosine:1", "cosine:1.5", "dipole", "short-dipole"),
          Literals.ARRAY_SPEC__POLARISATION,
          List.of("auto", "theta", "phi", "x", "y", "rhcp", "lhcp", "total"),
          Literals.ARRAY_SPEC__COUPLING_MODEL,
          List.of("auto", "current", "voltage"),
          Literals.GOAL_SPEC__BEAMWIDTH,
          List.of("healthy"),
          Literals.GOAL_SPEC__KEEP_NULLS,
          List.of("1", "2", "3", "all"));

  private final Part part;
  private final EStructuralFeature feature;

  private final Supplier<Path> folder;

  FeatureField(Part part, EStructuralFeature feature, Supplier<Path> folder) {
    this.folder = folder;
    this.part = part;
    this.feature = feature;
  }

  @Override
  public String key() {
    return Form.keyOf(feature);
  }

  @Override
  public Caption caption() {
    Caption caption = Caption.of(feature);
    if (feature == Literals.OPTIMIZER_TASK__EVALUATIONS
        && part.current() instanceof ComparisonTask) {
      return new Caption(
          caption.label(),
          caption.unit(),
          String.valueOf(ComparisonSpec.DEFAULT_EVALUATIONS),
          caption.help());
    }
    boolean inDbi =
        part.current().eContainer() instanceof MaskSpec mask && mask.getScale() == MaskScale.DBI;
    return inDbi && caption.unit().equals("dB")
        ? new Caption(caption.label(), "dBi", caption.hint(), caption.help())
        : caption;
  }

  @Override
  public Part part() {
    return part;
  }

  @Override
  public boolean mayBeEmpty() {
    return feature != Literals.OPTIMIZER_TASK__OPTIMIZER;
  }

  @Override
  public Kind kind() {
    if (feature.getEType().getInstanceClass() == boolean.class) {
      return Kind.FLAG;
    } else if (feature == Literals.STUDY__DESCRIPTION) {
      return Kind.PARAGRAPH;
    } else if (SUGGESTIONS.containsKey(feature)) {
      return Kind.SUGGESTED;
    } else if (feature == Literals.TASK__EXPORT
        || (feature == Literals.OPTIMIZER_TASK__OPTIMIZER
            && part.current() instanceof ComparisonTask)) {
      return Kind.SEVERAL;
    }
    return choices().isEmpty() ? Kind.TEXT : Kind.CHOICE;
  }

  @Override
  public Map<String, String> choices() {
    Map<String, String> choices = new LinkedHashMap<>();
    if (feature.getEType() instanceof EEnum values) {
      values.getELiterals().forEach(value -> choices.put(value.getLiteral(), Caption.of(value)));
    } else if (feature == Literals.TASK__SCENARIO) {
      choices.put("", scenarios().size() == 1 ? "(the only one)" : "(no faults)");
      scenarios()
          .forEach(scenario -> choices.put(Summaries.nameOf(scenario), Summaries.nameOf(scenario)));
    } else {
      if (isReplacedByFile()) {
        choices.put("", "(the weights file)");
      }
      words().forEach(word -> choices.put(word, word));
    }
    return choices;
  }

  @Override
  public boolean isPath() {
    return EcoreUtil.getAnnotation(feature, Tags.ANNOTATION, "path") != null;
  }

  @Override
  public String read() {
    Object value = part.current().eGet(feature);
    if (value == null || (kind() == Kind.TEXT && !part.has(feature))) {
      return feature == Literals.EXCITATION__TAPER && !isReplacedByFile() ? "uniform" : "";
    } else if (isSpacing()) {
      return LengthEdits.spacingText((ArraySpec) part.current(), (EAttribute) feature);
    }
    return value instanceof Scenario scenario ? Summaries.nameOf(scenario) : Values.shown(value);
  }

  @Override
  public void write(String text) {
    EObject object = part.writable();
    if (isSpacing()) {
      LengthEdits.setSpacing((ArraySpec) object, (EAttribute) feature, text);
    } else if (feature == Literals.ARRAY_SPEC__FREQUENCY) {
      LengthEdits.setFrequency((ArraySpec) object, text);
    } else if (feature == Literals.ARRAY_SPEC__UNIT) {
      LengthEdits.setUnit((ArraySpec) object, (LengthUnit) parse(text));
    } else if (feature == Literals.STUDY__ANGLES) {
      AngleEdits.setConvention((Study) object, (AngleConvention) parse(text));
    } else if (feature == Literals.OPTIMIZER_TASK__OPTIMIZER
        && object instanceof ComparisonTask comparison) {
      ComparisonEdits.setContenders(comparison, text, Engine.catalog());
    } else if (text.isBlank()) {
      object.eUnset(feature);
    } else {
      require(
          !Relevance.displacesOthers(feature) || exists(text),
          "There is no file '%s'.",
          text.strip());
      object.eSet(feature, parse(text));
    }
    Relevance.follow(object, feature);
    part.tidy();
  }

  @Override
  public boolean isCauseOf(StudyProblem problem) {
    return problem.feature() == feature
        && part.existing().filter(problem.object()::equals).isPresent();
  }

  private List<String> words() {
    if (feature == Literals.EXCITATION__TAPER) {
      return Engine.catalog().tapers().ids();
    } else if (feature == Literals.OPTIMIZER_TASK__OPTIMIZER) {
      return Engine.catalog().optimizers().ids();
    } else if (feature == Literals.OPTIMIZER_TASK__OBJECTIVE) {
      return Engine.catalog().objectives().ids();
    } else if (feature == Literals.TASK__EXPORT) {
      return Stream.of(ExportFormat.values()).map(ExportFormat::word).toList();
    }
    return SUGGESTIONS.getOrDefault(feature, List.of());
  }

  private Object parse(String text) {
    if (!(feature instanceof EAttribute attribute)) {
      return scenarios().stream()
          .filter(s -> Summaries.nameOf(s).equals(text))
          .findFirst()
          .orElseThrow();
    }
    try {
      return Values.parse(attribute, text.strip());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          String.valueOf(e.getMessage())
              .replaceFirst(
                  "^'" + feature.getName() + "'",
                  Matcher.quoteReplacement(Wording.quoted(feature))));
    }
  }

  private boolean isSpacing() {
    return feature == Literals.ARRAY_SPEC__SPACING || feature == Literals.ARRAY_SPEC__SPACING_Y;
  }

  private boolean isReplacedByFile() {
    return feature == Literals.EXCITATION__TAPER && part.has(Literals.EXCITATION__WEIGHTS);
  }

  private boolean exists(String path) {
    try {
      return Files.isRegularFile(folder.get().resolve(path.strip().replace('\\', '/')));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private List<Scenario> scenarios() {
    return Studies.of(part.current()).<List<Scenario>>map(Study::getScenarios).orElse(List.of());
  }
}
