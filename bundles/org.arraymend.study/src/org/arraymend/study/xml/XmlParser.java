package org.arraymend.study.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads elements, attributes, comments and processing instructions. It refuses DTDs and text. */
public final class XmlParser {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_QUOTED = 30;

  private final String text;
  private final Lines lines;
  private int at;

  private XmlParser(String text) {
    this.text = text;
    lines = new Lines(text);
  }

  /** The root element, which holds the whole text. */
  public static XmlElement parse(String text) throws XmlException {
    return new XmlParser(text).document();
  }

  private XmlElement document() throws XmlException {
    for (int k = 0; k < text.length(); k += Character.charCount(text.codePointAt(k))) {
      if (!Escapes.isLegal(text.codePointAt(k))) {
        throw new XmlException(lines.at(k), "This is not text: it holds a control character.");
      }
    }
    String prolog = filler();
    if (!sees("<")) {
      throw refusal(
          at == text.length()
              ? "There is no <study> in the file."
              : "This is not a study: XML is expected, not '" + upcoming() + "'.");
    }
    XmlElement root = element(prolog, 1);
    if (at < text.length()) {
      throw refusal("'" + upcoming() + "' stands after the end of <" + root.tag() + ">.");
    }
    return root;
  }

  private XmlElement element(String before, int depth) throws XmlException {
    if (depth > MAX_DEPTH) {
      throw refusal("Tags are nested more than " + MAX_DEPTH + " deep.");
    }
    int line = lines.at(at++);
    String tag = name("a tag's name");
    List<XmlAttribute> attributes = new ArrayList<>();
    String tagSpace = attributes(tag, attributes);
    List<XmlElement> children = new ArrayList<>();
    String inside = "";
    String endTag = "";
    if (!takes("/>")) {
      at++;
      inside = filler();
      while (sees("<") && !sees("</")) {
        children.add(element(inside, depth + 1));
        inside = filler();
      }
      endTag = endTag(tag, line);
    }
    String after = depth == 1 ? filler() : commentOnThisLine();
    return new XmlElement(before, tag, line, attributes, tagSpace, children, inside, endTag, after);
  }

  /** Reads up to the start tag's bracket, and returns the space before that. */
  private String attributes(String tag, List<XmlAttribute> attributes) throws XmlException {
    Set<String> names = new HashSet<>();
    String space = space();
    while (!sees(">") && !sees("/>")) {
      int line = lines.at(at);
      String name = name("an attribute or the end of <" + tag + ">");
      if (space.isEmpty()) {
        throw refusal("A space is missing before '" + name + "'.");
      }
      if (!names.add(name)) {
        throw refusal("<" + tag + "> has the attribute '" + name + "' twice.");
      }
      attributes.add(attribute(space, name, line));
      space = space();
    }
    return space;
  }

  private XmlAttribute attribute(String space, String name, int line) throws XmlException {
    int start = at;
    space();
    boolean assigned = takes("=");
    space();
    if (!assigned || !(sees("\"") || sees("'"))) {
      throw new XmlException(
          line,
          "The attribute '" + name + "' needs a value in straight quotes: " + name + "=\"…\".");
    }
    int open = at;
    int close = text.indexOf(text.charAt(open), open + 1);
    if (close < 0 || text.indexOf('<', open, close) >= 0) {
      throw new XmlException(
          line,
          "The value of '" + name + "' lacks its closing quote, or holds < in place of &lt;.");
    }
    at = close + 1;
    String value = Escapes.unescape(text.substring(open + 1, close), line);
    return new XmlAttribute(
        space, name, text.substring(start, open), text.substring(open, at), value, line);
  }

  private String endTag(String tag, int opened) throws XmlException {
    int start = at;
    if (at == text.length()) {
      throw new XmlException(opened, "<" + tag + "> is never closed.");
    }
    if (!takes("</")) {
      throw refusal(
          "The text '" + upcoming() + "' has no place in <" + tag + ">: values go in attributes.");
    }
    String closed = name("a tag's name");
    if (!closed.equals(tag)) {
      throw refusal("<" + tag + "> of line " + opened + " is still open at </" + closed + ">.");
    }
    space();
    if (!takes(">")) {
      throw refusal("</" + tag + " lacks its >.");
    }
    return text.substring(start, at);
  }

  /** Space, comments and processing instructions. */
  private String filler() throws XmlException {
    int start = at;
    space();
    while (sees("<!") || sees("<?")) {
      if (takes("<?")) {
        skipPast("?>", "<?");
      } else if (takes("<!--")) {
        skipPast("-->", "The comment");
      } else {
        throw refusal(
            sees("<![")
                ? "CDATA has no place in a study: values go in attributes."
                : "DTDs and entities are refused: remove the declaration that starts with <!.");
      }
      space();
    }
    return text.substring(start, at);
  }

  private String commentOnThisLine() throws XmlException {
    int start = at;
    while (sees(" ") || sees("\t")) {
      at++;
    }
    if (takes("<!--")) {
      skipPast("-->", "The comment");
    } else {
      at = start;
    }
    return text.substring(start, at);
  }

  private void skipPast(String end, String what) throws XmlException {
    int found = text.indexOf(end, at);
    if (found < 0) {
      throw refusal(what + " is never closed with " + end + ".");
    }
    at = found + end.length();
  }

  private String name(String expected) throws XmlException {
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_:.-".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    if (at == start) {
      throw refusal(
          at == text.length()
              ? "The file ends where " + expected + " belongs."
              : "'" + upcoming() + "' stands where " + expected + " belongs.");
    }
    return text.substring(start, at);
  }

  private String space() {
    int start = at;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  private boolean takes(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  private String upcoming() {
    String rest = text.substring(at, Math.min(text.length(), at + MAX_QUOTED));
    return rest.lines().findFirst().orElse("").replace("\u00a0", "(no-break space)");
  }

  private XmlException refusal(String message) {
    return new XmlException(lines.at(at), message);
  }
}
