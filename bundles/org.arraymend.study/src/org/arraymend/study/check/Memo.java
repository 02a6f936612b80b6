package org.arraymend.study.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import org.arraymend.core.InvalidInputException;
import org.arraymend.study.StudyProblem;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** The last few results of a costly step on one part of a study. Safe to share among threads. */
public final class Memo<T> {
  private static final int KEPT = 4;

  private record Known<T>(T value, List<StudyProblem> warnings) {}

  private final SequencedMap<List<Object>, Known<T>> known = new LinkedHashMap<>();

  /**
   * Runs the step unless the part's values, the files that it names and the context are as they
   * were. A step that met an error is not kept. Its warnings are laid at the part.
   */
  public Optional<T> get(
      EObject part,
      Path base,
      Object context,
      Diagnostics diagnostics,
      Function<Diagnostics, Optional<T>> step) {
    List<Object> key = new ArrayList<>(List.of(context));
    describe(part, base, key);
    part.eContents().forEach(child -> describe(child, base, key));
    Optional<Known<T>> kept = lookUp(key);
    if (kept.isPresent()) {
      kept.get().warnings().forEach(w -> diagnostics.warn(part, w.feature(), w.message()));
      return Optional.of(kept.get().value());
    }
    var own = new Diagnostics();
    Optional<T> value = step.apply(own);
    diagnostics.addAll(own);
    if (own.errors() > 0) {
      return Optional.empty();
    }
    value.ifPresent(result -> keep(key, new Known<>(result, own.all())));
    return value;
  }

  private synchronized Optional<Known<T>> lookUp(List<Object> key) {
    Optional<Known<T>> kept = Optional.ofNullable(known.get(key));
    kept.ifPresent(entry -> known.putLast(key, entry));
    return kept;
  }

  private synchronized void keep(List<Object> key, Known<T> entry) {
    known.putLast(key, entry);
    if (known.size() > KEPT) {
      known.pollFirstEntry();
    }
  }

  private static void describe(EObject object, Path base, List<Object> key) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      String value = Values.format(object.eGet(attribute));
      key.add(DataPaths.isPath(attribute, value) ? stamp(attribute, base, value) : value);
    }
  }

  private static Object stamp(EAttribute attribute, Path base, String path) {
    try {
      List<Object> stamp = new ArrayList<>();
      for (Path file : DataPaths.readFor(attribute, base, path)) {
        var facts = Files.readAttributes(file, BasicFileAttributes.class);
        stamp.add(List.of(file.toAbsolutePath(), facts.lastModifiedTime(), facts.size()));
      }
      return stamp;
    } catch (IOException | InvalidInputException e) {
      // The step itself says what is wrong with the file.
      return path;
    }
  }
}
