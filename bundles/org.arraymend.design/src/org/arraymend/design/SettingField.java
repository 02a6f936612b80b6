package org.arraymend.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.spi.Setting;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Excitation;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.SettingValue;
import org.arraymend.model.support.Studies;
import org.arraymend.study.edit.ComparisonEdits;
import org.arraymend.study.file.Values;
import org.arraymend.study.task.Procedure;
import org.eclipse.emf.ecore.EObject;

/**
 * One setting, for a whole part or for one contender of a comparison.
 *
 * @param list the reference that holds the values: "settings" or "objectiveSettings"
 * @param contender as the comparison's list spells it; no text for the whole part
 */
record SettingField(EObject part, String list, String contender, String name) {
  /** Those that plug-ins declare, and then any other that has a value. */
  static List<SettingField> of(EObject part, String list) {
    List<SettingField> fields = new ArrayList<>();
    List<String> names = Installed.settings(part, list).stream().map(Setting::name).toList();
    if (part instanceof ComparisonTask task && list.equals(Installed.SETTINGS)) {
      names.stream()
          .filter(name -> names.indexOf(name) != names.lastIndexOf(name))
          .forEach(name -> fields.add(new SettingField(part, list, "", name)));
      for (String contender : Procedure.optimizersOf(task)) {
        Installed.settingsOf(ComparisonEdits.idOf(contender))
            .forEach(own -> fields.add(new SettingField(part, list, contender, own.name())));
      }
    } else {
      names.forEach(name -> fields.add(new SettingField(part, list, "", name)));
    }
    for (SettingValue given : values(part, list)) {
      if (given.getName() instanceof String name
          && fields.stream().noneMatch(field -> field.key().equals(name))) {
        fields.add(new SettingField(part, list, "", name));
      }
    }
    return fields.stream().distinct().toList();
  }

  /** The name in the study: "population", or "pso.population" for one optimizer. */
  String key() {
    return contender.isEmpty() ? name : owner() + "." + name;
  }

  /** With the value that applies while the field is empty, where there is just one. */
  String caption() {
    List<String> defaults = declared().stream().map(Setting::defaultText).distinct().toList();
    Optional<String> inherited =
        contender.isEmpty()
            ? Optional.empty()
            : given(id() + "." + name).filter(value -> hasTwin()).or(() -> given(name));
    return (contender.isEmpty() ? name : owner() + ": " + name)
        + inherited
            .map(value -> " (shared " + value + ")")
            .orElse(defaults.size() == 1 ? " (default " + defaults.getFirst() + ")" : "");
  }

  List<Setting> declared() {
    List<Setting> all =
        contender.isEmpty() ? Installed.settings(part, list) : Installed.settingsOf(id());
    return all.stream().filter(setting -> setting.name().equals(name)).toList();
  }

  /** The value that the study gives, or no text. */
  String entry() {
    return ComparisonEdits.ownSetting(contender, name)
        .or(() -> hasTwin() ? Optional.empty() : given(key()))
        .orElse("");
  }

  /** No text returns the setting to its default. */
  void enter(String typed) {
    if (part instanceof ComparisonTask task
        && (hasTwin() || ComparisonEdits.ownSetting(contender, name).isPresent())) {
      ComparisonEdits.setOwnSetting(task, contender, name, typed, Installed.catalog());
    } else {
      Studies.set(values(part, list), key(), typed.isEmpty() ? null : typed);
    }
  }

  private String id() {
    return ComparisonEdits.idOf(contender);
  }

  private String owner() {
    return hasTwin() ? contender : id();
  }

  /** An optimizer that enters twice can only be told apart by settings in the list itself. */
  private boolean hasTwin() {
    return part instanceof ComparisonTask task
        && Procedure.optimizersOf(task).stream()
                .filter(other -> ComparisonEdits.idOf(other).equals(id()))
                .count()
            > 1;
  }

  private Optional<String> given(String key) {
    return values(part, list).stream()
        .filter(setting -> key.equals(setting.getName()))
        .map(setting -> Values.format(setting.getValue()))
        .findFirst();
  }

  private static List<SettingValue> values(EObject part, String list) {
    boolean own = list.equals(Installed.SETTINGS);
    return switch (part) {
      case OptimizerTask task -> own ? task.getSettings() : task.getObjectiveSettings();
      case Excitation excitation when own -> excitation.getSettings();
      default -> List.of();
    };
  }
}
