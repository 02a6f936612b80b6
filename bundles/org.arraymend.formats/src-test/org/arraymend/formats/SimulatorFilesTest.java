package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Coupling;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One element, polarised along x with the field cos^q(θ/2), as several programs write it. */
class SimulatorFilesTest extends Desk {
  /** A row of a file, from θ, φ and the co-polar field. */
  private interface Form {
    String row(int theta, int phi, double field);
  }

  private static final Form SPHERICAL =
      (t, p, e) -> t + " " + p + " " + e * cos(p) + " 0 " + -e * sin(p) + " 0";

  private static double field(double theta, int q) {
    return Math.pow(cos(theta / 2), q);
  }

  private static double db(double field) {
    return 20 * Math.log10(Math.abs(field) + 1e-10);
  }

  private static String rows(int q, Form form) {
    var text = new StringBuilder();
    for (int phi = 0; phi < 360; phi += 15) {
      for (int theta = 0; theta <= 180; theta += 15) {
        text.append(form.row(theta, phi, field(theta, q))).append('\n');
      }
    }
    return text.toString();
  }

  private static String feko(String hz, String rows) {
    return "#Frequency: "
        + hz
        + "\n#No. of Theta Samples: 13\n#No. of Phi Samples: 24\n"
        + "# \"Theta\" \"Phi\" \"Re(Etheta)\" \"Im(Etheta)\" \"Re(Ephi)\" \"Im(Ephi)\"\n"
        + rows;
  }

  private static String grasp(int components, Form form) {
    var text = new StringBuilder();
    for (int phi = 0; phi < 180; phi += 15) {
      text.append("Field data in cuts\n-180 15 25 " + phi + " " + components + " 1 2\n");
      for (int theta = -180; theta <= 180; theta += 15) {
        text.append(form.row(theta, phi, field(theta, 6))).append('\n');
      }
    }
    return text.toString();
  }

