package org.arraymend.study.xml;

import java.util.List;
import java.util.Optional;

/**
 * An element as it is written. Migrations edit its two lists in place.
 *
 * @param before the space and comments before it; for the root, the whole prolog
 * @param tag its name
 * @param line where it starts, from 1
 * @param attributes in their order
 * @param tagSpace the space before the start tag's closing bracket
 * @param children in their order
 * @param inside the space and comments after the last child
 * @param endTag empty where the start tag closes itself
 * @param after a comment on the rest of its last line; for the root, the rest of the file
 */
public record XmlElement(
    String before,
    String tag,
    int line,
    List<XmlAttribute> attributes,
    String tagSpace,
    List<XmlElement> children,
    String inside,
    String endTag,
    String after) {

  public Optional<XmlAttribute> attribute(String name) {
    return attributes.stream().filter(attribute -> attribute.name().equals(name)).findFirst();
  }

  /** The start tag's end: it closes the element too where there is no end tag. */
  public String bracket() {
    return tagSpace + (endTag.isEmpty() ? "/>" : ">");
  }

  /** The text that it was read from. */
  public String text() {
    var text = new StringBuilder(before).append('<').append(tag);
    attributes.forEach(a -> text.append(a.space() + a.name() + a.equals() + a.quoted()));
    text.append(bracket());
    children.forEach(child -> text.append(child.text()));
    return text.append(inside).append(endTag).append(after).toString();
  }
}
