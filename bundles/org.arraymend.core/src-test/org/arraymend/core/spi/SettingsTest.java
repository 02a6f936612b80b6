package org.arraymend.core.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static final Setting SIZE = Setting.integer("size", 80, 4, 1000, "How many.");
  private static final Setting RULE =
      Setting.choice("rule", "clamp", List.of("clamp", "reflect"), "Which.");

  @Test
  void givenValuesAreSpelledPlainlyAndTheRestTakeDefaults() {
    Settings settings = Settings.of(List.of(SIZE, RULE), Map.of("size", " 1E2 "));
    assertThat(settings.asMap())
        .containsExactly(Map.entry("size", "100"), Map.entry("rule", "clamp"));
    assertThat(settings.integer(SIZE)).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "4.5", "NaN", "1e999", "12d", "0x10", ""})
  void aBadValueIsRefusedWithWhatIsAllowed(String text) {
    assertThatThrownBy(() -> SIZE.check(text))
        .hasMessageContaining("'size' must be a whole number from 4 to 1000");
  }
}