  static Stream<String> forms() {
    String ffd =
        "0,180,13\n0,345,24\n"
            + IntStream.range(0, 13 * 24)
                .mapToObj(
                    k ->
                        field(k / 24 * 15, 6) * cos(k % 24 * 15)
                            + ",0,"
                            + -field(k / 24 * 15, 6) * sin(k % 24 * 15)
                            + ",0\n")
                .collect(Collectors.joining());
    List<Integer> phis = IntStream.range(0, 24).mapToObj(k -> 15 * k).toList();
    String traces =
        "\"Theta [deg]\""
            + phis.stream()
                .map(p -> ",\"dB(GainTotal) [] - Freq='10GHz' Phi='" + p + "deg'\"")
                .collect(Collectors.joining())
            + "\n"
            + IntStream.rangeClosed(0, 12)
                .mapToObj(k -> 15 * k + ("," + db(field(15 * k, 6))).repeat(24) + "\n")
                .collect(Collectors.joining());
    return Stream.of(
        feko("9E+09", rows(2, SPHERICAL)) + feko("1E+10", rows(6, SPHERICAL)),
        grasp(3, (t, p, e) -> e + " 0 0 0"),
        grasp(2, (t, p, e) -> e + " 0 " + e + " 0"),
        grasp(1, (t, p, e) -> e * cos(p) + " 0 " + -e * sin(p) + " 0"),
        ffd,
        ffd.replace(',', ';').replace('.', ','),
        traces,
        "\"Freq [GHz]\",\"Phi [deg]\",\"Theta [deg]\",\"dB(GainTotal) []\"\n"
            + rows(2, (t, p, e) -> "9," + p + "," + t + "," + db(e))
            + rows(6, (t, p, e) -> "10," + p + "," + t + "," + db(e)),
        "Phi [deg],Theta [deg],GainTotal []\n" + rows(6, (t, p, e) -> p + "," + t + "," + e * e),
        "Theta [deg.]  Phi   [deg.]  Abs(H   )[A/m]   Abs(Theta)[A/m]  Phase(Theta)[deg.]  Abs(Phi  )[A/m]  Phase(Phi  )[deg.]\n"
            + rows(
                6,
                (t, p, e) ->
                    t
                        + " "
                        + p
                        + " "
                        + e
                        + " "
                        + Math.abs(e * sin(p))
                        + (sin(p) < 0 ? " 180 " : " 0 ")
                        + Math.abs(e * cos(p))
                        + (cos(p) < 0 ? " 180" : " 0")),
        "Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]   Abs(Cross)[dBi   ]  Phase(Cross)[deg.]  Abs(Copol)[dBi   ]  Phase(Copol)[deg.]\n"
            + rows(6, (t, p, e) -> t + " " + p + " 0 -200 0 " + db(e) + " 0"),
        "theta_deg,phi_deg,co_db,cross_db\n"
            + rows(6, (t, p, e) -> t + "," + p + "," + db(e) + ",-40"),
        "az,el,gain_dbi\n" + rows(6, (t, p, e) -> p + "," + (90 - t) + "," + db(e)),
        "Angle (deg),E-plane (dB),H-plane (dB)\n"
            + IntStream.rangeClosed(0, 18)
                .mapToObj(k -> 5 * k + ("," + db(field(5 * k, 6))).repeat(2) + "\n")
                .collect(Collectors.joining()));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("forms")
  void everyFormGivesTheSamePattern(String text) {
    ElementPattern element = files(FLAT, Polarisation.X, 1e10).element(write("p.txt", text));
    assertThat(element.field(toward(50, 220)).abs() / element.field(Vector3.Z).abs())
        .isCloseTo(field(50, 6), within(1e-3));
  }

  /** A short dipole along y, on the horizon and on the cut φ = 0°. */
  @Test
  void twoCutsGiveShortDipolesEverywhere() {
    String cuts =
        IntStream.range(0, 72)
            .mapToObj(
                k -> "90," + 5 * k + "," + Math.abs(cos(5 * k)) + "\n" + (5 * k - 180) + ",0,1\n")
            .collect(Collectors.joining());
    ElementPattern element =
        files(FLAT, Polarisation.AUTO)
            .element(write("p.csv", "theta_deg,phi_deg,magnitude\n" + cuts));
    assertThat(element.field(toward(50, 40)).abs())
        .isCloseTo(toward(50, 40).cross(Vector3.Y).length(), within(1e-3));
    assertNoted("two cuts");
  }

  @Test
  void embeddedPatternsComeFromOneFileForEachPortAndFollowTheBand() {
    for (int port = 1; port <= 2; port++) {
      double z = port - 1.5;
      write(
          "p" + port + ".ffe",
          feko("1e10", rows(2, displaced(z))) + feko("1.2e10", rows(6, displaced(1.2 * z))));
    }
    Path index = lines("ports.csv", "element,file¶2,p2.ffe¶1,p1.ffe");
    ElementFiles design = files(Layout.linear(2, 1), Polarisation.X, 1e10);
    assertThat(ElementFiles.filesNamedIn(index)).hasSize(2);
    for (double ratio : new double[] {1, 1.02, 1.19}) {
      ElementFiles files = design.at(ratio * 1e10);
      AntennaArray array =
          AntennaArray.of(files.layout()).withEmbeddedPatterns(files.embedded(index));
      assertClose(
          array.pattern(Weights.real(0, 1)).field(toward(50, 40)),
          Complex.polar(field(50, ratio < 1.1 ? 2 : 6), 180 * ratio * cos(50)),
          1e-3);
    }
  }

  private static Form displaced(double z) {
    return (t, p, e) -> {
      Complex v = Complex.polar(e, 360 * z * cos(t));
      return t
          + " "
          + p
          + " "
          + v.re() * cos(p)
          + " "
          + v.im() * cos(p)
          + " "
          + -v.re() * sin(p)
          + " "
          + -v.im() * sin(p);
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"FREQUENCY 2.4 GHz|GAIN 6 dBd|true", "FREQUENCY 880-960|GAIN (dBi) 8.15|false"})
  void msiKeywordsMayHaveUnitsAndRanges(String frequency, String gain, boolean warns) {
    String cut = " 4¶0 0¶90 9¶180 20¶270 9¶";
    ElementPattern element =
        files(FLAT, Polarisation.AUTO, 9e8)
            .element(
                lines("a.msi", frequency + "¶" + gain + "¶HORIZONTAL" + cut + "VERTICAL" + cut));
    assertThat(db(element.field(Vector3.Z).abs())).isCloseTo(8.15, within(1e-6));
    assertThat(notes.stream().anyMatch(note -> note.contains("none at 900 MHz"))).isEqualTo(warns);
  }

  @Test
  void necMayEndWithTheAverageGainAlone() {
    String heading = "- RADIATION PATTERNS -¶THETA PHI¶";
    String rows =
        IntStream.rangeClosed(0, 18)
            .mapToObj(k -> 10 * k + " 0 0 0 0 0 0 LINEAR " + sin(10 * k) + " 0 0 0¶")
            .collect(Collectors.joining());
    Path file =
        lines(
            "a.out",
            "FREQUENCY : 300 MHz¶"
                + heading
                + rows
                + heading
                + "AVERAGE POWER GAIN: 1¶TOTAL RUN TIME");
    assertThat(
            files(Layout.linear(2, 0.5), Polarisation.AUTO)
                .element(file)
                .field(toward(30, 0))
                .abs())
        .isCloseTo(0.5, within(1e-9));
  }

  /** Element 1 is driven: port 2 has the voltage S21 √(R2/R1), and port 1 has 1 + S11. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# GHz S RI¶10 0.1 0 0.2 0 0.2 0 0.3 0¶! Port Impedance 50 0 200 0|1.5",
        "# GHz S RI R¶10 0.1 0 0.2 0 0.2 0 0.3 0¶! Port Impedance50 0¶! 200 0|1.5",
        "# GHz S RI R 50¶10 0.1 0 0.2 0 0.2 0 0.3 0¶! Port Impedance 50 0 200 0|1.3",
        "# GHz S DB R 50¶10 -20 0 -inf 0 -inf 0 -20 0|1.1",
        "# GHz S RI R 50¶! Port[1] = P2:1¶! Port[2] = P1:1¶10 0.1 0 0.2 0 0.2 0 0.3 0|1.5"
      })
  void touchstoneCommentsGiveImpedancesAndOrder(String text, double sum) {
    Layout pair = Layout.linear(2, 0.5);
    Coupling coupling =
        files(pair, Polarisation.AUTO, 1e10).coupling(lines("a.s2p", text), CouplingModel.VOLTAGE);
    assertThat(
            AntennaArray.of(pair)
                .withCoupling(coupling)
                .pattern(Weights.real(1, 0))
                .field(Vector3.X)
                .abs())
        .isCloseTo(sum, within(1e-12));
  }
}
