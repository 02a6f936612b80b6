package org.arraymend.study.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.PluginException;
import org.arraymend.model.support.Tags;
import org.arraymend.study.StudyException;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.file.Misreading;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a study, so that one mistake does not hide the next. */
public final class Diagnostics {
  private final List<StudyProblem> found = new ArrayList<>();
  private final List<PluginException> pluginFaults = new ArrayList<>();
  private int errors;

  /** Counts every error reported, repeats too, so that a step can tell whether it met one. */
  public int errors() {
    return errors;
  }

  public List<StudyProblem> all() {
    return List.copyOf(found);
  }

  public List<String> warnings() {
    return found.stream().filter(p -> !p.error()).map(StudyProblem::message).toList();
  }

  public void add(Misreading misreading) {
    errors++;
    found.add(
        new StudyProblem(
            misreading.object(),
            misreading.feature(),
            misreading.message(),
            true,
            OptionalInt.of(misreading.line())));
  }

  public void addAll(Diagnostics other) {
    errors += other.errors;
    pluginFaults.addAll(other.pluginFaults);
    other.found.forEach(p -> note(p.object(), p.feature(), p.message(), p.error()));
  }

  public void error(EObject object, @Nullable EStructuralFeature feature, String message) {
    errors++;
    note(object, feature, message, true);
  }

  public void warn(EObject object, @Nullable EStructuralFeature feature, String message) {
    note(object, feature, message, false);
  }

  /** Reports an error unless the condition holds, and returns the condition. */
  public boolean require(
      boolean condition,
      EObject object,
      @Nullable EStructuralFeature feature,
      String format,
      Object... arguments) {
    if (!condition) {
      error(object, feature, String.format(Locale.ROOT, format, arguments));
    }
    return condition;
  }

  /** The result of a step, or nothing where the step refuses; the refusal is laid at this place. */
  public <T> Optional<T> attempt(
      EObject object, @Nullable EStructuralFeature feature, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InvalidInputException e) {
      error(object, feature, String.valueOf(e.getMessage()));
    } catch (PluginException e) {
      pluginFaults.add(e);
      error(object, feature, String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }

  /** Runs a check that throws, and returns whether it passed. */
  public boolean check(EObject object, @Nullable EStructuralFeature feature, Runnable check) {
    return attempt(
            object,
            feature,
            () -> {
              check.run();
              return object;
            })
        .isPresent();
  }

  /**
   * Of a group of attributes, those that a kind takes must be given, and the others do nothing.
   *
   * @param kind the attribute whose value decides
   */
  public boolean requireOnly(
      EObject object, EAttribute kind, List<EAttribute> group, List<EAttribute> taken) {
    String what =
        "<%s %s=\"%s\">"
            .formatted(Tags.tagOf(object), kind.getName(), Values.format(object.eGet(kind)));
    int before = errors;
    for (EAttribute attribute : group) {
      boolean given = Values.given(Values.format(object.eGet(attribute)));
      if (taken.contains(attribute)) {
        require(given, object, attribute, "%s needs '%s'.", what, attribute.getName());
      } else if (given) {
        warn(object, attribute, what + " does not use '" + attribute.getName() + "'.");
      }
    }
    return errors == before;
  }

  /** Takes the sentences that a reader or a taper has for the user. */
  public Consumer<String> notesOn(EObject object, EStructuralFeature feature) {
    return message -> warn(object, feature, message);
  }

  /** The value, unless there was an error. A plug-in's fault is thrown as what it is. */
  public <T> T orThrow(Optional<T> value) {
    if (!pluginFaults.isEmpty()) {
      throw pluginFaults.getFirst();
    }
    List<StudyProblem> wrong = found.stream().filter(StudyProblem::error).toList();
    if (!wrong.isEmpty()) {
      throw new StudyException(wrong.getFirst().message(), wrong);
    }
    return value.orElseThrow();
  }

  /** Tasks share parts, and a value that could not be read also looks missing: say each once. */
  private void note(
      EObject object, @Nullable EStructuralFeature feature, String message, boolean error) {
    for (StudyProblem known : found) {
      if (known.object() == object
          && known.feature() == feature
          && (known.message().equals(message) || (feature != null && known.line().isPresent()))) {
        return;
      }
    }
    found.add(new StudyProblem(object, feature, message, error, OptionalInt.empty()));
  }
}
