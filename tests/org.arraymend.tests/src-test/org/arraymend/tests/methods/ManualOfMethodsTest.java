package org.arraymend.tests.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.engine.catalog.Entry;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class ManualOfMethodsTest {
  /** Settings that the page gives once for many, and not in each row. */
  private static final Pattern SHARED = Pattern.compile("spread|limit-weight|.*-density");

  private static final Map<String, List<String>> INHERITS =
      Map.of("ipsowm", List.of("ipso"), "ga-ps", List.of("ga", "ps"));

  @Test
  void everySettingIsThereWithItsDefault() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("arraymend.root"), "docs/methods.md"));
    List<Entry<?>> entries =
        Stream.<Entry<?>>concat(
                Cases.CATALOG.optimizers().working(Assertions::fail).stream(),
                Cases.CATALOG.objectives().working(Assertions::fail).stream())
            .filter(entry -> !entry.id().equals("convex"))
            .toList();
    assertThat(entries).hasSize(18);
    for (Entry<?> entry : entries) {
      var rows = new StringBuilder(row(page, entry.id()));
      INHERITS.getOrDefault(entry.id(), List.of()).forEach(id -> rows.append(row(page, id)));
      entry
          .settings(Map.of())
          .asMap()
          .forEach(
              (name, value) ->
                  assertThat(SHARED.matcher(name).matches() ? page : rows.toString())
                      .contains("`" + name + "=" + value + "`"));
    }
  }

  private static String row(String page, String id) {
    return page.lines()
        .filter(line -> line.startsWith("| `" + id + "` |"))
        .findFirst()
        .orElseThrow();
  }
}
