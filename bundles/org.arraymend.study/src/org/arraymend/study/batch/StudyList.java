package org.arraymend.study.batch;

import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.study.StudyFiles;

/** The studies that some files and folders stand for, each once. */
public final class StudyList {
  private final List<Item> items = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();
  private final FolderNames names = new FolderNames();

  /**
   * One study.
   *
   * @param file as it was given, or found
   * @param name unique in the list, and fit to be a folder's
   */
  public record Item(Path file, String name) {}

  private StudyList() {}

  /**
   * Files stay in their order. A folder gives its *.study files at any depth, sorted, but none that
   * is hidden. A folder without any is refused, as a batch of nothing could never fail.
   */
  public static List<Item> of(List<Path> paths) {
    var list = new StudyList();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        List<Path> found = new ArrayList<>();
        search(path, new HashSet<>(), found);
        require(!found.isEmpty(), "There is no %s file in %s.", StudyFiles.EXTENSION, path);
        found.forEach(file -> list.add(file, path.relativize(file)));
      } else {
        list.add(path, path.getFileName());
      }
    }
    return List.copyOf(list.items);
  }

  private void add(Path file, Path relative) {
    if (seen.add(file.toAbsolutePath().normalize())) {
      String name = relative.toString();
      int ending = isStudy(relative) ? StudyFiles.EXTENSION.length() : 0;
      items.add(new Item(file, names.next(name.substring(0, name.length() - ending))));
    }
  }

  private static void search(Path folder, Set<Path> visited, List<Path> found) {
    try (Stream<Path> entries = Files.list(folder)) {
      // Links are followed, but never in a circle.
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : entries.sorted().toList()) {
        if (entry.getFileName().toString().startsWith(".")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          search(entry, visited, found);
        } else if (isStudy(entry)) {
          found.add(entry);
        }
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot list the folder " + folder + ".");
    }
  }

  private static boolean isStudy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(StudyFiles.EXTENSION);
  }
}
