package org.arraymend.tests.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arraymend.design.Prompts;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.Study;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;
import org.arraymend.study.StudyProblem;
import org.eclipse.emf.common.util.URI;

/** Stands at the keyboard: picks what it is told to, and remembers what it was shown. */
final class User implements Prompts {
  final List<String> refusals = new ArrayList<>();
  final List<String> offered = new ArrayList<>();
  final List<String> questions = new ArrayList<>();
  boolean agrees = true;

  /** The id to pick. One that is not offered cancels. */
  String picks = "";

  static Study study(String parts) {
    return study(Path.of("").toAbsolutePath(), parts);
  }

  static Study study(Path folder, String parts) {
    URI file = URI.createFileURI(folder.resolve("test.study").toString());
    var resource = StudyFiles.parse("<study version=\"1\">" + parts + "</study>", file);
    assertThat(resource.getErrors()).isEmpty();
    return resource.study().orElseThrow();
  }

  static void assertValid(Study study) {
    assertThat(new Resolver(Catalog.installed()).check(study, StudyFiles.folderOf(study)))
        .filteredOn(StudyProblem::error)
        .isEmpty();
  }

  @Override
  public Optional<String> choose(String title, Map<String, String> described) {
    offered.clear();
    offered.addAll(described.keySet());
    return Optional.of(picks).filter(described::containsKey);
  }

  @Override
  public boolean confirm(String consequence) {
    questions.add(consequence);
    return agrees;
  }

  @Override
  public void refuse(String reason) {
    refusals.add(reason);
  }
}
