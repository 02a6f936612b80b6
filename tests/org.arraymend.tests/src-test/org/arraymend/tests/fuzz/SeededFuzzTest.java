package org.arraymend.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A short run of fuzzing that is the same every time. releng/fuzz/run is the long one. */
class SeededFuzzTest {
  private static final int MUTANTS = 100;
  private static final List<String> ODD =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "1e-320",
          "1e999",
          "99999999999",
          "NaN",
          "-inf",
          "\n",
          "\"",
          ",",
          ";",
          "\t",
          "#",
          "%s",
          "[",
          "<",
          "&#0;",
          "\u2028",
          "1j");

  @ParameterizedTest
  @EnumSource
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyMutantIsReadOrRefused(FuzzedReader reader, @TempDir Path folder) throws IOException {
    var random = new Random(reader.name().hashCode());
    for (byte[] sample : reader.samples()) {
      String text = new String(sample, StandardCharsets.UTF_8);
      assertThat(reader.accepts(sample, folder)).as(text).isTrue();
      for (int k = 0; k < MUTANTS; k++) {
        String mutant = mutated(text, random);
        assertThatCode(() -> reader.accepts(mutant.getBytes(StandardCharsets.UTF_8), folder))
            .as("%s", mutant)
            .doesNotThrowAnyException();
      }
    }
  }

  /** Replaces, repeats or cuts off up to three words or signs. */
  private static String mutated(String text, Random random) {
    List<String> pieces = new ArrayList<>(List.of(text.split("(?<=[^\\w.])|(?=[^\\w.])")));
    for (int changes = random.nextInt(3); changes >= 0; changes--) {
      int at = random.nextInt(pieces.size());
      switch (random.nextInt(8)) {
        case 0 -> pieces.subList(at + 1, pieces.size()).clear();
        case 1, 2 -> pieces.add(at, pieces.get(random.nextInt(pieces.size())));
        default -> pieces.set(at, ODD.get(random.nextInt(ODD.size())));
      }
    }
    return String.join("", pieces);
  }
}
