package org.arraymend.study.file;

import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.ElementFiles;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ModelPackage;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.model.support.Tags;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The files that a study names. */
public final class DataPaths {
  /** A URL, or a Windows share. */
  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z][\\w+.-]+://|[\\\\/]{2}");

  /** A larger file holds the patterns themselves, and is too slow to read at every edit. */
  private static final int MAX_INDEX_BYTES = 1 << 20;

  private DataPaths() {}

  /** Whether this value of an attribute names a file. */
  public static boolean isPath(EStructuralFeature feature, String value) {
    String when = EcoreUtil.getAnnotation(feature, Tags.ANNOTATION, "path");
    return when != null
        && !value.isBlank()
        && (when.equals("always") || !ElementFiles.isModel(value));
  }

  /** The file that a text names. Refuses a network address, and a file that is not there. */
  public static Path existing(Path base, String text) {
    Path file = locate(base, text);
    require(Files.exists(file), "There is no file '%s' (looked for %s).", text, file);
    require(!Files.isDirectory(file), "'%s' is a folder, not a file.", text);
    return file;
  }

  /** The data files that a task reads. Each must exist. */
  public static List<Path> inputs(Study study, Task task, Path base) {
    List<EObject> parts = new ArrayList<>();
    Optional.ofNullable(study.getArray()).ifPresent(parts::add);
    Optional.ofNullable(study.getExcitation()).ifPresent(parts::add);
    Studies.scenarioOf(study, task).ifPresent(parts::add);
    Studies.maskOf(study, task).ifPresent(parts::add);
    parts.add(task);
    List<Path> files = new ArrayList<>();
    for (EObject part : parts) {
      for (EAttribute attribute : part.eClass().getEAllAttributes()) {
        String value = Values.format(part.eGet(attribute));
        boolean unused =
            attribute == ModelPackage.Literals.ARRAY_SPEC__FILE
                && study.getArray().getShape() != ArrayShape.LAYOUT;
        if (isPath(attribute, value) && !unused) {
          files.addAll(readFor(attribute, base, value));
        }
      }
    }
    return files;
  }

  /**
   * The file that an attribute names, and for an index of embedded patterns those that it lists.
   */
  public static List<Path> readFor(EAttribute attribute, Path base, String value) {
    Path file = existing(base, value);
    List<Path> files = new ArrayList<>(List.of(file));
    if (attribute == ModelPackage.Literals.ARRAY_SPEC__EMBEDDED_PATTERNS
        && Files.isRegularFile(file)
        && file.toFile().length() <= MAX_INDEX_BYTES) {
      files.addAll(ElementFiles.filesNamedIn(file));
    }
    return files;
  }

  /** Makes paths that start from {@code base} start from {@code folder}. */
  public static StudyText.Rewriting rebasing(Path base, Path folder) {
    Path target = real(folder);
    boolean moved = !real(base).equals(target);
    return (feature, value, asLoaded) -> {
      if (!isPath(feature, value)) {
        return value;
      }
      try {
        Path file = locate(base, value);
        boolean absolute = pathOf(value).isAbsolute();
        if (absolute ? asLoaded : !moved) {
          return value;
        }
        String relative = relative(target, file);
        return isPath(feature, relative) ? relative : "./" + relative;
      } catch (InvalidInputException e) {
        // Validation reports it; saving must not lose it.
        return value;
      }
    };
  }

  private static String relative(Path folder, Path file) {
    Path parent = file.toAbsolutePath().getParent();
    Path whole = parent == null ? file : real(parent).resolve(file.getFileName());
    // A file on another Windows drive has no relative path.
    Path path = folder.getRoot().equals(whole.getRoot()) ? folder.relativize(whole) : whole;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static Path locate(Path base, String text) {
    require(
        !ADDRESS.matcher(text.strip()).lookingAt(),
        "'%s' is a network address, and a study reads only local files.",
        text);
    return base.resolve(pathOf(text));
  }

  /** Either slash separates folders, so that a study written on Windows runs anywhere. */
  private static Path pathOf(String text) {
    try {
      return Path.of(text.strip().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InvalidInputException("'" + text + "' cannot be a file's name here.");
    }
  }

  /** ".." leaves the folder that a link leads to, so relative paths are made between real ones. */
  private static Path real(Path folder) {
    Path absolute = folder.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
