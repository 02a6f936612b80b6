package org.arraymend.formats.table;

import java.util.List;

/**
 * A column that a reader knows.
 *
 * @param names its headings in lower case, letters and digits only; messages use the first
 */
public record Column(List<String> names) {
  /** From headings separated by spaces. */
  public static Column of(String names) {
    return new Column(List.of(names.split(" ")));
  }

  @Override
  public String toString() {
    return names.getFirst();
  }
}
