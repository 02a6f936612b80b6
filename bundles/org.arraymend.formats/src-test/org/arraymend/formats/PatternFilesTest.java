package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One field in closed form, written as each solver writes it, and read between its samples. */
class PatternFilesTest extends Desk {
  private static final String CST =
      "Theta [deg.]  Phi   [deg.]  Abs(%s)[%s]   Abs(Theta)[%2$s]  Phase(Theta)[deg.]  "
          + "Abs(Phi  )[%2$s]  Phase(Phi  )[deg.]  Ax.Ratio[%2$s]\n"
          + "-".repeat(120)
          + "\n";
  private static final String NEC_START =
      """
          |  NUMERICAL ELECTROMAGNETICS CODE (nec2c) |
                  FREQUENCY : 2.9980E+02 MHz
             --------- ANTENNA INPUT PARAMETERS ---------
          1     5  1.0000E+00  0.0000E+00  1.2E-02 -2.0E-03  7.4E+01  1.0E+01
             ---------- RADIATION PATTERNS -----------
       ---- ANGLES -----     ----- POWER GAINS -----       ---- POLARIZATION ----
       DEGREES   DEGREES        DB       DB       DB       RATIO   DEGREES
      """;
  private static final String FFS_START =
      """
      // CST Farfield Source File
      // Version:
      3.0
      // Data Type
      Farfield
      // #Frequencies
      2
      // Position
      0 0 0
      // zAxis
      0 0 1
      // xAxis
      1 0 0
      // Radiated/Accepted/Stimulated Power , Frequency
      """
          + "0.4\n0.5\n0.5\n1e9\n\n0.4\n0.5\n0.5\n2e9\n";

  /** Ludwig's x component: a cardioid that leans, with a phase that differs on every side. */
  private static Complex copolar(double theta, double phi) {
    double lean = 1 + 0.3 * sin(theta) * sin(phi);
    return Complex.polar(5 * (1 + cos(theta)) * lean, 20 + 40 * sin(theta) * cos(phi));
  }

  private static Complex alongTheta(double theta, double phi) {
    return copolar(theta, phi).times(cos(phi));
  }

  private static Complex alongPhi(double theta, double phi) {
    return copolar(theta, phi).times(-sin(phi));
  }

  /** Every 10°, with φ or θ varying fastest. */
  private static String sphere(boolean phiFastest, BiFunction<Integer, Integer, String> row) {
    var text = new StringBuilder();
    for (int k = 0; k < 19 * 37; k++) {
      int theta = 10 * (phiFastest ? k / 37 : k % 19);
      int phi = 10 * (phiFastest ? k % 37 : k / 19);
      text.append(row.apply(theta, phi)).append('\n');
    }
    return text.toString();
  }

  private static String parts(double theta, double phi) {
    Complex a = alongTheta(theta, phi);
    Complex b = alongPhi(theta, phi);
    return a.re() + " " + a.im() + " " + b.re() + " " + b.im();
  }

  private static String polar(Complex value, String scale) {
    double magnitude =
        switch (scale) {
          case "db" -> 20 * Math.log10(value.abs() + 1e-10);
          case "power" -> value.power();
          default -> value.abs();
        };
    return String.format(Locale.ROOT, " %12.5E %9.3f", magnitude, value.phaseDeg());
  }

  private static String bothPolar(int theta, int phi, String scale) {
    return polar(alongTheta(theta, phi), scale) + polar(alongPhi(theta, phi), scale);
  }

  private Path ffd() {
    return write("a.ffd", "0 180 19\n0 360 37\n" + sphere(true, PatternFilesTest::parts));
  }

  private void assertIsTheField(ElementPattern pattern) {
    for (double theta : new double[] {0, 3, 40, 67, 90, 124}) {
      for (double phi : new double[] {0, 33, 90, 204, 357}) {
        assertClose(pattern.field(toward(theta, phi)), copolar(theta, phi), 0.004);
      }
    }
    assertNoted("the x component (Ludwig 3) is used, which carries 100.0% of the power");
  }

  @Test
  void hfssHasPhiVaryingFastest() {
    assertIsTheField(files(FLAT, Polarisation.AUTO).element(ffd()));
  }

