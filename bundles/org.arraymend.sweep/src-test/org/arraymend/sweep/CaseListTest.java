package org.arraymend.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.arraymend.core.InvalidInputException;
import org.junit.jupiter.api.Test;

class CaseListTest {
  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private static List<List<Integer>> all(CaseList cases) {
    return LongStream.range(0, cases.size()).mapToObj(cases::failed).toList();
  }

  private static List<List<Integer>> random(long count, long seed, Double... rates) {
    return all(new CaseList(Cases.random(count, List.of(rates)), upTo(20), seed));
  }

  @Test
  void setsComeInTheOrderOfNestedLoops() {
    List<Integer> working = List.of(0, 2, 3, 5, 8, 9, 11);
    List<List<Integer>> expected = new ArrayList<>();
    for (int a = 0; a < 7; a++) {
      for (int b = a + 1; b < 7; b++) {
        for (int c = b + 1; c < 7; c++) {
          expected.add(List.of(working.get(a), working.get(b), working.get(c)));
        }
      }
    }
    assertThat(all(new CaseList(Cases.everySetOf(3), working, 1))).isEqualTo(expected);
  }

  @Test
  void theLastOfMillionsNeedsNoneBeforeIt() {
    var cases = new CaseList(Cases.everySetOf(2), upTo(4096), 1);
    assertThat(cases.size()).isEqualTo(4096 * 4095 / 2);
    assertThat(cases.failed(cases.size() - 1)).containsExactly(4094, 4095);
  }

  @Test
  void impossibleAndEndlessSweepsAreRefused() {
    assertThatThrownBy(() -> CaseList.count(Cases.everySetOf(9), 8))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("9 failures among 8");
    assertThatThrownBy(() -> CaseList.count(Cases.everySetOf(2000), 4096))
        .hasMessageContaining("past the limit");
  }

  @Test
  void randomFailuresAreBinomial() {
    List<List<Integer>> cases = random(20_000, 7, 0.1);
    // Each allowance is four standard errors.
    for (int element : upTo(20)) {
      double share = cases.stream().filter(failed -> failed.contains(element)).count() / 20_000.0;
      assertThat(share).isCloseTo(0.1, within(0.0085));
    }
    assertThat(cases.stream().filter(List::isEmpty).count() / 20_000.0)
        .isCloseTo(Math.pow(0.9, 20), within(0.0093));
  }

  @Test
  void randomCasesDependOnTheSeedAndNotOnWhatElseIsAskedFor() {
    assertThat(random(50, 3, 0.05, 0.2).subList(50, 70)).isEqualTo(random(20, 3, 0.2));
    assertThat(random(20, 4, 0.2)).isNotEqualTo(random(20, 3, 0.2));
  }
}
