package org.arraymend.study.xml;

/**
 * An attribute as it is written.
 *
 * @param space the white space before it
 * @param name its name
 * @param equals the equals sign, with any space around it
 * @param quoted the value with its quotes and escapes
 * @param value what that stands for
 * @param line where the name is, from 1
 */
public record XmlAttribute(
    String space, String name, String equals, String quoted, String value, int line) {

  /** The same place and quotes, with another value. */
  public XmlAttribute withValue(String other) {
    return new XmlAttribute(
        space, name, equals, Escapes.quote(other, quoted.charAt(0)), other, line);
  }

  /** A new attribute in the usual layout. */
  public static XmlAttribute of(String name, String value) {
    return new XmlAttribute(" ", name, "=", Escapes.quote(value, '"'), value, 0);
  }
}
