package org.arraymend.study.file;

import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__SPACING_Y;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__UNIT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Study;
import org.arraymend.model.support.Tags;
import org.arraymend.study.file.ChildOrder.Slot;
import org.arraymend.study.xml.Lines;
import org.arraymend.study.xml.XmlAttribute;
import org.arraymend.study.xml.XmlElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** A study as text. What has not changed since it was loaded stands as it stood. */
public final class StudyText {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  private record Place(EObject object, @Nullable EStructuralFeature feature) {}

  /** Lets a value be written otherwise than the model has it, as paths are in another folder. */
  public interface Rewriting {
    /** Writes every value as it is. */
    Rewriting NONE = (feature, value, asLoaded) -> value;

    /** {@code asLoaded} says that the value is the one in the file. */
    String apply(EStructuralFeature feature, String value, boolean asLoaded);
  }

  private final StringBuilder text = new StringBuilder();
  private final Lines lines = new Lines(text);
  private final Map<Place, Integer> places = new HashMap<>();
  private final Rewriting rewriting;
  private final String newline;
  private final String step;

  /** Leaves the study as it is. */
  public StudyText(Study study, Rewriting rewriting) {
    this.rewriting = rewriting;
    Source source = Source.of(study);
    XmlElement root = source == null ? null : source.element;
    String old = root == null ? "" : root.text();
    newline = old.contains("\r\n") ? "\r\n" : old.contains("\r") ? "\r" : "\n";
    String first =
        root == null || root.children().isEmpty() ? "" : root.children().getFirst().before();
    step = indentOf(first, "  ");
    text.append(root == null ? DECLARATION : root.before());
    write(study, "");
    text.append(root == null ? newline : root.after());
  }

  /** The line, from 1, of an attribute; or else of its object, or of the nearest one around it. */
  public int lineOf(EObject object, @Nullable EStructuralFeature feature) {
    Integer line =
        places.getOrDefault(new Place(object, feature), places.get(new Place(object, null)));
    if (line != null) {
      return line;
    }
    EObject container = object.eContainer();
    return container == null ? 1 : lineOf(container, null);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void write(EObject object, String indent) {
    Source source = Source.of(object);
    String tag = Tags.tagOf(object);
    places.put(new Place(object, null), lines.at(text.length()));
    text.append('<').append(tag);
    for (XmlAttribute attribute : source == null ? fresh(object) : edited(object, source)) {
      text.append(attribute.space());
      EStructuralFeature feature = object.eClass().getEStructuralFeature(attribute.name());
      places.putIfAbsent(new Place(object, feature), lines.at(text.length()));
      text.append(attribute.name()).append(attribute.equals()).append(attribute.quoted());
    }
    List<Slot> slots = ChildOrder.of(object);
    if (source != null && !source.element.endTag().isEmpty()) {
      XmlElement element = source.element;
      text.append(element.bracket());
      writeAll(slots, indent + step);
      boolean opened = element.children().isEmpty() && !slots.isEmpty();
      text.append(opened && lastBreak(element.inside()) < 0 ? newline + indent : "");
      text.append(element.inside());
      text.append(element.tag().equals(tag) ? element.endTag() : "</" + tag + ">");
    } else if (slots.isEmpty()) {
      text.append(source == null ? "/>" : source.element.bracket());
    } else {
      text.append('>');
      writeAll(slots, indent + step);
      text.append(newline + indent + "</" + tag + ">");
    }
  }

  private void writeAll(List<Slot> slots, String usualIndent) {
    String indent = usualIndent;
    for (Slot slot : slots) {
      EObject object = slot.object();
      XmlElement element = slot.element();
      indent = element == null ? indent : indentOf(element.before(), indent);
      if (object != null) {
        text.append(element == null ? newline + indent : element.before());
        write(object, indent);
        text.append(element == null ? "" : element.after());
      } else if (element != null) {
        // The comments above a deleted object may head a whole section, so they stay.
        text.append(slot.holder() == null ? element.text() : element.before().stripTrailing());
      }
    }
  }

  private List<XmlAttribute> fresh(EObject object) {
    List<XmlAttribute> attributes = new ArrayList<>();
    if (object instanceof Study) {
      attributes.add(XmlAttribute.of(Migrations.VERSION, String.valueOf(Migrations.ALL.present())));
    }
    for (EStructuralFeature feature : Grammar.attributes(object.eClass())) {
      if (object.eIsSet(feature) || feature.isRequired()) {
        add(attributes, object, feature);
      }
    }
    return attributes;
  }

  private List<XmlAttribute> edited(EObject object, Source source) {
    List<XmlAttribute> attributes = new ArrayList<>();
    List<EStructuralFeature> unwritten = new ArrayList<>(Grammar.attributes(object.eClass()));
    // The file may have had the unit in a spacing's text, which is lost when that is written anew.
    boolean lengthsChanged =
        object instanceof ArraySpec array
            && hadUnitInSpacing(source)
            && Stream.of(ARRAY_SPEC__SPACING, ARRAY_SPEC__SPACING_Y, ARRAY_SPEC__UNIT)
                .anyMatch(part -> !source.isUnchanged(array, part));
    for (XmlAttribute attribute : source.element.attributes()) {
      EStructuralFeature feature = object.eClass().getEStructuralFeature(attribute.name());
      if (!unwritten.remove(feature)) {
        attributes.add(attribute);
        continue;
      }
      boolean asLoaded =
          source.isUnchanged(object, feature)
              && !(lengthsChanged && Length.isHeldBy(feature) && object.eIsSet(feature));
      String value = Values.format(object.eGet(feature));
      String written = rewriting.apply(feature, value, asLoaded);
      if (asLoaded && written.equals(value)) {
        attributes.add(attribute);
      } else if (!written.isEmpty()) {
        attributes.add(attribute.withValue(written));
      }
    }
    for (EStructuralFeature feature : unwritten) {
      if (!source.isUnchanged(object, feature) || (lengthsChanged && feature == ARRAY_SPEC__UNIT)) {
        add(attributes, object, feature);
      }
    }
    return attributes;
  }

  private static boolean hadUnitInSpacing(Source source) {
    return Stream.of(ARRAY_SPEC__SPACING, ARRAY_SPEC__SPACING_Y)
        .flatMap(spacing -> source.element.attribute(spacing.getName()).stream())
        .anyMatch(attribute -> attribute.value().matches("(?s).*\\p{L}\\s*"));
  }

  private void add(List<XmlAttribute> attributes, EObject object, EStructuralFeature feature) {
    String value = rewriting.apply(feature, Values.format(object.eGet(feature)), false);
    if (!value.isEmpty()) {
      attributes.add(XmlAttribute.of(feature.getName(), value));
    }
  }

  /** The space at the start of the line on which a text ends, if that line holds nothing else. */
  private static String indentOf(String before, String otherwise) {
    String lastLine = before.substring(lastBreak(before) + 1);
    return lastBreak(before) >= 0 && lastLine.isBlank() ? lastLine : otherwise;
  }

  private static int lastBreak(String space) {
    return Math.max(space.lastIndexOf('\n'), space.lastIndexOf('\r'));
  }
}
