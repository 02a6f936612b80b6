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
                    setting.defaultText(),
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
    return given().map(SettingValue::getValue).orElse(kind() == Kind.TEXT ? "" : caption().hint());
  }

  @Override
  public void write(String text) {
    Studies.set(valuesOf(part.writable(), holder), name, text.isBlank() ? null : text.strip());
    part.tidy();
  }

  @Override
  public boolean isCauseOf(StudyProblem problem) {
    return given().filter(problem.object()::equals).isPresent();
  }

  private Optional<SettingValue> given() {
    return valuesOf(part.current(), holder).stream()
        .filter(v -> name.equals(v.getName()))
        .findFirst();
  }
}
