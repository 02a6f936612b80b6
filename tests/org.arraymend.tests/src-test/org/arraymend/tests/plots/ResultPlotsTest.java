package org.arraymend.tests.plots;

import static org.arraymend.tests.plots.Runs.CHEBYSHEV;
import static org.arraymend.tests.plots.Runs.resultOf;
import static org.arraymend.tests.plots.Runs.valueAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.engine.Tradeoff;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series;
import org.arraymend.plots.results.BeamPlots;
import org.arraymend.plots.results.TradeoffPlots;
import org.arraymend.plots.results.Verdict;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.plots.results.WeightPlots;
import org.arraymend.report.Angles;
import org.arraymend.report.BeamTable;
import org.arraymend.study.run.BeamsAnswer;
import org.arraymend.study.run.TradeoffAnswer;
import org.junit.jupiter.api.Test;

class ResultPlotsTest {
  private static final String LINE =
      "<array shape='linear' elements='12'/>" + CHEBYSHEV + "<scenario name='s' failed='2'/>";

  @Test
  void aTradeoffShowsWhatEachLevelCostsInEirpAndEfficiency() {
    Tradeoff tradeoff =
        ((TradeoffAnswer) Runs.answerOf(LINE + "<tradeoff beamwidths='26,34'/>")).tradeoff();
    Result wide = tradeoff.results().getLast();
    State state = wide.correction().orElseThrow().state();
    Weights healthy = wide.healthy().weights();
    double eirpDb = 20 * Math.log10(broadsideField(state.weights()) / broadsideField(healthy));
    double efficiencyDb = eirpDb - 10 * Math.log10(state.weights().power() / healthy.power());

    var plot = (Plot) TradeoffPlots.of(tradeoff).getLast().picture();

    double level = state.figures().maskDb().orElseThrow();
    assertThat(valueAt(plot, "EIRP", level)).isCloseTo(eirpDb, within(0.01));
    assertThat(valueAt(plot, "Efficiency", level)).isCloseTo(efficiencyDb, within(0.01));
  }

  @Test
  void beamsOnBothSidesOfBroadsideMakeOneScanAndMissesAreCrossed() {
    BeamTable table =
        ((BeamsAnswer)
                Runs.answerOf(
                    "<array shape='planar' columns='4' rows='4'/><scenario name='s' failed='6'/>"
                        + "<goal beamwidth='50' targetSll='-60'/><run beams='10:0,10:180,0:0'/>"))
            .table();

    var plot = (Plot) BeamPlots.of(table, Angles.SPHERICAL).getFirst().picture();

    assertThat(plot.named("Damaged").getFirst().x()).containsExactly(-10, 0, 10);
    assertThat(plot.named("Goal missed").getFirst().pieces().getFirst().x()).hasSize(3);
  }

  @Test
  void eachSubarrayIsOutlinedAndEachChannelHasItsCode() {
    Result result =
        resultOf(
            """
            <array shape='planar' columns='4' rows='4' subarray='2x2' feed='shared'/>
            <scenario name='s' failed='1'/><goal beamwidth='60' minimize='level'/><limits amplitudeBits='4'/>
            """);
    WeightPlots plots = WeightPlots.of(result);

    Series outlines = ((MapPlot) plots.overview().getFirst().picture()).marks().getFirst();
    assertThat(outlines.pieces())
        .hasSize(4)
        .allSatisfy(
            square -> {
              assertThat(square.x()).hasSize(5);
              var across = Arrays.stream(square.x()).summaryStatistics();
              assertThat(across.getMax() - across.getMin()).isBetween(0.9, 1.0);
            });
    double[] codes =
        ((Plot) plots.codes().orElseThrow().picture()).named("Gain code").getFirst().y();
    assertThat(Arrays.stream(codes).boxed()).hasSize(4).contains(15.0);
  }

  @Test
  void aVerdictKeepsItsSentencesWhole() {
    Result result = resultOf(LINE + "<goal beamwidth='20' targetSll='-50'/>");

    Verdict verdict = Verdict.of(result);

    assertThat(verdict.tone()).isEqualTo(Tone.BAD);
    assertThat(verdict.headline()).startsWith("Goal NOT MET");
    assertThat(verdict.remarks()).contains("Advice: " + String.join(" ", result.advice()));
  }

  @Test
  void aRunThatDoesHarmIsNotShownAsGood() {
    String task = "<goal beamwidth='30' minimize='level'/><run optimizer='%s' %s/>";

    Verdict harmful = Verdict.of(resultOf(LINE + task.formatted("bsa", "evaluations='5'")));

    assertThat(harmful.tone()).isEqualTo(Tone.PLAIN);
    assertThat(harmful.remarks().getFirst()).contains("higher level than no correction");
    assertThat(Verdict.of(resultOf(LINE + task.formatted("convex", ""))).tone())
        .isEqualTo(Tone.GOOD);
  }

  private static double broadsideField(Weights weights) {
    return IntStream.range(0, weights.size())
        .mapToObj(weights::get)
        .reduce(Complex::plus)
        .orElseThrow()
        .abs();
  }
}
