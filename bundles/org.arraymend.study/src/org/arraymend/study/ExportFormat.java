package org.arraymend.study;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.study.file.Values;

/** Other programs' formats, in which a task can write its weights. */
public enum ExportFormat {
  CST,
  HFSS,
  NPY,
  MAT,
  OSKAR;

  /** The formats in a list such as {@code cst,npy}, each once. */
  public static List<ExportFormat> parse(String list) {
    return Values.items(list).stream().map(ExportFormat::named).distinct().toList();
  }

  /** Whether it holds positions in metres. */
  public boolean needsFrequency() {
    return this == CST || this == OSKAR;
  }

  /** As users type it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static ExportFormat named(String word) {
    List<String> known = Stream.of(values()).map(ExportFormat::word).toList();
    int index = known.indexOf(word.toLowerCase(Locale.ROOT));
    require(index >= 0, "There is no choice '%s'%s", word, Spelling.advice(word, known));
    return values()[index];
  }
}
