package org.arraymend.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.arraymend.model.Study;
import org.eclipse.emf.common.util.URI;

/** The kept samples of each version of the format. */
final class Samples {
  private Samples() {}

  static Path folder(int version) {
    return Path.of(
        System.getProperty("arraymend.root"),
        "bundles/org.arraymend.study/src-test/org/arraymend/study/version-" + version);
  }

  /** The sample with every tag. */
  static String text(int version) {
    try {
      return Files.readString(folder(version).resolve("planar.study"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static StudyResource resource(String text) {
    return StudyFiles.parse(text, URI.createFileURI("sample.study"));
  }

  static Study study(String text) {
    return resource(text).study().orElseThrow();
  }
}
