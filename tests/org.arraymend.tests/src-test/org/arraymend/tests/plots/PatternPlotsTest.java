package org.arraymend.tests.plots;

import static org.arraymend.tests.plots.Runs.CHEBYSHEV;
import static org.arraymend.tests.plots.Runs.cutOf;
import static org.arraymend.tests.plots.Runs.firstCut;
import static org.arraymend.tests.plots.Runs.leastGap;
import static org.arraymend.tests.plots.Runs.resultOf;
import static org.arraymend.tests.plots.Runs.valueAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.arraymend.engine.Result;
import org.arraymend.plots.MapPlot;
import org.arraymend.plots.MapPlot.Raster;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.pattern.Camera;
import org.arraymend.plots.pattern.CutPlot;
import org.arraymend.plots.pattern.CutPlot.BandStyle;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Rendering;
import org.arraymend.plots.pattern.Rendering.Viewport;
import org.arraymend.plots.pattern.Scale;
import org.arraymend.plots.pattern.Solid;
import org.arraymend.plots.pattern.Trace;
import org.arraymend.plots.pattern.UvPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PatternPlotsTest {
  private static final String TWO_DEAD =
      "<array shape='linear' elements='16'/><scenario name='s' failed='3,9'/><analysis/>";

  /** At half a wavelength, n equal elements have a directivity of n, and a field of n. */
  @Test
  void theScalesFollowTheClosedForms() {
    Result result = resultOf(TWO_DEAD);

    assertThat(valueAt(cutOf(result, Scale.OWN_BEAM), "Damaged", 90)).isCloseTo(0, within(1e-9));
    Plot dbi = cutOf(result, Scale.DIRECTIVITY);
    assertThat(valueAt(dbi, "Healthy", 90)).isCloseTo(10 * Math.log10(16), within(0.01));
    assertThat(valueAt(dbi, "Damaged", 90)).isCloseTo(10 * Math.log10(14), within(0.01));
    assertThat(valueAt(cutOf(result, Scale.FULL_DRIVE), "Damaged", 90))
        .isCloseTo(20 * Math.log10(14.0 / 16), within(1e-6));
  }

  @Test
  void anOverlayOfAnotherArrayIsAtItsOwnFullDrive() {
    Result result = resultOf(TWO_DEAD);
    Trace other =
        Patterns.of(resultOf("<array shape='linear' elements='8'/><analysis/>")).subject();
    Patterns both = Patterns.of(result).withOverlays(List.of(other.as("Pin", Pen.MASK)));

    Plot plot = new CutPlot(both, firstCut(result)).plot(Scale.FULL_DRIVE, BandStyle.ENVELOPE);

    assertThat(valueAt(plot, "Pin", 90)).isCloseTo(20 * Math.log10(0.5), within(1e-6));
  }

  /** A uniform line's first sidelobes stand at −13.15 dB, and its second ones at −17.5 dB. */
  @ParameterizedTest
  @EnumSource(Scale.class)
  void aMaskIsMarkedJustWhereItIsBroken(Scale scale) {
    Result result =
        resultOf(
            "<array shape='linear' elements='16'/><mask><row angle='7.2' upper='-15'/><row angle='90' upper='-15'/></mask><analysis/>");
    Plot plot = cutOf(result, scale);

    assertThat(plot.named(CutPlot.BROKEN).getFirst().x())
        .containsExactly(new double[] {79.7, 100.3}, within(0.11));
    assertThat(leastGap(plot, "Mask", "Healthy")).isCloseTo(-15 + 13.15, within(0.01));
    assertThat(valueAt(plot, "Mask", 90)).isNaN();
  }

  @Test
  void aMaskInDbiStandsAtItsLevelsWhateverTheGain() {
    Result result =
        resultOf(
            "<array shape='linear' elements='16'/><mask scale='dbi'><row angle='8' upper='2'/><row angle='90' upper='2'/></mask><analysis/>");

    assertThat(Patterns.of(result).naturalScale()).isEqualTo(Scale.DIRECTIVITY);
    assertThat(valueAt(cutOf(result, Scale.DIRECTIVITY), "Mask", 40)).isCloseTo(2, within(1e-9));
    assertThat(valueAt(cutOf(result, Scale.OWN_BEAM), "Mask", 40))
        .isCloseTo(2 - 10 * Math.log10(16), within(0.01));
    assertThat(cutOf(result, Scale.DIRECTIVITY).named(CutPlot.BROKEN)).isEmpty();
  }

  @Test
  void aShapedBeamKeepsItsMarginFromBothLimitsAsTheyWereStated() {
    Result result =
        resultOf(
            """
            <array shape='linear' elements='8'/>
            <mask><row angle='0' upper='5' lower='2'/><row angle='4' upper='5' lower='2'/>
            <row angle='4' upper='5'/><row angle='90' upper='5'/></mask><analysis/>
            """);
    double psi = Math.PI / 2 * Math.sin(Math.toRadians(4));
    double droopDb = -20 * Math.log10(Math.sin(8 * psi) / (8 * Math.sin(psi)));
    Plot plot = cutOf(result, Scale.OWN_BEAM);

    assertThat(valueAt(plot, "Mask", 90)).isCloseTo(5, within(1e-9));
    assertThat(leastGap(plot, "Mask", "Healthy")).isCloseTo((3 - droopDb) / 2, within(0.01));
    assertThat(leastGap(plot, "Healthy", "Lower limit")).isCloseTo((3 - droopDb) / 2, within(0.01));
  }

  @Test
  void aDifferenceBeamIsDrawnRelativeToItsLobes() {
    Plot plot =
        cutOf(
            resultOf(
                "<array shape='linear' elements='16'/><excitation beam='difference'/><analysis/>"),
            Scale.OWN_BEAM);

    assertThat(Arrays.stream(plot.named("Healthy").getFirst().y()).max().orElseThrow())
        .isCloseTo(0, within(0.01));
    assertThat(valueAt(plot, "Healthy", 90)).isLessThan(-100);
  }

  /** Steered by phase, the beam at a frequency f lies where cos θ = cos θ₀ f₀/f. */
  @Test
  void aBandShowsItsSquint() {
    Result result =
        resultOf(
            "<array shape='linear' elements='16' frequency='10GHz' band='9GHz..11GHz'/><excitation steer='60'/><analysis/>");
    var cut = new CutPlot(Patterns.of(result), firstCut(result));
    double lowestDeg = Math.toDegrees(Math.acos(0.5 / 0.9));
    double highestDeg = Math.toDegrees(Math.acos(0.5 / 1.1));

    Plot each = cut.plot(Scale.OWN_BEAM, BandStyle.EACH_FREQUENCY);
    assertThat(valueAt(each, "9 GHz", lowestDeg)).isCloseTo(0, within(0.01));
    assertThat(valueAt(each, "11 GHz", lowestDeg)).isLessThan(-10);
    Plot envelope = cut.plot(Scale.OWN_BEAM, BandStyle.ENVELOPE);
    assertThat(valueAt(envelope, "Healthy", lowestDeg)).isCloseTo(0, within(0.01));
    assertThat(valueAt(envelope, "Healthy", highestDeg)).isCloseTo(0, within(0.01));
  }

  @Test
  void aGratingLobeIsShadedOnTheCutAndCrossedOnTheMap() {
    Result result =
        resultOf(
            "<array shape='planar' columns='6' rows='6' spacing='0.8'/><excitation steer='30:0'/><analysis/>");
    double u = 0.5 - 1 / 0.8;

    assertThat(cutOf(result, Scale.OWN_BEAM).stretches())
        .filteredOn(stretch -> stretch.label().equals("Grating lobe"))
        .singleElement()
        .satisfies(
            lobe -> assertThat(Math.toDegrees(Math.asin(u))).isBetween(lobe.from(), lobe.to()));
    Patterns patterns = Patterns.of(result);
    MapPlot map = new UvPlot(patterns, false).plot(patterns.subject(), Scale.OWN_BEAM);
    assertThat(map.marks())
        .filteredOn(mark -> mark.name().equals("Grating lobe"))
        .singleElement()
        .satisfies(mark -> assertThat(mark.x()).containsExactly(new double[] {u}, within(1e-6)));
    var raster = (Raster) map.values();
    assertThat(raster.values()[raster.cellAt(0.5, 0).orElseThrow()]).isCloseTo(0, within(0.05));
    assertThat(raster.values()[raster.cellAt(0, 0.5).orElseThrow()]).isLessThan(-10);
  }

  @Test
  void weightsThatStayAreNotCalledCorrected() {
    Result result =
        resultOf(
            "<array shape='linear' elements='16'/>"
                + CHEBYSHEV
                + "<scenario name='s' failed='1'/><goal targetSll='-15'/>");

    assertThat(result.correction()).isPresent();
    assertThat(Patterns.of(result).traces())
        .extracting(Trace::label)
        .containsExactly("Healthy", "Damaged");
  }

  @Test
  void theSolidHidesWhatLiesBehindIt() {
    Patterns patterns =
        Patterns.of(resultOf("<array shape='planar' columns='4' rows='4'/><analysis/>"));
    Solid solid = Solid.of(patterns, patterns.subject(), Scale.OWN_BEAM);
    var viewport = new Viewport(201, 201, 100, 100, 100);

    var fromAbove = new Rendering(solid, new Camera(0, 90), viewport, 0xffffff, 0);
    assertThat(solid.levelsDb()[fromAbove.sampleAt(101, 101).orElseThrow()])
        .isCloseTo(0, within(0.1));
    var fromTheSide = new Rendering(solid, new Camera(0, 0), viewport, 0xffffff, 0);
    assertThat(solid.directions().get(fromTheSide.sampleAt(100, 20).orElseThrow()).x())
        .isPositive();
    assertThat(fromTheSide.sampleAt(100, 150)).as("nothing radiates under the plane").isEmpty();
  }
}
