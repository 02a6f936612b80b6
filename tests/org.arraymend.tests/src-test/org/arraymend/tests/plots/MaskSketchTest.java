package org.arraymend.tests.plots;

import static org.arraymend.tests.plots.Runs.firstCut;
import static org.arraymend.tests.plots.Runs.resultOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.Direction;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.problem.Problem;
import org.arraymend.engine.Result;
import org.arraymend.plots.pattern.MaskSketch;
import org.arraymend.plots.pattern.MaskSketch.Corner;
import org.junit.jupiter.api.Test;

class MaskSketchTest {
  /** Its beam is at θ = 20° on the first cut. */
  private static MaskSketch offAxis() {
    Result result =
        resultOf(
            """
            <array shape='planar' columns='6' rows='6'/><excitation steer='20:0'/>
            <mask><row angle='25' upper='-12'/><row angle='40' upper='-18'/><row angle='180' upper='-18'/></mask>
            <analysis/>
            """);
    return MaskSketch.of(result.job().problem(), firstCut(result)).orElseThrow();
  }

  @Test
  void aRowOffAxisHasACornerOnEachSideOfTheBeam() {
    assertThat(offAxis().corners().stream().mapToDouble(Corner::angleDeg).toArray())
        .containsExactly(new double[] {-90, -20, -5, 45, 60, 90}, within(0.06));
  }

  @Test
  void aCornerMovesItsRowAndStopsAtItsNeighbour() {
    MaskSketch sketch = offAxis();
    Corner left = sketch.corners().get(2);

    assertThat(sketch.moved(left, -10, -14.03).table().rows().getFirst())
        .isEqualTo(new MaskTable.Row(30, 0, OptionalDouble.of(-14), OptionalDouble.empty()));
    assertThat(sketch.moved(left, -70, -12).table().rows().getFirst().angleDeg()).isEqualTo(40);
    assertThat(
            sketch.moved(sketch.corners().getLast(), 70, -25).table().rows().getLast().angleDeg())
        .isEqualTo(180);
  }

  @Test
  void aLineIsRaisedAtBothEnds() {
    MaskSketch raised = offAxis().raised(80, false, 3);

    assertThat(raised.table().rows())
        .extracting(row -> row.upperDb().orElseThrow())
        .containsExactly(-12.0, -15.0, -15.0);
  }

  @Test
  void aLowerLimitLeavesTheUpperOneAsItWas() {
    MaskSketch shaped = offAxis().withLowerLimit(52.5, -30);

    assertThat(shaped.limitAt(52.5, true)).hasValue(-30);
    assertThat(shaped.limitAt(52.5, false).orElseThrow()).isCloseTo(-15, within(1e-6));
    assertThat(shaped.limitAt(70, true)).isEmpty();
  }

  @Test
  void theLastTwoCornersStay() {
    MaskSketch two = offAxis().without(offAxis().corners().get(1));

    assertThatThrownBy(() -> two.without(two.corners().getFirst()))
        .hasMessageContaining("two corners");
  }

  @Test
  void aNewMaskLeavesTheMainLobeFreeEvenAtEndfire() {
    for (String steer : List.of("0", "70")) {
      Problem problem =
          resultOf(
                  "<array shape='linear' elements='12' spacing='0.3'/><excitation steer='%s'/><analysis/>"
                      .formatted(steer))
              .job()
              .problem();
      double[] limits =
          MaskSketch.flat(problem, -20)
              .upperDb(
                  problem.healthy().sky(),
                  List.of(problem.steering(), new Direction(150, 0).vector()));

      assertThat(limits).containsExactly(Double.POSITIVE_INFINITY, -20);
    }
  }
}
