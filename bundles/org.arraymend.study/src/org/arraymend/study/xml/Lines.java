package org.arraymend.study.xml;

/** Counts the lines of a text that is read or written from front to back. */
public final class Lines {
  private final CharSequence text;
  private int counted;
  private int line = 1;

  /** The text may still grow. */
  public Lines(CharSequence text) {
    this.text = text;
  }

  /** The line, from 1, of an offset no smaller than the one asked for last. */
  public int at(int offset) {
    for (; counted < offset; counted++) {
      char c = text.charAt(counted);
      if (c == '\r' || (c == '\n' && (counted == 0 || text.charAt(counted - 1) != '\r'))) {
        line++;
      }
    }
    return line;
  }
}
