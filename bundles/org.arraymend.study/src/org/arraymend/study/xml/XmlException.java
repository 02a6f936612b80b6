package org.arraymend.study.xml;

/** Text that cannot be read at all. The message is a sentence for the user. */
public final class XmlException extends Exception {
  private static final long serialVersionUID = 1;
  private final int line;

  /** Lines count from 1. */
  public XmlException(int line, String message) {
    super(message);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
