package org.arraymend.formats.table;

import static org.arraymend.core.InvalidInputException.require;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.formats.table.TextFile.Line;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An Excel workbook (.xlsx) as the lines of a table. A formula counts by its saved value. */
final class Workbook {
  private Workbook() {}

  /** The rows of the one visible sheet that has any, numbered as Excel numbers them. */
  static List<Line> rows(Path path, byte[] bytes) {
    Map<String, List<Line>> sheets = new LinkedHashMap<>();
    try {
      requireWithinLimit(path, bytes);
      try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
        for (Sheet sheet : book.getSheets().toList()) {
          List<Line> rows =
              sheet.getVisibility() == SheetVisibility.VISIBLE ? rows(path, sheet) : List.of();
          if (!rows.isEmpty()) {
            sheets.put(TextFile.quote(String.valueOf(sheet.getName())), rows);
          }
        }
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a broken part with whatever exception it meets.
      throw new InvalidInputException(
          path + " is a workbook or archive that cannot be read: save it as CSV or .xlsx.");
    }
    require(
        sheets.size() <= 1,
        "%s has data in the sheets %s: hide or remove all but one.",
        path,
        String.join(" and ", sheets.keySet()));
    return sheets.values().stream().findFirst().orElse(List.of());
  }

  private static List<Line> rows(Path path, Sheet sheet) throws IOException {
    List<Line> lines = new ArrayList<>();
    long characters = 0;
    try (var rows = sheet.openStream()) {
      for (var next = rows.iterator(); next.hasNext(); ) {
        var row = next.next();
        Line line =
            TextFile.row(
                row.getRowNum(),
                IntStream.range(0, row.getCellCount()).mapToObj(row::getCellText).toList());
        characters += line.text().length();
        require(
            characters <= TextFile.MAX_BYTES
                && lines.size() < TextFile.MAX_LINES
                && line.text().length() <= TextFile.MAX_LINE_LENGTH,
            "%s is past the limits of a table, at row %d.",
            path,
            line.number());
        if (!line.text().isBlank()) {
          lines.add(line);
        }
      }
    }
    return lines;
  }

  /** The limit on a file's size holds for what a workbook unpacks to. */
  private static void requireWithinLimit(Path path, byte[] bytes) throws IOException {
    long left = TextFile.MAX_BYTES;
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      while (zip.getNextEntry() != null) {
        left -= zip.skip(left + 1);
        require(
            left >= 0,
            "%s unpacks to more than the limit of %d MB.",
            path,
            TextFile.MAX_BYTES >> 20);
      }
    }
  }
}
