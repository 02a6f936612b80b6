package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Coupling;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;

/**
 * Other people's files, which the project does not hold: each test is skipped without its file.
 * Every value is checked against a plain split of the file's lines.
 */
class RealFilesTest extends Desk {
  private static final Path FOLDER =
      Path.of(System.getProperty("arraymend.root"))
          .resolve(System.getenv().getOrDefault("ARRAYMEND_REAL_FILES", "../shared/data"));

  private static Path file(String name) {
    assumeTrue(Files.isRegularFile(FOLDER.resolve(name)), name + " is not at hand");
    return FOLDER.resolve(name);
  }

  /** The rows of a file from one line to another, counted from 1. Words become NaN. */
  private static List<double[]> rows(Path file, int firstLine, int count) throws IOException {
    return Files.readAllLines(file).subList(firstLine - 1, firstLine - 1 + count).stream()
        .map(line -> Stream.of(line.strip().split("\\s+|,(?=[-\\d.]+$)")))
        .map(
            words ->
                words
                    .mapToDouble(w -> w.matches("[-+.\\de]+") ? Double.parseDouble(w) : Double.NaN)
                    .toArray())
        .toList();
  }

  private LayoutFile assertPositions(Path file, int firstLine, int count, int xColumn, double hz)
      throws IOException {
    LayoutFile read = LayoutFile.read(file, OptionalDouble.of(hz), notes::add);
    assertThat(read.layout().size()).isEqualTo(count);
    int n = 0;
    for (double[] row : rows(file, firstLine, count)) {
      var metres =
          new Vector3(row[xColumn], row[xColumn + 1], row.length > 2 ? row[xColumn + 2] : 0);
      assertThat(read.layout().positions().get(n++).minus(metres.times(hz / 299_792_458)).length())
          .isLessThan(1e-12);
    }
    return read;
  }

  @Test
  void layouts() throws IOException {
    assertThat(assertPositions(file("ska-aavs2_antenna_locations.txt"), 2, 256, 2, 110e6).failed())
        .hasSize(51);
    assertPositions(file("oskar-station001-layout.txt"), 1, 2587, 0, 100e6);
    assertThat(assertPositions(file("hfss-4x16-exportelement.txt"), 2, 64, 2, 3.5e9).names())
        .startsWith("A[1,1]patch_3p5GHz1_1:1");
    assertThat(notes).isEmpty();
  }

  @Test
  void cstDipole() throws IOException {
    Path file = file("cst-dipole-10deg.txt");
    ElementPattern theta = files(FLAT, Polarisation.THETA).element(file);
    ElementPattern phi = files(FLAT, Polarisation.PHI).element(file);
    for (double[] row : rows(file, 5, 360)) {
      Vector3 direction = toward(Math.max(1e-6, row[0]), row[1]);
      assertClose(theta.field(direction), Complex.polar(row[3], row[4]), 1e-6);
      assertClose(phi.field(direction), Complex.polar(row[5], row[6]), 1e-6);
    }
  }

  @Test
  void hfssPatch() throws IOException {
    Path file = file("hfss-patch-element1-6deg.ffd");
    ElementPattern theta = files(FLAT, Polarisation.THETA).element(file);
    ElementPattern phi = files(FLAT, Polarisation.PHI).element(file);
    int k = 0;
    for (double[] row : rows(file, 5, 31 * 61)) {
      Vector3 direction = toward(Math.clamp(k / 61 * 6.0, 1e-7, 180 - 1e-7), k++ % 61 * 6);
      assertClose(theta.field(direction), new Complex(row[0], row[1]), 1e-5);
      assertClose(phi.field(direction), new Complex(row[2], row[3]), 1e-5);
    }
  }

  @Test
  void hfssCutThroughThePole() throws IOException {
    Path file = file("hfss-test.ffd");
    ElementPattern pattern = files(FLAT, Polarisation.PHI).element(file);
    int theta = -180;
    for (double[] row : rows(file, 3, 180)) {
      Vector3 direction = toward(Math.abs(theta), theta < 0 ? 180 : 0);
      assertClose(pattern.field(direction), new Complex(row[2], row[3]), 1e-9);
      theta += 2;
    }
    assertThat(pattern.onlyCut().orElseThrow().isClosed()).isTrue();
  }

  @Test
  void hfssTouchstone() throws IOException {
    Path file = file("hfss-2x2-patch.s4p");
    Coupling coupling = files(FLAT, Polarisation.AUTO, 26e9).coupling(file, CouplingModel.VOLTAGE);
    List<double[]> rows = rows(file, 32, 4);
    assertThat(rows.getFirst()[0]).isEqualTo(26);
    for (int m = 0; m < 4; m++) {
      for (int n = 0; n < 4; n++) {
        int at = 2 * n + (m == 0 ? 1 : 0);
        Complex s = Complex.polar(rows.get(m)[at], rows.get(m)[at + 1]);
        assertClose(coupling.rows().get(m).get(n), m == n ? s.plus(Complex.ONE) : s, 1e-14);
      }
    }
  }

  @Test
  void msiPanel() throws IOException {
    Path file = file("SV460-SF2SNM_0920_00T.msi");
    ElementPattern pattern = files(Layout.linear(4, 0.5), Polarisation.AUTO).element(file);
    for (double[] row : rows(file, 11, 360)) {
      // At the back, this file's two cuts differ by 2 dB.
      double tolerance = Math.abs(row[0] - 180) > 45 ? 0.001 : 2.001;
      assertThat(lossDb(pattern, toward(90, -row[0]))).isCloseTo(row[1], within(tolerance));
    }
    for (double[] row : rows(file, 372, 360)) {
      var direction = new Vector3(cos(row[0]), 0, -sin(row[0]));
      assertThat(lossDb(pattern, direction)).isCloseTo(row[1], within(1e-6));
    }
  }

  private static double lossDb(ElementPattern pattern, Vector3 direction) {
    return 15 + 2.15 - 10 * Math.log10(pattern.field(direction).power());
  }
}
