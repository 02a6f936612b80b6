package org.arraymend.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arraymend.model.Study;
import org.arraymend.store.AtomicFiles;
import org.arraymend.study.StudyFiles;
import org.arraymend.ui.common.Ui;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;

/**
 * A study that comes with the product.
 *
 * @param path within the examples
 * @param title the study's name
 * @param summary the study's description
 */
public record Example(Path path, String title, String summary) {

  /** The one for beginners comes first; the papers' and those in folders come last. */
  public static List<Example> all() {
    return files().stream()
        .filter(file -> file.toString().endsWith(StudyFiles.EXTENSION))
        .map(Example::of)
        .sorted(
            Comparator.comparing((Example e) -> e.path.getNameCount())
                .thenComparing(e -> !e.path.endsWith("first.study"))
                .thenComparing(e -> e.path.toString().matches(".*-\\d{4}\\.study"))
                .thenComparing(Example::path))
        .toList();
  }

  /** Opens the user's own copy. Copies that exist are left as they are. */
  public void open(IWorkbenchPage page) {
    Ui.attempt(
        page.getWorkbenchWindow().getShell(),
        "The example cannot be copied",
        () -> {
          IProject project = Workspace.project("Examples");
          Path copies = project.getLocation().toPath();
          for (Path file : files()) {
            Path copy = copies.resolve(file);
            if (!Files.exists(copy)) {
              AtomicFiles.write(copy, Files.readAllBytes(folder().resolve(file)));
            }
          }
          project.refreshLocal(IResource.DEPTH_INFINITE, null);
          Workspace.open(page, copies.resolve(path));
        });
  }

  private static Example of(Path path) {
    Optional<Study> study = StudyFiles.open(folder().resolve(path)).study();
    return new Example(
        path,
        study.map(Study::getName).orElse(path.toString()),
        study.map(Study::getDescription).orElse("").strip().replaceAll("\\s+", " "));
  }

  /** The launcher names the installation. */
  private static Path folder() {
    return Path.of(System.getProperty("arraymend.home", ""), "examples");
  }

  /** The studies, and the tables that they may read. */
  private static List<Path> files() {
    if (System.getProperty("arraymend.home") == null || !Files.isDirectory(folder())) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder(), FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .map(folder()::relativize)
          .filter(
              file ->
                  file.startsWith("data")
                      || (file.toString().endsWith(StudyFiles.EXTENSION)
                          && !file.toString().matches("(.*[/\\\\])?target[/\\\\].*")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
