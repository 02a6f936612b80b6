package org.arraymend.design;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.core.spi.Setting;
import org.arraymend.model.Excitation;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.SettingValue;
import org.arraymend.model.support.Studies;
import org.eclipse.emf.ecore.EObject;

/**
 * A field for each setting that a plug-in declares. {@code list} names the reference that holds the
 * values: "settings" or "objectiveSettings".
 */
public final class SettingServices {
  /** Those that are declared, and then any other that has a value. */
  public List<String> settingNames(EObject part, String list) {
    return Stream.concat(
            Installed.settings(part, list).stream().map(Setting::name),
            values(part, list).stream().map(SettingValue::getName))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The name, with the default where there is just one. */
  public String settingCaption(EObject part, String list, String name) {
    List<String> defaults = named(part, list, name).map(Setting::defaultText).distinct().toList();
    return defaults.size() == 1 ? name + " (default " + defaults.getFirst() + ")" : name;
  }

  /** The plug-in's description, and what may be typed. */
  public String settingHelp(EObject part, String list, String name) {
    return named(part, list, name)
        .map(setting -> setting.description() + " It takes " + setting.allowed() + ".")
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  /** The value that the study gives, or no text. */
  public String settingEntry(EObject part, String list, String name) {
    return values(part, list).stream()
        .filter(setting -> name.equals(setting.getName()))
        .map(setting -> Fields.text(setting, "value"))
        .findFirst()
        .orElse("");
  }

  /** Takes a typed value. No text returns the setting to its default. */
  public EObject enterSetting(EObject part, String list, String name, String typed) {
    Studies.set(values(part, list), name, typed.isBlank() ? null : typed.strip());
    return part;
  }

  private static List<SettingValue> values(EObject part, String list) {
    boolean own = list.equals(Installed.SETTINGS);
    return switch (part) {
      case OptimizerTask task -> own ? task.getSettings() : task.getObjectiveSettings();
      case Excitation excitation when own -> excitation.getSettings();
      default -> List.of();
    };
  }

  private static Stream<Setting> named(EObject part, String list, String name) {
    return Installed.settings(part, list).stream().filter(setting -> setting.name().equals(name));
  }
}