  @Test
  void hfssGivesTheBlockAtTheArraysFrequency() {
    Path file =
        write(
            "a.txt",
            "0 180 19\n0 360 37\nFrequencies 2\nFrequency 1.0e+09\n"
                + sphere(true, (theta, phi) -> "1 0 0 0")
                + "Frequency 2.0e+09\n"
                + sphere(true, PatternFilesTest::parts));
    assertIsTheField(files(FLAT, Polarisation.AUTO, 2.1e9).element(file));
    assertNoted("the pattern at 2 GHz is used, as there is none at 2.1 GHz");
    assertRefused(() -> files(FLAT, Polarisation.AUTO).element(file), "give the frequency");
  }

  @ParameterizedTest
  @CsvSource({
    "'E   ', 'V/m   ', field", "'E   ', 'dBV/m ', db", "'E   ', dB(V/m), db",
    "Dir., 'dBi   ', db", "Grlz, 'dB    ', db", "Gain, '      ', power"
  })
  void cstSaysInItsHeaderWhatItsMagnitudesAre(String quantity, String unit, String scale) {
    String rows = sphere(false, (t, p) -> t + " " + p + " 1" + bothPolar(t, p, scale) + " 40");
    Path file = write("a.txt", CST.formatted(quantity, unit) + rows);
    assertIsTheField(files(FLAT, Polarisation.AUTO).element(file));
  }

  @Test
  void aCstSourceHasPhiFirstAndABlockForEachFrequency() {
    String counts = "// >> Total #phi samples, total #theta samples\n37 19\n// >> Phi, Theta\n";
    String text =
        FFS_START
            + counts
            + sphere(false, (theta, phi) -> phi + " " + theta + " 1 0 0 0")
            + counts
            + sphere(false, (theta, phi) -> phi + " " + theta + " " + parts(theta, phi));
    ElementFiles files = files(FLAT, Polarisation.AUTO, 2e9);
    assertIsTheField(files.element(write("a.ffs", text)));
    Path turned = write("b.ffs", text.replace("\n0 0 1\n", "\n0 1 0\n"));
    assertRefused(() -> files.element(turned), "line 11: the source's z axis is turned");
    Path cut = write("c.ffs", text.substring(0, text.lastIndexOf("360 180")));
    assertRefused(() -> files.element(cut), "do not make the 702 lines");
  }

