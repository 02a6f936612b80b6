package org.arraymend.study.file;

import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__UNIT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.Scenario;
import org.arraymend.model.Study;
import org.arraymend.study.file.Grammar.Child;
import org.arraymend.study.xml.XmlAttribute;
import org.arraymend.study.xml.XmlElement;
import org.arraymend.study.xml.XmlException;
import org.arraymend.study.xml.XmlParser;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads a study's text into the model, going on past whatever the model cannot hold. */
public final class StudyReader {
  private final Study study = ModelFactory.eINSTANCE.createStudy();
  private final Map<EObject, Source> sources = new LinkedHashMap<>();
  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();

  private StudyReader() {}

  /** Throws only where there is no study at all; {@link #misreadings} has the rest. */
  public static Study read(String text, Migrations migrations) throws XmlException {
    XmlElement root = XmlParser.parse(text);
    if (!root.tag().equals("study")) {
      throw new XmlException(
          root.line(), "This is not a study: it starts with <" + root.tag() + ">, not <study>.");
    }
    migrations.apply(root);
    return new StudyReader().read(root);
  }

  /** What was wrong in the file, and has not been put right in the model since. */
  public static List<Misreading> misreadings(EObject object) {
    List<Misreading> found = new ArrayList<>();
    Source source = Source.of(object);
    if (source != null) {
      for (Misreading misreading : source.misreadings) {
        EStructuralFeature feature = misreading.feature();
        if (feature == null || source.isUnchanged(object, feature)) {
          found.add(misreading);
        }
      }
    }
    for (EObject child : object.eContents()) {
      if (child.eContainmentFeature() != ModelPackage.Literals.STUDY__ELEMENTS) {
        found.addAll(misreadings(child));
      }
    }
    return found;
  }

  private Study read(XmlElement root) {
    build(study, root);
    // Attributes come second, so that a task may name a scenario that stands after it.
    for (Scenario scenario : study.getScenarios()) {
      sources
          .get(scenario)
          .element
          .attribute("name")
          .ifPresent(name -> scenarios.putIfAbsent(name.value(), scenario));
    }
    sources.forEach(this::fill);
    sources.forEach((object, source) -> source.remember(object));
    return study;
  }

  private void build(EObject object, XmlElement element) {
    var source = new Source(element);
    object.eAdapters().add(source);
    sources.put(object, source);
    Map<String, Child> kinds = Grammar.children(object.eClass());
    for (XmlElement child : element.children()) {
      Child kind = kinds.get(child.tag());
      if (kind == null || (!kind.holder().isMany() && object.eIsSet(kind.holder()))) {
        String message =
            kind == null
                ? "<%s> cannot hold <%s>%s"
                    .formatted(
                        element.tag(), child.tag(), Spelling.advice(child.tag(), kinds.keySet()))
                : "<%s> can hold only one <%s>.".formatted(element.tag(), child.tag());
        source.misreadings.add(new Misreading(object, null, child.line(), message));
        continue;
      }
      EObject part = EcoreUtil.create(kind.type());
      if (kind.holder().isMany()) {
        @SuppressWarnings("unchecked")
        var list = (List<EObject>) object.eGet(kind.holder());
        list.add(part);
      } else {
        object.eSet(kind.holder(), part);
      }
      source.objects.put(child, part);
      source.holders.put(child, kind.holder());
      build(part, child);
    }
  }

  private void fill(EObject object, Source source) {
    XmlElement element = source.element;
    Map<String, EStructuralFeature> features = new LinkedHashMap<>();
    for (EStructuralFeature feature : Grammar.attributes(object.eClass())) {
      features.put(feature.getName(), feature);
      if (feature.isRequired() && element.attribute(feature.getName()).isEmpty()) {
        String message = "<" + element.tag() + "> needs '" + feature.getName() + "'.";
        source.misreadings.add(new Misreading(object, feature, element.line(), message));
      }
    }
    for (XmlAttribute attribute : element.attributes()) {
      String name = attribute.name();
      EStructuralFeature feature = features.get(name);
      try {
        if (feature != null) {
          set(object, feature, attribute.value());
        } else if (object != study || !name.equals(Migrations.VERSION)) {
          throw new InvalidInputException(
              "<%s> has no attribute '%s'%s"
                  .formatted(element.tag(), name, Spelling.advice(name, features.keySet())));
        }
      } catch (InvalidInputException e) {
        source.misreadings.add(
            new Misreading(object, feature, attribute.line(), String.valueOf(e.getMessage())));
      }
    }
  }

  /** A spacing may carry the array's unit, as in {@code 15mm}. */
  private void set(EObject object, EStructuralFeature feature, String text) {
    if (object instanceof ArraySpec array && Length.isHeldBy(feature)) {
      Length length = Length.parse(text, "'" + feature.getName() + "'");
      array.setUnit(length.sharedWith(array.getUnit()));
      array.eSet(feature, length.value());
    } else if (object instanceof ArraySpec array && feature == ARRAY_SPEC__UNIT) {
      array.setUnit(new Length(0, Length.unitNamed(text)).sharedWith(array.getUnit()));
    } else {
      object.eSet(feature, valueOf(feature, text));
    }
  }

  private Object valueOf(EStructuralFeature feature, String text) {
    if (feature instanceof EAttribute attribute) {
      return Values.parse(attribute, text);
    }
    Scenario scenario = scenarios.get(text);
    if (scenario == null) {
      throw new InvalidInputException(
          "There is no scenario '" + text + "'" + Spelling.advice(text, scenarios.keySet()));
    }
    return scenario;
  }
}
