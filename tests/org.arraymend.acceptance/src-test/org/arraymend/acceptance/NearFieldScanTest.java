package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NearFieldScanTest {
  private final Path folder;
  private final Terminal terminal;

  NearFieldScanTest(@TempDir Path folder) {
    this.folder = folder;
    terminal = new Terminal(folder);
  }

  /**
   * 4×4 dipoles along x in NEC-2, at a wavelength of 1 m. Dead ones keep their load and scatter.
   */
  @Test
  void aScanFromNecsNearFieldCardIsDiagnosed() throws IOException, InterruptedException {
    var wires = new StringBuilder("CE\n");
    var feeds = new StringBuilder("GE 0\nFR 0 1 0 0 299.8 0\n");
    var sources = new StringBuilder();
    for (int n = 1; n <= 16; n++) {
      double x = 0.7 * ((n - 1) % 4 - 1.5);
      double y = 0.7 * ((n - 1) / 4 - 1.5);
      wires.append(
          String.format(
              Locale.ROOT, "GW %d 9 %.3f %.3f 0 %.3f %.3f 0 0.001\n", n, x - 0.24, y, x + 0.24, y));
      feeds.append("LD 4 " + n + " 5 5 300 0\n");
      sources.append(n == 3 || n == 10 ? "" : "EX 0 " + n + " 5 0 1 0\n");
    }
    terminal.write(
        "scan.nec", "" + wires + feeds + sources + "NE 0 13 13 1 -3 -3 4 0.5 0.5 0\nEN\n");
    Process nec =
        new ProcessBuilder("nec2c", "-iscan.nec", "-oscan.out").directory(folder.toFile()).start();
    assertThat(nec.waitFor()).isZero();
    String output = terminal.read("scan.out");
    terminal.write(
        "scan.csv",
        output
            .substring(output.indexOf("NEAR ELECTRIC FIELDS"))
            .lines()
            .map(line -> List.of(line.strip().split("\\s+")))
            .filter(words -> words.size() == 9 && words.getFirst().matches("-?[\\d.]+"))
            .map(words -> String.join(",", words.subList(0, 5)))
            .collect(Collectors.joining("\n", "x_m,y_m,z_m,magnitude,phase_deg\n", "\n")));
    Printed found =
        Printed.by(
            terminal,
            "diagnose --planar 4x4 --spacing 0.7 --frequency 299.8MHz --element dipole:x --measured scan.csv");
    assertThat(found.failed()).containsExactly(3, 10);
    assertThat(found.at("conclusive").getAsBoolean()).isTrue();
  }

  /** A line of 8 along z: element 3 is dead, and element n is (n − 1) × 100° late. */
  private void scanLine(int probes) {
    var text = new StringBuilder("x,y,z,re,im\n");
    for (int k = 0; k < probes; k++) {
      double z = 0.4 * k - 8;
      double re = 0;
      double im = 0;
      for (int n = 0; n < 8; n++) {
        double r = Math.hypot(3, z - 0.5 * (n - 3.5));
        double turn = -2 * Math.PI * r - Math.toRadians(100 * n);
        re += n == 2 ? 0 : Math.cos(turn) / r;
        im += n == 2 ? 0 : Math.sin(turn) / r;
      }
      text.append("3,0," + z + "," + re + "," + im + "\n");
    }
    terminal.write("m.csv", text.toString());
  }

  @Test
  void theSavedStudyCarriesTheCalibration() {
    scanLine(41);
    Printed found =
        Printed.by(terminal, "diagnose --linear 8 --measured m.csv --save-study found.study");
    assertThat(found.failed()).containsExactly(3);
    assertThat(terminal.read("found.study")).contains("\"found.calibration.csv\"");
    List<String[]> rows =
        terminal.read("found.calibration.csv").lines().map(row -> row.split(",")).toList();
    assertThat(rows).hasSize(9);
    assertThat(rows.getFirst()).containsExactly("element", "gain_db", "phase_deg");
    double step = Double.parseDouble(rows.get(2)[2]) - Double.parseDouble(rows.get(1)[2]);
    assertThat(Math.IEEEremainder(step, 360)).isCloseTo(-100, within(0.05));
  }

  @Test
  void probesAreInTheUnitOfTheSpacing() {
    scanLine(41);
    String array = " --linear 8 --spacing 0.5mm --frequency 299.792458GHz";
    assertThat(Printed.by(terminal, "diagnose --measured m.csv" + array).failed())
        .containsExactly(3);
  }

  @Test
  void tooFewSamplesGiveNoCalibration() {
    scanLine(3);
    Outcome outcome =
        terminal.call("diagnose --linear 8 --measured m.csv --save-calibration c.csv").expect(3);
    assertThat(outcome.out()).contains("inconclusive");
    assertThat(outcome.err()).contains("too few");
    assertThat(folder.resolve("c.csv")).doesNotExist();
  }

  @Test
  void theMeasurementIsNeverOverwritten() {
    scanLine(41);
    String before = terminal.read("m.csv");
    for (String flag : List.of("--save-study", "--save-calibration")) {
      Outcome outcome =
          terminal.call("diagnose --linear 8 --measured m.csv " + flag + " m.csv").expect(2);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err()).contains(flag);
    }
    assertThat(terminal.read("m.csv")).isEqualTo(before);
  }
}
