package org.arraymend.tapers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Taper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TapersTest {
  private final List<String> warnings = new ArrayList<>();

  private Weights weights(Taper taper, Layout layout, Map<String, String> given) {
    Settings settings = Settings.of(taper.settings(), given);
    return Weights.real(taper.amplitudes(layout, settings, warnings::add)).normalized();
  }

  private Figures figures(Taper taper, Layout layout, Map<String, String> given) {
    Direction broadside = Direction.of(layout.frame().broadside());
    return Figures.ofHealthy(
        Problem.of(
            HealthyArray.tapered(
                AntennaArray.of(layout), weights(taper, layout, given), broadside)));
  }

  private void assertHalf(Taper taper, int count, Map<String, String> given, double... half) {
    double[] amplitudes = weights(taper, Layout.linear(count, 0.5), given).re();
    for (int n = 0; n < count; n++) {
      assertThat(amplitudes[n]).isCloseTo(half[Math.min(n, count - 1 - n)], within(1e-5));
    }
  }

  /** The highest level past the first null of a half-wavelength line, by direct summation. */
  private static double differenceSidelobeDb(double[] amplitudes) {
    double[] field = new double[20_001];
    for (int k = 0; k < field.length; k++) {
      for (int n = 0; n < amplitudes.length; n++) {
        field[k] +=
            amplitudes[n] * Math.sin(Math.PI * (n - (amplitudes.length - 1) / 2.0) * k / 2e4);
      }
    }
    int firstNull = 1;
    while (field[firstNull] > 0) {
      firstNull++;
    }
    double lobe = Arrays.stream(field, 0, firstNull).max().orElseThrow();
    double sidelobe =
        Arrays.stream(field, firstNull, field.length).map(Math::abs).max().orElseThrow();
    return 20 * Math.log10(sidelobe / lobe);
  }

  @ParameterizedTest
  @CsvSource({"30, 5, -30.31, 0.02", "20, 4, -20, 0.6", "40, 9, -40, 0.6", "45, 12, -45, 0.6"})
  void baylissReachesItsLevel(String sll, String nbar, double levelDb, double toleranceDb) {
    Weights taper =
        weights(new Bayliss(), Layout.linear(64, 0.5), Map.of("sll", sll, "nbar", nbar));
    assertThat(differenceSidelobeDb(taper.re())).isCloseTo(levelDb, within(toleranceDb));
    assertThat(warnings).isEmpty();
  }

  @Test
  void baylissOnALatticeIsTaylorAcrossItsAxis() {
    Layout lattice = Layout.rectangular(20, 16, 0.5, 0.5);
    double[] taper = weights(new Bayliss(), lattice, Map.of("axis", "y")).re();
    double[] along = weights(new Bayliss(), Layout.linear(16, 0.5), Map.of()).re();
    double[] across = weights(new Taylor(), Layout.linear(20, 0.5), Map.of("nbar", "5")).re();
    for (int n = 0; n < taper.length; n++) {
      assertThat(taper[n]).isCloseTo(along[n / 20] * across[n % 20], within(1e-12));
    }
    assertThatThrownBy(() -> weights(new Bayliss(), Layout.linear(8, 0.5), Map.of("axis", "y")))
        .hasMessageContaining("no y axis");
    assertThatThrownBy(() -> weights(new Bayliss(), lattice, Map.of("sll", "60")))
        .hasMessageContaining("15 to 45 dB");
  }

  /** The values are those of scipy.signal.windows. */
  @Test
  void tapersAgreeWithSciPy() {
    assertHalf(new Chebyshev(), 6, Map.of("sll", "10"), 1, 0.60712, 0.68084);
    assertHalf(new Chebyshev(), 9, Map.of("sll", "-45"), 0.098675, 0.309006, 0.611403, 0.887538, 1);
    assertHalf(
        new Taylor(),
        10,
        Map.of("sll", "35", "nbar", "4"),
        0.196893,
        0.376852,
        0.631725,
        0.861175,
        1);
    assertHalf(new Kaiser(), 7, Map.of("beta", "6"), 0.0148733, 0.253706, 0.731895, 1);
    assertHalf(new CosineSum.Hamming(), 7, Map.of(), 0.08, 0.31, 0.77, 1);
    assertHalf(new CosineSum.Hann(), 8, Map.of(), 0, 0.198062, 0.643104, 1);
    assertHalf(new CosineSum.Blackman(), 7, Map.of(), 0, 0.13, 0.63, 1);
  }

  @Test
  void tapersAgreeWithTheirClosedForms() {
    assertHalf(new Binomial(), 6, Map.of(), 0.1, 0.5, 1);
    assertHalf(new Binomial(), 5, Map.of(), 1 / 6.0, 4 / 6.0, 1);
    assertHalf(new CosineOnPedestal(), 5, Map.of("pedestal", "0.2", "power", "2"), 0.2, 0.6, 1);
    assertHalf(new Uniform(), 3, Map.of(), 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"3, 20", "8, 15", "101, 60", "400, 120", "1000, 40"})
  void chebyshevReachesItsLevel(int count, int level) {
    Figures figures =
        figures(new Chebyshev(), Layout.linear(count, 0.5), Map.of("sll", "" + level));
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(-level, within(0.002));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"32, 10.42, 3.89", "21, 16.11, 6.01"})
  void chebyshevHasItsKnownWidths(int count, double firstNull, double halfPower) {
    Figures figures = figures(new Chebyshev(), Layout.linear(count, 0.5), Map.of());
    assertThat(figures.fnbwDeg().orElseThrow()).isCloseTo(firstNull, within(0.01));
    assertThat(figures.hpbwDeg().orElseThrow()).isCloseTo(halfPower, within(0.01));
  }

  @Test
  void taylorWarnsWhereNbarIsTooSmallForItsLevel() {
    weights(new Taylor(), Layout.linear(64, 0.5), Map.of("sll", "50", "nbar", "9"));
    assertThat(warnings).isEmpty();
    weights(new Taylor(), Layout.linear(64, 0.5), Map.of("sll", "50", "nbar", "3"));
    assertThat(warnings).singleElement().asString().contains("nbar is too small", "9 or more");
  }

  @Test
  void aLatticeTakesTheProductOfTwoLines() {
    double[] amplitudes =
        weights(new Binomial(), Layout.rectangular(3, 4, 0.5, 0.5), Map.of()).re();
    assertThat(amplitudes[0]).isCloseTo(1 / 6.0, within(1e-12));
    assertThat(amplitudes[3]).isCloseTo(1 / 2.0, within(1e-12));
    assertThatThrownBy(() -> weights(new Binomial(), Layout.ring(8, 0.5), Map.of()))
        .hasMessageContaining("needs a line");
  }

  @Test
  void circularTaylorReachesItsLevelInEveryPlane() {
    Figures figures =
        figures(new CircularTaylor(), Layout.rectangular(30, 30, 0.5, 0.5), Map.of("sll", "28"));
    // From Taylor's formula for the continuous aperture, 15 wavelengths across, evaluated in SciPy.
    assertThat(figures.sllDb().orElseThrow()).isCloseTo(-28.73, within(0.3));
    assertThat(figures.fnbwDeg().orElseThrow()).isCloseTo(11.73, within(0.1));
  }
}
