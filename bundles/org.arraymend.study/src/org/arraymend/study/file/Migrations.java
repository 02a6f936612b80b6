package org.arraymend.study.file;

import java.util.List;
import java.util.function.Consumer;
import org.arraymend.study.xml.XmlAttribute;
import org.arraymend.study.xml.XmlElement;
import org.arraymend.study.xml.XmlException;

/**
 * Brings a file of any older version up to the present one, before it is read into the model.
 *
 * @param steps the first takes version 1 to 2, the second 2 to 3, and so on. Each edits the tree
 */
public record Migrations(List<Consumer<XmlElement>> steps) {
  /** The format's history. A new step comes with a sample file of the version that it leads to. */
  public static final Migrations ALL = new Migrations(List.of());

  static final String VERSION = "version";

  /** The version that is written. */
  public int present() {
    return steps.size() + 1;
  }

  /** Refuses a file without a version, or of a newer one. */
  public void apply(XmlElement root) throws XmlException {
    if (root.attribute(VERSION).isEmpty()) {
      throw new XmlException(root.line(), "<study> needs version=\"" + present() + "\".");
    }
    XmlAttribute stated = root.attribute(VERSION).orElseThrow();
    if (!stated.value().strip().matches("[1-9]\\d{0,8}")) {
      throw new XmlException(
          stated.line(),
          "The version must be a whole number from 1, not '" + stated.value() + "'.");
    }
    int version = Integer.parseInt(stated.value().strip());
    if (version > present()) {
      throw new XmlException(
          stated.line(),
          "This study has format version "
              + version
              + ", and this ArrayMend reads up to version "
              + present()
              + ": open it with a newer ArrayMend.");
    }
    if (version < present()) {
      root.attributes()
          .set(root.attributes().indexOf(stated), stated.withValue(String.valueOf(present())));
      steps.subList(version - 1, steps.size()).forEach(step -> step.accept(root));
    }
  }
}
