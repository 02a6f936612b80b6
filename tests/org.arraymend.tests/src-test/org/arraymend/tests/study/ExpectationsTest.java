package org.arraymend.tests.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.engine.Monitor;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.study.run.ResultAnswer;
import org.arraymend.study.run.StudyRunner;
import org.arraymend.study.run.TaskResult;
import org.arraymend.study.run.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expectation reads the figure that it names. The levels come from linear programs. */
class ExpectationsTest {
  private static final StudyRunner RUNNER = new StudyRunner(new Runner(Catalog.installed(), 1));
  private static final String EIGHT =
      "<array shape='linear' elements='8'/>" + Bench.CHEBYSHEV + "<goal beamwidth='28'/>";

  private final Bench bench;

  ExpectationsTest(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "run, maskDb, corrected, -30.29",
    "run, boundDb, corrected, -30.29",
    "run, gapDb, corrected, 0",
    "run, beamwidthDeg, corrected, 15.8",
    "run, activeElements, corrected, 22",
    "analysis, activeElements, healthy, 32",
    "analysis, sllDb, corrected, -20.53",
    "analysis, sllDb, damaged, -20.53",
    "analysis, sllDb, healthy, -30",
    "analysis, fnbwDeg, healthy, 10.42",
    "analysis, hpbwDeg, healthy, 3.89",
    "analysis, directivityDbi, healthy, 14.47",
    "analysis, eirpDb, healthy, 0"
  })
  void readsItsFigureAndJudgesBothWays(String task, String figure, String state, double value) {
    String expect = "<expect figure='" + figure + "' of='" + state + "' ";
    TaskResult result =
        run(
            "<array shape='linear' elements='32'/>"
                + Bench.CHEBYSHEV
                + "<scenario name='a' failed='1-3,5,6,27,28,30-32'/><goal beamwidth='15.8'/>"
                + ("<" + task + ">")
                + (expect + "atLeast='" + (value - 0.03) + "' atMost='" + (value + 0.03) + "'/>")
                + (expect + "atLeast='" + (value + 0.03) + "'/>")
                + (expect + "atMost='" + (value - 0.03) + "'/>")
                + ("</" + task + ">"));
    assertThat(result.verdicts()).extracting(Verdict::met).containsExactly(true, false, false);
    assertThat(result.passed()).isFalse();
  }

  @Test
  void theShallowestNullDecidesUnlessOneIsNamed() {
    List<Verdict> verdicts =
        run(EIGHT
                + """
                <null at='30'/>
                <run>
                  <null from='130' to='150' depth='-20'/>
                  <expect figure='nullDepthDb' atMost='-100'/>
                  <expect figure='nullDepthDb' atMost='-100' nullNumber='1'/>
                </run>""")
            .verdicts();
    assertThat(verdicts).extracting(Verdict::met).containsExactly(false, true);
    assertThat(verdicts.getFirst().worst().where()).isEqualTo("null 2");
  }

  @Test
  void theWorstCaseOfASweepDecides() {
    List<Verdict> verdicts =
        run(EIGHT
                + """
                <sweep failures='1' specSll='-13.45'>
                  <expect figure='maskDb' atMost='-13'/>
                  <expect figure='maskDb' atLeast='-14'/>
                  <expect figure='yield' atLeast='0.5' atMost='0.5'/>
                </sweep>""")
            .verdicts();
    assertThat(verdicts).extracting(Verdict::met).containsExactly(false, false, true);
    assertThat(valueOf(verdicts.get(0))).isCloseTo(-12.04, within(0.03));
    assertThat(valueOf(verdicts.get(1))).isCloseTo(-14.36, within(0.03));
  }

  @Test
  void aCaseWithoutWeightsMissesAnyLevel() {
    Verdict verdict =
        run(EIGHT + "<sweep failures='8'><expect figure='maskDb' atMost='99'/></sweep>")
            .verdicts()
            .getFirst();
    assertThat(verdict.met()).isFalse();
    assertThat(verdict.found()).isEqualTo("no value (in 1 case)");
  }

  @Test
  void everyWidthOfATradeoffCounts() {
    Verdict verdict =
        run(EIGHT
                + "<scenario name='a' failed='1'/>"
                + "<tradeoff beamwidths='28,50'><expect figure='maskDb' atMost='-20'/></tradeoff>")
            .verdicts()
            .getFirst();
    assertThat(verdict.met()).isFalse();
    assertThat(valueOf(verdict)).isCloseTo(-14.36, within(0.03));
  }

  @Test
  void everyOptimizerOfAComparisonCountsUnlessOneIsNamed() {
    List<Verdict> verdicts =
        run(EIGHT
                + """
                <scenario name='a' failed='1'/>
                <comparison optimizer='convex,de:population=8' runs='2' evaluations='100'>
                  <expect figure='maskDb' atMost='-14.3'/>
                  <expect figure='maskDb' atMost='-14.3' optimizer='convex'/>
                  <expect figure='boundDb' atLeast='-14.39' atMost='-14.33'/>
                  <expect figure='maskDb' atLeast='-14.3' optimizer='de:population=8'/>
                </comparison>""")
            .verdicts();
    assertThat(verdicts).extracting(Verdict::met).containsExactly(false, true, true, true);
    assertThat(verdicts.getFirst().worst().where()).isEqualTo("de:population=8");
  }

  @Test
  void aStudysTimeLimitEndsItsRun() {
    TaskResult result =
        run(EIGHT + "<run optimizer='de' evaluations='10000000000' timeLimit='0.2'/>");
    assertThat(((ResultAnswer) result.answer()).result().correction())
        .hasValueSatisfying(found -> assertThat(found.stoppedEarly()).isTrue());
    assertThat(result.answer().brief()).endsWith("stopped early");
  }

  @Test
  void unfinishedWorkMeetsNoExpectation() {
    TaskResult result =
        run(
            EIGHT
                + "<sweep random='1000000' rates='0.3' timeLimit='0.05'>"
                + "<expect figure='yield' atLeast='0'/></sweep>");
    assertThat(result.verdicts().getFirst().sentence()).contains("unfinished");
    assertThat(result.passed()).isFalse();
  }

  private TaskResult run(String body) {
    return RUNNER.run(bench.plan(body), Monitor.NONE);
  }

  private static double valueOf(Verdict verdict) {
    return verdict.worst().value().orElseThrow();
  }
}
