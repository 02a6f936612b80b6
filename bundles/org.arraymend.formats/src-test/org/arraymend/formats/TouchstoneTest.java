package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.touchstone.Scattering;
import org.arraymend.formats.touchstone.TouchstoneFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the rules of the Touchstone specification, on networks that are not reciprocal. */
class TouchstoneTest extends Desk {
  private static final String VERSION_2 = "[Version] 2.0¶# GHz S RI¶[Number of Ports] ";

  private Scattering read(String name, String text, int ports, double hz) {
    var tuning = new Tuning(OptionalDouble.of(hz), notes::add);
    return TouchstoneFile.read(TextFile.read(lines(name, text)), ports, tuning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# GHz S RI R 50¶2 0.1 0 0 0.5 -0.01 0 0 -0.2",
        "# MHz S MA R 50¶2000 0.1 0 0.5 90 0.01 180 0.2 -90",
        "# khz s db r 75¶2e6 -20 0 -6.0206 90 -40 180 -13.9794 -90",
        "# RI R 50 Hz¶2000000000 0.1 0 0 0.5 -0.01 0 0 -0.2",
        "#¶2 0.1 0 0.5 90 0.01 180 0.2 -90",
        "! c¶# GHz RI ! d¶# MHz DB¶2\t0.1 0 0 0.5 ! e¶¶  -0.01 0 0 -0.2",
        "# RI¶1 0 0 0 0 0 0 0 0¶2 0.1 0 0 0.5 -0.01 0 0 -0.2¶! noise¶1 0.7 0.64 69 0.38",
        VERSION_2
            + "2¶[Two-Port Data Order] 21_12¶[Network Data]¶2 0.1 0 0 0.5 -0.01 0 0 -0.2¶[End]",
        VERSION_2
            + "2¶[Two-Port Data Order] 12_21¶[Number of Frequencies] 1¶[Begin Information]¶x¶"
            + "[End Information]¶[Network Data]¶2 0.1 0 -0.01 0¶0 0.5 0 -0.2¶"
            + "[Noise Data]¶4 0.7 0.64 69 19¶[End]"
      })
  void unitsFormatsDefaultsAndTheTwoPortOrder(String text) {
    Scattering s = read("a.s2p", text, 2, 2e9);
    assertClose(s.at(0, 0), new Complex(0.1, 0), 1e-6);
    assertClose(s.at(1, 0), new Complex(0, 0.5), 1e-6);
    assertClose(s.at(0, 1), new Complex(-0.01, 0), 1e-6);
    assertClose(s.at(1, 1), new Complex(0, -0.2), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 9})
  void largerMatricesRunAlongRowsThatWrapAfterFourPairs(int ports) {
    var text = new StringBuilder("# GHz S RI R 50");
    for (int ghz = 1; ghz <= 2; ghz++) {
      text.append("¶").append(ghz);
      for (int m = 0; m < ports; m++) {
        for (int n = 0; n < ports; n++) {
          text.append(n % 4 == 0 && m + n > 0 ? "¶ " : " ").append(ghz * m + "e-2 " + n + "e-2");
        }
      }
    }
    Scattering s = read("a.s" + ports + "p", text.toString(), ports, 2e9);
    for (int m = 0; m < ports; m++) {
      for (int n = 0; n < ports; n++) {
        assertClose(s.at(m, n), new Complex(0.02 * m, 0.01 * n), 1e-15);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Lower, .11 0¶.12 0 .22 0¶.13 0 .23 0 .33 0",
    "Upper, .11 0 .12 0 .13 0¶.22 0 .23 0¶.33 0"
  })
  void halfAMatrixIsMirrored(String half, String data) {
    String text = VERSION_2 + "3¶[Matrix Format] " + half + "¶[Network Data]¶1 " + data + "¶[End]";
    assertThat(read("a.ts", text, 3, 1e9).rows())
        .containsExactly(
            Weights.real(.11, .12, .13), Weights.real(.12, .22, .23), Weights.real(.13, .23, .33));
  }

  /**
   * Between 50 Ω ports, 25 Ω in shunt has S11 = −1/2, 100 Ω in series +1/2; S21 is 1/2 for both.
   */
  @ParameterizedTest
  @CsvSource({
    "# Z RI R 50¶1 0.5 0 0.5 0 0.5 0 0.5 0, -0.5",
    "# Y RI R 50¶1 0.5 0 -0.5 0 -0.5 0 0.5 0, 0.5",
    "[Version] 2.0¶# Z RI R 50¶[Two-Port Data Order] 12_21¶1 25 0 25 0 25 0 25 0, -0.5",
    "[Version] 2.0¶# Y RI R 50¶[Two-Port Data Order] 12_21¶1 .01 0 -.01 0 -.01 0 .01 0, 0.5"
  })
  void impedancesAndAdmittancesAreNormalisedInVersion1Only(String text, double reflection) {
    Scattering s = read("a.s2p", text, 2, 1e9);
    assertClose(s.at(0, 0), new Complex(reflection, 0), 1e-12);
    assertClose(s.at(1, 0), new Complex(0.5, 0), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# RI R 50 200",
        VERSION_2 + "2¶[Two-Port Data Order] 21_12¶[Reference] 50¶200¶[Network Data]"
      })
  void voltageIsAPlusSaAndCurrentAMinusSaOnEachPortsReference(String head) {
    Path file = lines("a.s2p", head + "¶1 0.1 0 0.4 0 0.2 0 0.3 0");
    ElementFiles files = files(Layout.linear(2, 0.5), Polarisation.AUTO);
    Weights first = Weights.real(1, 0);
    assertThat(files.coupling(file, CouplingModel.VOLTAGE).apply(first).re())
        .containsExactly(1.1, 0.8);
    assertThat(files.coupling(file, CouplingModel.CURRENT).apply(first).re())
        .containsExactly(0.9, -0.2);
  }

  @Test
  void betweenTwoFrequenciesItInterpolatesAndSaysSo() {
    Scattering s = read("a.s2p", "# RI¶1 0.4 0 0 0 0 0 0 0¶3 0 0.4 0 0 0 0 0 0", 2, 1.5e9);
    assertClose(s.at(0, 0), new Complex(0.3, 0.1), 1e-15);
    assertNoted("interpolated between 1 GHz and 3 GHz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.s2p | 1 0 0 0 0 0 0 0 0                          | line 1: a Touchstone option line
          a.s2p | ¶# GHz S XY¶1 0 0 0 0 0 0 0 0              | has no meaning in an option line
          a.s2p | ¶# H¶1 0 0 0 0 0 0 0 0                     | line 2: hybrid parameters
          a.s3p | ¶# RI¶1 0 0 0 0 0 0                        | there are 3 ports for an array of 2
          a.s2p | ¶# RI¶1 0 0 0 0 0 0                        | line 3: the file ends 2 numbers before
          a.s2p | ¶# RI¶1 0 0 0 0 0 0¶2 0 0 0 0 0 0 0 0      | line 4: these numbers do not fit
          a.s2p | ¶# RI¶1 0 0 0 0 0 0 0 0¶1 0 0 0 0 0 0 0 0  | line 4: a higher frequency
          a.s2p | ¶# MA¶1 -20 0 -30 0 -30 0 -20 0            | is not that of a passive array
          a.s2p | ¶# MHz¶1 0 0 0 0 0 0 0 0                   | it has data at 1 MHz, and none at 1 GHz
          a.ts  | [Version] 2.0¶# RI¶1 0 0 0 0 0 0 0 0       | line 3: [Two-Port Data Order] must come
          a.ts  | [Version] 2.0¶# RI¶[Mixed-Mode Order] D1,2 | line 3: mixed-mode data
          """)
  void whatBreaksTheRulesIsRefused(String name, String text, String cause) {
    assertRefused(() -> read(name, text, 2, 1e9), cause);
  }
}
