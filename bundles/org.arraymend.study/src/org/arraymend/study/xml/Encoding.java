package org.arraymend.study.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file's bytes stand for its text.
 *
 * @param charset from the first bytes, or else from the XML declaration
 * @param marked whether the file starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
  /** That of a new file. */
  public static final Encoding DEFAULT = new Encoding(UTF_8, false);

  private static final String MARK = "\ufeff";
  private static final int HEAD = 200;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)[\"']");

  /** The bytes outrank the declaration, which editors leave as it is when they convert a file. */
  public static Encoding of(byte[] bytes) throws XmlException {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      if (startsWith(bytes, MARK.getBytes(charset))) {
        return new Encoding(charset, true);
      }
      if (!charset.equals(UTF_8) && startsWith(bytes, "<".getBytes(charset))) {
        return new Encoding(charset, false);
      }
    }
    return declaredIn(new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1));
  }

  /** What the XML declaration of a text names; UTF-8 where it names none, or UTF-16. */
  public static Encoding declaredIn(String text) throws XmlException {
    Matcher declared = DECLARED.matcher(text);
    if (!declared.lookingAt()) {
      return DEFAULT;
    }
    String name = declared.group(1);
    if (!Charset.isSupported(name) || !Charset.forName(name).canEncode()) {
      throw new XmlException(
          1, "The encoding '" + name + "' is not known: save the file as UTF-8.");
    }
    Charset charset = Charset.forName(name);
    return Arrays.equals("<".getBytes(charset), "<".getBytes(UTF_8))
        ? new Encoding(charset, false)
        : DEFAULT;
  }

  /** The text without its mark. Refuses bytes that the charset does not have. */
  public String decode(byte[] bytes) throws XmlException {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (failed) {
      throw new XmlException(
          new Lines(text).at(text.length()),
          "This line is not valid "
              + charset
              + ": save the file as UTF-8, or name its encoding in the XML declaration.");
    }
    return text.toString().substring(marked ? MARK.length() : 0);
  }

  /** A character that the charset lacks is written as a numeric reference. */
  public byte[] encode(String text) {
    CharsetEncoder encoder = charset.newEncoder();
    var safe = new StringBuilder(marked ? MARK : "");
    for (int c : text.codePoints().toArray()) {
      String character = Character.toString(c);
      safe.append(c < 0x80 || encoder.canEncode(character) ? character : "&#" + c + ";");
    }
    return safe.toString().getBytes(charset);
  }

  private static boolean startsWith(byte[] bytes, byte[] head) {
    return bytes.length >= head.length
        && Arrays.equals(bytes, 0, head.length, head, 0, head.length);
  }
}
