package org.arraymend.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/**
 * A field for each setting that a plug-in declares; in a comparison, for each optimizer. {@code
 * list} names the reference that holds the values: "settings" or "objectiveSettings".
 */
public final class SettingServices {
  private final Prompts prompts;

  public SettingServices() {
    this(new Dialogs());
  }

  public SettingServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Those that are declared, and then any other that has a value. */
  public List<String> settingNames(EObject part, String list) {
    return SettingField.of(part, list).stream().map(SettingField::key).toList();
  }

  /** The name, with the value that applies where none is typed. */
  public String settingCaption(EObject part, String list, String name) {
    return field(part, list, name).map(SettingField::caption).orElse(name);
  }

  /** The plug-in's description, and what may be typed. */
  public String settingHelp(EObject part, String list, String name) {
    return field(part, list, name).stream()
        .flatMap(field -> field.declared().stream())
        .map(setting -> setting.description() + " It takes " + setting.allowed() + ".")
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  /** The value that the study gives, or no text. */
  public String settingEntry(EObject part, String list, String name) {
    return field(part, list, name).map(SettingField::entry).orElse("");
  }

  /** Takes a typed value. No text returns the setting to its default. */
  public EObject enterSetting(EObject part, String list, String name, String typed) {
    prompts.attempt(
        () ->
            Rehearsal.ofText(
                part,
                typed,
                edited -> field(edited, list, name).ifPresent(own -> own.enter(typed.strip()))));
    return part;
  }

  /** Empty while the properties still show a field that an edit has taken away. */
  private static Optional<SettingField> field(EObject part, String list, String name) {
    return SettingField.of(part, list).stream().filter(f -> f.key().equals(name)).findFirst();
  }
}
