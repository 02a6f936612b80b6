package org.arraymend.formats.columns;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/** The columns that say whether an element works. */
public final class Health {
  private static final Column FAILED =
      Column.of("failed flagged flag dead faulty isfailed broken disabled inactive bad fault");
  private static final Column ACTIVE =
      Column.of("active enabled enable working alive healthy isactive inuse operational");
  private static final Column STATUS = Column.of("status state health condition");

  public static final List<Column> COLUMNS = List.of(FAILED, ACTIVE, STATUS);

  private static final Set<String> DEAD =
      words(
          "dead failed fail faulty fault broken bad off offline down disabled inactive flagged defective missing");
  private static final Set<String> WORKING =
      words(
          "ok okay good on online up active enabled working alive healthy pass passed normal nominal operational");

  private Health() {}

  /** Whether any of these columns marks the row's element as dead. */
  public static boolean isDead(Table table, Row row) {
    return COLUMNS.stream().filter(table::has).anyMatch(column -> isDead(table, row, column));
  }

  private static boolean isDead(Table table, Row row, Column column) {
    String word = row.text(column).toLowerCase(Locale.ROOT);
    // Under "failed", "on" and "off" may as well be the flag's state as the element's.
    boolean isFlag = column == FAILED && (word.equals("on") || word.equals("off"));
    if (!isFlag && (DEAD.contains(word) || WORKING.contains(word))) {
      return DEAD.contains(word);
    }
    row.check(
        column != STATUS || word.isEmpty(),
        "%s must be a word such as ok or dead, not %s: for 1 and 0, name the column 'failed' or 'active'",
        table.heading(column),
        TextFile.quote(row.text(column)));
    row.check(
        column != ACTIVE || !word.isEmpty(), "the cell for %s is empty", table.heading(column));
    return row.flag(column) != (column == ACTIVE);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }
}
