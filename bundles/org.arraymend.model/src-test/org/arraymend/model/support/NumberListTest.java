package org.arraymend.model.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.arraymend.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberListTest {
  @ParameterizedTest
  @ValueSource(strings = {"1-3,5", " 1 - 3, 5 ", "5 3 2 1", "1–3,5,", "1-3,2,5"})
  void readsListsAsPeopleTypeThem(String text) {
    assertThat(NumberList.parse(text, "element", 8).stream()).containsExactly(1, 2, 3, 5);
  }

  @Test
  void writesRangesForThreeOrMore() {
    assertThat(NumberList.format(NumberList.of(1, 2, 3, 5, 6, 9))).isEqualTo("1-3,5,6,9");
    assertThat(NumberList.format(new BitSet())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, no element 0",
    "9, no element 9",
    "7-99999999999, no element 99999999999",
    "5-3, runs backward",
    "1.5, not a number or a range",
    "-2, not a number or a range",
    "1-2-3, not a number or a range"
  })
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> NumberList.parse(text, "element", 8))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Property(seed = "1", tries = 200)
  void readsWhatItWrites(@ForAll Set<@IntRange(min = 1, max = 400) Integer> numbers) {
    BitSet set = NumberList.of(numbers.stream().mapToInt(Integer::intValue).toArray());
    assertThat(NumberList.parse(NumberList.format(set), "element", 400)).isEqualTo(set);
  }
}
