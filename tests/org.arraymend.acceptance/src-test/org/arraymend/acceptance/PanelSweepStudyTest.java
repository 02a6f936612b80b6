package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Features together, from one study: a quantised sweep of a scanned panel whose element pattern
 * comes from a file. Each case's level is worked out again here from the integer codes alone.
 */
class PanelSweepStudyTest {
  private static final int SIDE = 3;
  private static final double STEERING_U = Math.sin(Math.toRadians(10));
  private static final double RADIUS = Math.sin(Math.toRadians(80.0 / 2));

  @Test
  void theCodesOfTheLookupTableGiveTheLevelsOfTheResults(@TempDir Path folder) {
    var terminal = new Terminal(folder);
    terminal.write("lab/patterns/cosine.ffd", cosineElement());
    terminal.write(
        "lab/panel.study",
        """
        <study version="1">
          <array shape="planar" columns="3" rows="3" element="patterns/cosine.ffd" polarisation="x"/>
          <excitation steer="10:0"/>
          <goal beamwidth="80"/>
          <limits phaseBits="4" attenuatorStep="1" attenuatorRange="15"/>
          <sweep random="2" rates="0.2" seed="3"/>
        </study>
        """);
    terminal.call("run lab/panel.study --out out").expect(0);

    List<Map<String, String>> results = rows(terminal.read("out/results.csv"));
    List<Map<String, String>> lookup = rows(terminal.read("out/lookup.csv"));
    assertThat(results).hasSize(2).anyMatch(row -> !cell(row, "failed").isEmpty());
    for (int k = 0; k < results.size(); k++) {
      double level = number(results.get(k), "corrected_mask_db");
      assertThat(maskDb(lookup.get(k), 1)).isCloseTo(level, within(0.05));
      assertThat(maskDb(lookup.get(k), 0)).as("without the pattern").isGreaterThan(level + 1);
      assertThat(level)
          .isBetween(number(results.get(k), "bound_db"), number(results.get(k), "damaged_mask_db"));
    }
  }

  /** An HFSS far field whose co-polar part along x is cos θ. */
  private static String cosineElement() {
    var text = new StringBuilder("0 180 61\n0 360 37\n");
    for (int theta = 0; theta <= 180; theta += 3) {
      double field = Math.max(0, Math.cos(Math.toRadians(theta)));
      for (int phi = 0; phi <= 360; phi += 10) {
        double angle = Math.toRadians(phi);
        text.append(field * Math.cos(angle) + " 0 " + -field * Math.sin(angle) + " 0\n");
      }
    }
    return text.toString();
  }

  /** By brute force on rings about the beam, the first of them the mask's edge. */
  private static double maskDb(Map<String, String> codes, double exponent) {
    double[] amplitudes = new double[SIDE * SIDE];
    double[] phases = new double[SIDE * SIDE];
    for (int n = 0; n < amplitudes.length; n++) {
      if (!cell(codes, "attenuator_code_" + (n + 1)).isEmpty()) {
        amplitudes[n] = Math.pow(10, -number(codes, "attenuator_code_" + (n + 1)) / 20);
        phases[n] = 2 * Math.PI * number(codes, "phase_code_" + (n + 1)) / 16;
      }
    }
    double highest = 0;
    for (double radius = RADIUS; radius < 1 + STEERING_U; radius += 0.01) {
      for (int degree = 0; degree < 360; degree++) {
        double u = STEERING_U + radius * Math.cos(Math.toRadians(degree));
        double v = radius * Math.sin(Math.toRadians(degree));
        if (u * u + v * v < 1) {
          highest = Math.max(highest, field(amplitudes, phases, u, v, exponent));
        }
      }
    }
    return 20 * Math.log10(highest / field(amplitudes, phases, STEERING_U, 0, exponent));
  }

  private static double field(
      double[] amplitudes, double[] phases, double u, double v, double exponent) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < amplitudes.length; n++) {
      int column = n % SIDE;
      int row = n / SIDE;
      double phase = phases[n] + Math.PI * (column * u + row * v);
      re += amplitudes[n] * Math.cos(phase);
      im += amplitudes[n] * Math.sin(phase);
    }
    return Math.hypot(re, im) * Math.pow(1 - u * u - v * v, exponent / 2);
  }

  private static List<Map<String, String>> rows(String table) {
    List<String[]> lines = table.lines().map(line -> line.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] cells : lines.subList(1, lines.size())) {
      rows.add(new HashMap<>());
      for (int column = 0; column < lines.getFirst().length; column++) {
        rows.getLast().put(lines.getFirst()[column], cells[column]);
      }
    }
    return rows;
  }

  private static String cell(Map<String, String> row, String column) {
    assertThat(row).containsKey(column);
    return row.getOrDefault(column, "");
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(cell(row, column));
  }
}
