package org.arraymend.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.support.Studies;
import org.arraymend.study.file.Values;
import org.eclipse.emf.common.util.URI;

/**
 * What a task came from, as it was when the task was resolved.
 *
 * @param title the study's name; may be empty
 * @param task the task's name
 * @param file where the study is stored; empty for one that flags built
 * @param base the folder from which the paths in the text start
 * @param text the whole study, as its file would hold it
 * @param plugins the version of each plug-in that the task names, by the plug-in's name
 */
public record Provenance(
    String title,
    String task,
    Optional<Path> file,
    Path base,
    String text,
    Map<String, String> plugins) {

  /** Notes the versions of the contributions that the task uses. */
  public static Provenance of(
      Study study, Path base, String text, Task task, List<Entry<?>> contributions) {
    URI location = study.eResource() == null ? null : study.eResource().getURI();
    Optional<Path> file =
        location == null || location.lastSegment() == null
            ? Optional.empty()
            : Optional.of(StudyFiles.folderOf(study).resolve(URI.decode(location.lastSegment())));
    Map<String, String> plugins = new TreeMap<>();
    contributions.forEach(entry -> plugins.put(entry.plugin(), entry.version()));
    return new Provenance(
        Values.format(study.getName()).strip(), Studies.nameOf(task), file, base, text, plugins);
  }
}
