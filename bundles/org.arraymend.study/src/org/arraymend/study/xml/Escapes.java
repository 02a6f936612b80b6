package org.arraymend.study.xml;

import java.util.Map;

/** Attribute values to their XML spelling and back. */
public final class Escapes {
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
  private static final int REPLACEMENT = 0xFFFD;

  private Escapes() {}

  /** Whether XML 1.0 can hold a character at all. */
  static boolean isLegal(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < Character.MIN_SURROGATE)
        || (c > Character.MAX_SURROGATE && c <= REPLACEMENT)
        || Character.isSupplementaryCodePoint(c);
  }

  /** A value between quotes. A character that XML cannot hold becomes U+FFFD. */
  public static String quote(String value, char quote) {
    var text = new StringBuilder().append(quote);
    for (int c : value.codePoints().toArray()) {
      switch (c) {
        case '&' -> text.append("&amp;");
        case '<' -> text.append("&lt;");
        case '"' -> text.append(quote == '"' ? "&quot;" : "\"");
        case '\'' -> text.append(quote == '\'' ? "&apos;" : "'");
        case '\t', '\n', '\r' -> text.append("&#").append(c).append(';');
        default -> text.appendCodePoint(isLegal(c) ? c : REPLACEMENT);
      }
    }
    return text.append(quote).toString();
  }

  /** As the XML specification has it, a tab or a line break in a value reads as a space. */
  static String unescape(String written, int line) throws XmlException {
    String text = written.replace("\r\n", " ");
    var value = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '&') {
        int end = text.indexOf(';', at);
        value.append(meaning(end < 0 ? "" : text.substring(at + 1, end), line));
        at = end;
      } else {
        value.append(c < ' ' ? ' ' : c);
      }
    }
    return value.toString();
  }

  private static String meaning(String reference, int line) throws XmlException {
    String named = NAMED.get(reference);
    if (named != null) {
      return named;
    }
    if (reference.matches("#(\\d{1,8}|x\\p{XDigit}{1,7})")) {
      boolean hex = reference.charAt(1) == 'x';
      int c = Integer.parseInt(reference.substring(hex ? 2 : 1), hex ? 16 : 10);
      if (isLegal(c)) {
        return Character.toString(c);
      }
    }
    throw new XmlException(
        line,
        reference.matches("[#\\w.-]{1,40}")
            ? "'&" + reference + ";' is no character of XML, and entities are refused."
            : "Write & as &amp; inside a value.");
  }
}
