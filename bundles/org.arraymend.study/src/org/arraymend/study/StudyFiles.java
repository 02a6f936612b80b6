package org.arraymend.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arraymend.model.Study;
import org.arraymend.store.AtomicFiles;
import org.arraymend.study.file.DataPaths;
import org.arraymend.study.file.StudyText;
import org.arraymend.study.xml.Encoding;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;

/** Loads and saves studies. */
public final class StudyFiles {
  /** How the name of a study file ends. */
  public static final String EXTENSION = ".study";

  private StudyFiles() {}

  /**
   * Reads a file. What is wrong in its text is in the resource's errors.
   *
   * @throws StudyException where the file cannot be opened
   */
  public static StudyResource open(Path file) {
    var resource = new StudyResource(URI.createFileURI(file.toAbsolutePath().toString()));
    try (InputStream input = Files.newInputStream(file)) {
      resource.load(input, Map.of());
      return resource;
    } catch (IOException e) {
      String reason =
          switch (e) {
            case NoSuchFileException missing -> "there is no such file";
            case AccessDeniedException denied -> "permission denied";
            default -> String.valueOf(e.getMessage());
          };
      throw new StudyException("Cannot read " + file + ": " + reason + ".", List.of());
    }
  }

  /**
   * Reads a file whose text must be sound. Its values are checked when it is resolved.
   *
   * @throws StudyException with the file and line of the first fault
   */
  public static Study load(Path file) {
    StudyResource resource = open(file);
    if (!resource.getErrors().isEmpty()) {
      Resource.Diagnostic first = resource.getErrors().getFirst();
      throw new StudyException(file + ":" + first.getLine() + ": " + first.getMessage(), List.of());
    }
    return resource.study().orElseThrow();
  }

  /** Reads an editor's text as the file at a URI, which is not opened. Throws nothing. */
  public static StudyResource parse(String text, URI location) {
    var resource = new StudyResource(location);
    resource.loadText(text.startsWith("\ufeff") ? text.substring(1) : text);
    return resource;
  }

  /** The study's text, with the comments and layout that it was loaded with. */
  public static String text(Study study) {
    return new StudyText(study, StudyText.Rewriting.NONE).toString();
  }

  /** The text for a file in another folder than {@code base}, from which its paths start now. */
  public static String text(Study study, Path base, Path folder) {
    return new StudyText(study, DataPaths.rebasing(base, folder)).toString();
  }

  /** Saves a study whose paths start from {@link #folderOf} it. */
  public static void save(Study study, Path file) {
    save(study, folderOf(study), file);
  }

  /**
   * Writes the file whole or not at all, with paths relative to it. The study itself is left as it
   * is, so its paths still start from {@code base}.
   */
  public static void save(Study study, Path base, Path file) {
    Encoding encoding =
        study.eResource() instanceof StudyResource own ? own.encoding() : Encoding.DEFAULT;
    AtomicFiles.write(file, encoding.encode(text(study, base, parentOf(file))));
  }

  /**
   * The folder of the study's file, in the workspace or outside; without one, the current folder.
   */
  public static Path folderOf(Study study) {
    URI location = study.eResource() == null ? null : study.eResource().getURI();
    if (location != null && location.isPlatformResource()) {
      URI mapped = EcorePlugin.resolvePlatformResourcePath(location.toPlatformString(true));
      location = mapped == null ? CommonPlugin.resolve(location) : mapped;
    }
    return location != null && location.isFile()
        ? parentOf(Path.of(location.toFileString()))
        : Path.of("").toAbsolutePath();
  }

  private static Path parentOf(Path file) {
    Path parent = file.toAbsolutePath().getParent();
    return parent == null ? file.toAbsolutePath() : parent;
  }
}
