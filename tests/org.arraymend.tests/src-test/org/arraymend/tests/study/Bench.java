package org.arraymend.tests.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.model.Study;
import org.arraymend.study.Plan;
import org.arraymend.study.Resolver;
import org.arraymend.study.StudyFiles;

/** Studies and their data files in a folder of a test's own. */
record Bench(Path folder, Resolver resolver) {
  static final String LINE = "<array shape='linear' elements='16'/>";
  static final String CHEBYSHEV =
      "<excitation taper='chebyshev'><setting name='sll' value='30'/></excitation>";
  private static final Catalog CATALOG = Catalog.installed();

  Bench(Path folder) {
    this(folder, new Resolver(CATALOG));
  }

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The body's first line is the file's second. */
  Path file(String name, String body) {
    return write(name, "<study version='1'>\n" + body + "\n</study>\n");
  }

  Study study(String body) {
    return StudyFiles.open(file("test.study", body)).study().orElseThrow();
  }

  Plan plan(Study study) {
    return resolver.resolve(study, folder, Resolver.tasksOf(study).getFirst());
  }

  Plan plan(String body) {
    return plan(study(body));
  }
}
