package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Element patterns and other programs' files, from flags and from a study. */
class ElementsTest {
  private final Terminal terminal;

  ElementsTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
  }

  /** A short dipole along x, every 10°: Eθ = cos θ cos φ and Eφ = −sin φ. */
  private void writeDipole() {
    var text = new StringBuilder("0 180 19\n0 360 37\n");
    for (int k = 0; k < 19 * 37; k++) {
      double theta = Math.toRadians(k / 37 * 10);
      double phi = Math.toRadians(k % 37 * 10);
      text.append(Math.cos(theta) * Math.cos(phi) + " 0 " + -Math.sin(phi) + " 0\n");
    }
    terminal.write("dipole.ffd", text.toString());
  }

  /** The textbook values: 2(2q + 1) for a field of cos^q, 1.641 and 1.5 for the dipoles. */
  @ParameterizedTest
  @CsvSource({
    "cosine, 6",
    "cosine:1.5, 8",
    "cosine:0, 2",
    "dipole, 1.641",
    "short-dipole:y, 1.5",
    "dipole.ffd, 1.5"
  })
  void oneElementAloneHasItsOwnDirectivity(String element, double directivity) {
    writeDipole();
    Printed result = Printed.by(terminal, "analyze --planar 2x2 --failed 2-4 --element " + element);
    assertThat(result.number("damaged.directivityDbi"))
        .isCloseTo(10 * Math.log10(directivity), within(0.005));
  }

  @Test
  void aPatternOnOneCutMakesThatCutTheMask() {
    var text = new StringBuilder("theta_deg,phi_deg,re,im\n");
    for (int theta = -80; theta <= 80; theta += 2) {
      text.append(theta + ",90," + Math.cos(Math.toRadians(theta - 10)) + ",0\n");
    }
    terminal.write("cut.csv", text.toString());
    Printed result =
        Printed.by(terminal, "correct --planar 2x10 --failed 5 --beamwidth 30 --element cut.csv");
    Printed.Field field = result.field("corrected");
    double highest = Double.NEGATIVE_INFINITY;
    for (int step = 0; step <= 1300; step++) {
      for (double theta : new double[] {15 + step * 0.05, -15 - step * 0.05}) {
        double element = Math.cos(Math.toRadians(theta - 10)) / Math.cos(Math.toRadians(10));
        highest = Math.max(highest, field.db(theta, 90) + 20 * Math.log10(element));
      }
    }
    assertThat(result.number("corrected.maskDb")).isCloseTo(highest - field.db(0, 0), within(0.02));
    assertThat(result.at("corrected.directivityDbi").isJsonNull()).isTrue();
  }

  @Test
  void aStudyKeepsThePatternItsPolarisationAndTheCoupling() {
    writeDipole();
    terminal.write("array.s4p", "# RI\n1" + " 0.1 0 0 0.2 -0.05 0 0 0\n".repeat(4));
    String array =
        "analyze --planar 2x2 --frequency 1GHz --steer 20:45 --beamwidth 90 --element dipole.ffd --coupling array.s4p";
    String chosen = array + " --polarisation theta --coupling-model current";
    double level =
        Printed.by(terminal, chosen + " --save-study kept/a.study").number("healthy.maskDb");
    assertThat(Printed.by(terminal, "run kept/a.study").number("healthy.maskDb")).isEqualTo(level);
    assertThat(Printed.by(terminal, array).number("healthy.maskDb"))
        .isNotCloseTo(level, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"weights.csv", "weights-cst.tsv", "weights-hfss.csv"})
  void exportedWeightsLoadBackWithTheSameLevel(String name) {
    String array = " --linear 12 --frequency 3.5GHz --steer 70 --failed 2 --beamwidth 26";
    Printed corrected = Printed.by(terminal, "correct --out fix --export cst,hfss" + array);
    Printed loaded = Printed.by(terminal, "analyze --weights fix/" + name + array);
    assertThat(loaded.number("damaged.maskDb"))
        .isCloseTo(corrected.number("corrected.maskDb"), within(1e-9));
  }
}
