package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.acceptance.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a terminal in an empty folder. */
abstract class InFolder {
  Path folder = Path.of("");
  Terminal terminal = new Terminal(folder);

  @BeforeEach
  void enter(@TempDir Path empty) {
    folder = empty;
    terminal = new Terminal(empty);
  }

  List<Row> rows(String file) {
    return Row.all(terminal.read(file));
  }

  void assertSameSweep(String actual, String expected) {
    for (String table : List.of("/results.csv", "/lookup.csv", "/critical.csv")) {
      assertThat(terminal.read(actual + table))
          .as(table)
          .isEqualTo(terminal.read(expected + table));
    }
  }
}
