package org.arraymend.formats.table;

import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.arraymend.core.InvalidInputException;

/**
 * The lines of a text file in any common encoding, or the rows of a workbook. Every reader gets its
 * input here.
 */
public final class TextFile {
  /** The largest file that is read. */
  public static final int MAX_BYTES = 256 << 20;

  /** The most lines, not counting empty ones. */
  public static final int MAX_LINES = 4_000_000;

  /** The longest line, in characters. */
  public static final int MAX_LINE_LENGTH = 100_000;

  private static final int LONGEST_QUOTE = 60;

  private final Path path;
  private final List<Line> lines = new ArrayList<>();

  /**
   * A line that is not empty.
   *
   * @param number its place in the file, from 1
   * @param text with Unicode's signs and spaces turned into ASCII's
   */
  public record Line(int number, String text) {}

  private TextFile(Path path, String text) {
    this.path = path;
    if (text.indexOf(0) >= 0) {
      throw error("this is not a text file");
    }
    Iterator<String> all = text.lines().iterator();
    for (int number = 1; all.hasNext(); number++) {
      var line = new Line(number, plain(all.next()));
      check(
          line.text.length() <= MAX_LINE_LENGTH,
          line,
          "it is past the limit of %,d characters a line",
          MAX_LINE_LENGTH);
      if (!line.text.isBlank()) {
        lines.add(line);
      }
      if (lines.size() > MAX_LINES) {
        throw error("the file is past the limit of %,d lines", MAX_LINES);
      }
    }
    if (lines.isEmpty()) {
      throw error("the file is empty");
    }
  }

  private TextFile(Path path, List<Line> given) {
    this.path = path;
    given.stream().filter(line -> !line.text.isBlank()).forEach(lines::add);
    if (lines.isEmpty()) {
      throw error("the file holds no data");
    }
  }

  /** Other lines under this file's name: a part of it, or its content in another form. */
  public TextFile withLines(List<Line> other) {
    return new TextFile(path, other);
  }

  /** A row of a table, with tabs between its cells, which may hold any text. */
  public static Line row(int number, List<String> cells) {
    return new Line(
        number,
        cells.stream()
            .map(cell -> plain(cell).replaceAll("\\p{Cc}", " ").strip())
            .map(cell -> cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
            .collect(Collectors.joining("\t")));
  }

  /** Refuses a file that is missing, empty, not text or past the limits. */
  public static TextFile read(Path path) {
    require(!Files.isDirectory(path), "%s is a folder, not a file.", path);
    try (InputStream input = Files.newInputStream(path)) {
      String tooLarge = "%s is past the limit of %d MB.";
      require(Files.size(path) <= MAX_BYTES, tooLarge, path, MAX_BYTES >> 20);
      // A pipe has no size.
      byte[] bytes = input.readNBytes(MAX_BYTES + 1);
      require(bytes.length <= MAX_BYTES, tooLarge, path, MAX_BYTES >> 20);
      return Encodings.isWorkbook(bytes)
          ? new TextFile(path, Workbook.rows(path, bytes))
          : new TextFile(path, Encodings.decode(bytes));
    } catch (NoSuchFileException e) {
      throw new InvalidInputException("There is no file " + path + ".");
    } catch (AccessDeniedException e) {
      throw new InvalidInputException("There is no permission to read " + path + ".");
    } catch (IOException e) {
      throw new InvalidInputException(path + " cannot be read: " + e.getMessage() + ".");
    }
  }

  /** Turns the minus signs, spaces and full-width forms of word processors into ASCII. */
  public static String plain(String text) {
    int k = 0;
    while (k < text.length() && text.charAt(k) < 0x7F && text.charAt(k) != 0x1A) {
      k++;
    }
    if (k == text.length()) {
      return text;
    }
    var result = new StringBuilder(text.length());
    for (char c : text.toCharArray()) {
      if (c == '\u2212' || (c >= '\u2010' && c <= '\u2014')) {
        result.append('-');
      } else if (Character.isSpaceChar(c)) {
        result.append(' ');
      } else if (c > '\uFF00' && c <= '\uFF5E') {
        result.append((char) (c - '\uFF00' + ' '));
      } else if (c != 0x1A && Character.getType(c) != Character.FORMAT) {
        result.append(c);
      }
    }
    return result.toString();
  }

  /** A file's own text, made short and safe to show in a message. */
  public static String quote(String text) {
    String shown = text.strip().replaceAll("[\\p{Cc}\\s]+", " ");
    return "'"
        + (shown.length() > LONGEST_QUOTE ? shown.substring(0, LONGEST_QUOTE) + "…" : shown)
        + "'";
  }

  public Path path() {
    return path;
  }

  /** At least one. */
  public List<Line> lines() {
    return lines;
  }

  /** A sentence about the whole file, from a clause without its full stop. */
  public String sentence(String clause, Object... arguments) {
    return path + ": " + String.format(Locale.ROOT, clause, arguments) + ".";
  }

  /** A refusal that names the file. */
  public InvalidInputException error(String clause, Object... arguments) {
    return new InvalidInputException(sentence(clause, arguments));
  }

  /** A refusal that names the file and the line. */
  public InvalidInputException error(Line line, String clause, Object... arguments) {
    String cause = String.format(Locale.ROOT, clause, arguments);
    return new InvalidInputException(path + ", line " + line.number + ": " + cause + ".");
  }

  /** Refuses the line unless the condition holds. */
  public void check(boolean condition, Line line, String clause, Object... arguments) {
    if (!condition) {
      throw error(line, clause, arguments);
    }
  }

  /** A word of a format that is not a table, as a finite number. A comma is a decimal comma. */
  public double number(Line line, String word) {
    double value = Numbers.parse(word.replace(',', '.'));
    if (!Double.isFinite(value)) {
      throw error(line, "%s is not a number", quote(word));
    }
    return value;
  }
}
