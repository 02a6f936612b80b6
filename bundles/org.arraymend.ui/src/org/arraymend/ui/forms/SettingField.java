package org.arraymend.ui.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.core.spi.Setting;
import org.arraymend.model.SettingValue;
import org.arraymend.model.support.Studies;
import org.arraymend.study.StudyProblem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * A plug-in's setting as a field.
 *
 * @param part what holds the settings
 * @param holder their list
 * @param name as the study spells it
 * @param declared the plug-in's own description; empty for a setting that only the study has
 */
record SettingField(Part part, EReference holder, String name, Optional<Setting> declared)
    implements Field {
  @SuppressWarnings("unchecked")
  static List<SettingValue> valuesOf(EObject object, EReference holder) {
    return (List<SettingValue>) object.eGet(holder);
  }

  @Override
  public String key() {
    return holder.getName() + "." + name;
  }

  @Override
  public Caption caption() {
    return declared
        .map(
            setting ->
                new Caption(
                    setting.name(),
                    "",
                    shared()
                        .map(value -> value + ", as for every optimizer")
                        .orElse(setting.defaultText()),
                    setting.description() + "\nIt takes " + setting.allowed() + "."))
        .orElse(new Caption(name, "", "", "Empty the field to remove this setting."));
  }

  @Override
  public Kind kind() {
    return switch (declared.map(Setting::type).orElse(Setting.Type.NUMBER)) {
      case FLAG -> Kind.FLAG;
      case CHOICE -> Kind.CHOICE;
      case INTEGER, NUMBER -> Kind.TEXT;
    };
  }

  @Override
  public Map<String, String> choices() {
    Map<String, String> choices = new LinkedHashMap<>();
    declared.ifPresent(setting -> setting.choices().forEach(word -> choices.put(word, word)));
    return choices;
  }

  @Override
  public String read() {
    String otherwise = shared().or(() -> declared.map(Setting::defaultText)).orElse("");
    return valueOf(name).map(SettingValue::getValue).orElse(kind() == Kind.TEXT ? "" : otherwise);
  }

  @Override
  public void write(String text) {
    Studies.set(valuesOf(part.writable(), holder), name, text.isBlank() ? null : text.strip());
    part.tidy();
  }

  @Override
  public boolean isCauseOf(StudyProblem problem) {
    return valueOf(name).filter(problem.object()::equals).isPresent();
  }

  /** What a comparison gives every optimizer, where this is the field of one of them. */
  private Optional<String> shared() {
    return declared
        .map(Setting::name)
        .filter(plain -> !plain.equals(name))
        .flatMap(this::valueOf)
        .map(SettingValue::getValue);
  }

  private Optional<SettingValue> valueOf(String wanted) {
    return valuesOf(part.current(), holder).stream()
        .filter(v -> wanted.equals(v.getName()))
        .findFirst();
  }
}