  @Test
  void necPrintsMagnitudesAndPhasesAfterASenseThatMayBeBlank() {
    String rows =
        sphere(
            false,
            (t, p) ->
                t
                    + " "
                    + p
                    + " 2.1-999.99 2.1 0.0 0.0 "
                    + (t == 180 ? "" : "LINEAR")
                    + bothPolar(t, p, "field"));
    ElementFiles files = files(FLAT, Polarisation.AUTO);
    assertIsTheField(files.element(write("a.out", NEC_START + rows + "TOTAL RUN TIME: 0 msec")));
    assertRefused(() -> files.element(write("b.out", NEC_START + rows)), "ends in the middle");
    Path deck = lines("c.nec", "CE¶GW 1 9 0 0 -0.24 0 0 0.24 0.001¶EN");
    assertRefused(() -> files.element(deck), "run NEC-2 with an RP card");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"re_theta im_theta re_phi im_phi", "Re(E_Theta) Im(E_Theta) Re(E_Phi) Im(E_Phi)"})
  void aTableMayHoldBothComponents(String headings) {
    String rows = sphere(true, (theta, phi) -> theta + " " + phi + " " + parts(theta, phi));
    Path file = write("a.txt", "theta phi " + headings + "\n" + rows);
    assertIsTheField(files(FLAT, Polarisation.AUTO).element(file));
  }

  @Test
  void aSphereMayRunThroughThePole() {
    var text = new StringBuilder("-180 180 37\n0 170 18\n");
    for (int k = 0; k < 37 * 18; k++) {
      text.append(parts(k / 18 * 10 - 180, k % 18 * 10)).append('\n');
    }
    Path file = write("a.ffd", text.toString());
    assertIsTheField(files(FLAT, Polarisation.AUTO).element(file));
    Complex behind = files(FLAT, Polarisation.THETA).element(file).field(toward(40, 200));
    assertClose(behind, alongTheta(40, 200), 1e-9);
  }

  @Test
  void anElementFarFromItsSolversOriginKeepsItsLevelBetweenSamples() {
    // Its phase turns by 125° from one sample to the next.
    BiFunction<Integer, Integer, Complex> moved =
        (theta, phi) -> copolar(theta, phi).times(Complex.polar(1, 720 * sin(theta) * cos(phi)));
    String rows =
        sphere(true, (t, p) -> Csv.line(t, p, moved.apply(t, p).re(), moved.apply(t, p).im()));
    Path file = write("a.csv", "theta_deg,phi_deg,re,im\n" + rows);
    ElementPattern pattern = files(FLAT, Polarisation.AUTO).element(file);
    assertClose(pattern.field(toward(5, 15)), moved.apply(5, 15), 0.004);
    assertClose(pattern.field(toward(85, 95)), moved.apply(85, 95), 0.004);
  }

  @Test
  void theChosenComponentIsTheFieldAndBothMakeThePower() {
    Vector3 direction = toward(40, 30);
    ElementPattern phi = files(FLAT, Polarisation.PHI).element(ffd());
    assertClose(phi.field(direction), alongPhi(40, 30), 1e-9);
    assertThat(phi.totalPower(direction)).isCloseTo(copolar(40, 30).power(), within(1e-9));
    assertClose(
        files(FLAT, Polarisation.TOTAL).element(ffd()).field(direction), copolar(40, 30), 1e-9);
    assertRefused(() -> files(FLAT, Polarisation.Y).element(ffd()), "no power in the y component");
    files(FLAT, Polarisation.Y).model("dipole");
    assertNoted("the polarisation y has no effect");
  }

  /** With exp(+jωt), θ̂ − jφ̂ turns from θ̂ to φ̂: clockwise as seen from behind the wave. */
  @Test
  void thetaMinusJPhiIsRightHanded() {
    String rows = sphere(true, (t, p) -> cos(p) + " " + -sin(p) + " " + -sin(p) + " " + -cos(p));
    Path file = write("a.ffd", "0 180 19\n0 360 37\n" + rows);
    Complex field = files(FLAT, Polarisation.AUTO).element(file).field(toward(20, 50));
    assertClose(field, new Complex(Math.sqrt(2), 0), 1e-9);
    assertNoted("right-hand circular component is used, which carries 100.0%");
  }

  @Test
  void aPatchOnALineIsTurnedToBroadsideAndADipoleAlongTheLineIsNot() {
    ElementFiles files = files(Layout.linear(4, 0.5), Polarisation.AUTO);
    String rows = sphere(true, (theta, phi) -> sin(theta) + " 0 0 0");
    ElementPattern dipole = files.element(write("d.ffd", "0 180 19\n0 360 37\n" + rows));
    assertClose(dipole.field(toward(30, 75)), new Complex(0.5, 0), 1e-9);
    assertThat(dipole.isSymmetricAbout(Vector3.Z)).isTrue();
    assertThat(notes).noneMatch(note -> note.contains("turned"));

    assertClose(files.element(ffd()).field(toward(60, 0)), copolar(30, 0), 1e-9);
    assertNoted("its +z faces the array's broadside");
  }

  @Test
  void aCutIsKnownAsOne() {
    Path file = lines("a.csv", "Theta [deg],dB(GainTotal) []¶-20,-3¶-10,5¶0,6¶10,4¶20,-6");
    ElementPattern pattern = files(FLAT, Polarisation.AUTO).element(file);
    assertThat(pattern.onlyCut().map(cut -> List.of(cut.fromDeg(), cut.toDeg())))
        .contains(List.of(-20.0, 20.0));
    assertThat(pattern.field(toward(10, 180)).power()).isCloseTo(Math.sqrt(10), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.ffd | 0 180 3¶0 0 1¶1 0 0 0¶1 0 0 0                     | make 3 lines of field, but there are 2
          a.ffd | 0 180 3¶0 0 1¶1 0 0 0¶1 0 0¶1 0 0 0               | line 4: 4 numbers are expected
          a.ffd | 0 180 3¶0 0 1¶0 0 0 0¶0 0 0 0¶0 0 0 0             | the field is zero everywhere
          a.csv | theta,re,im¶0,1,0¶1.5,1,0¶3.1,1,0                 | line 1: these angles may be degrees or radians
          a.csv | theta,re,im¶0,1,0¶10,1,0¶20,1,0¶10,0,1            | line 5: line 3 gives the pattern another value
          a.csv | theta,phi,re,im¶0,0,1,0¶10,20,1,0¶20,45,1,0       | A pattern must be one cut, or cover all φ
          a.csv | element,theta,re,im¶1,0,1,0¶1,10,1,0¶2,0,1,0      | give it as --embedded-patterns
          """)
  void aBrokenPatternIsRefused(String name, String text, String cause) {
    assertRefused(() -> files(FLAT, Polarisation.AUTO).element(lines(name, text)), cause);
  }
}
