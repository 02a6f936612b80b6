package org.arraymend.ui.forms;

import static org.arraymend.core.InvalidInputException.require;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.model.support.Studies;
import org.arraymend.model.support.Tags;
import org.arraymend.study.StudyProblem;
import org.arraymend.ui.session.Engine;
import org.eclipse.emf.ecore.EDataType;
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
          List.of("healthy"));

  private final Part part;
  private final EStructuralFeature feature;

  FeatureField(Part part, EStructuralFeature feature) {
    this.part = part;
    this.feature = feature;
  }

  @Override
  public String key() {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }

  @Override
  public Caption caption() {
    Caption caption = Caption.of(feature);
    boolean inMetres = part.current() instanceof ArraySpec array && array.getFrequency() != null;
    return inMetres && caption.unit().equals("λ") ? caption.withUnit("m") : caption;
  }

  @Override
  public Kind kind() {
    if (feature.getEType().getInstanceClass() == boolean.class) {
      return Kind.FLAG;
    } else if (feature == Literals.STUDY__DESCRIPTION) {
      return Kind.PARAGRAPH;
    } else if (SUGGESTIONS.containsKey(feature)) {
      return Kind.SUGGESTED;
    } else if (feature == Literals.OPTIMIZER_TASK__OPTIMIZER
        && part.current() instanceof ComparisonTask) {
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
      return kind() == Kind.CHOICE && feature == Literals.EXCITATION__TAPER ? "uniform" : "";
    }
    return switch (value) {
      case Scenario scenario -> Summaries.nameOf(scenario);
      case Double number when Double.isFinite(number) ->
          BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      default -> value.toString();
    };
  }

  @Override
  public void check(String text) {
    if (!text.isBlank()) {
      parse(text);
    }
  }

  @Override
  public void write(String text) {
    EObject object = part.writable();
    if (text.isBlank()) {
      object.eUnset(feature);
    } else {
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
    }
    return SUGGESTIONS.getOrDefault(feature, List.of());
  }

  private Object parse(String text) {
    if (!(feature.getEType() instanceof EDataType type)) {
      return scenarios().stream()
          .filter(s -> Summaries.nameOf(s).equals(text))
          .findFirst()
          .orElseThrow();
    } else if (type instanceof EEnum || type.getInstanceClass() == String.class) {
      return EcoreUtil.createFromString(type, text.strip());
    }
    String plain = text.strip().replace('−', '-');
    boolean real = type.getName().startsWith("EDouble");
    // Java would also take "1d", "0x1p3" and "NaN".
    require(
        !real || plain.matches("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|Infinity)"),
        "'%s' is not a number%s.",
        text,
        plain.contains(",") ? ": write decimals with a point" : "");
    try {
      return EcoreUtil.createFromString(type, plain);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "'" + text + (plain.matches("-?\\d+") ? "' is too large." : "' is not a whole number."));
    }
  }

  private List<Scenario> scenarios() {
    return Studies.of(part.current()).<List<Scenario>>map(Study::getScenarios).orElse(List.of());
  }
}
