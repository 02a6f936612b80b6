package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A calibrated, quantised, subarrayed panel under a mask over a band. */
class FeaturesTogetherTest {
  private static final String PANEL =
      "correct --planar 8x8 --taper chebyshev:25 --steer 15:0 --failed 11,38 --frequency 10GHz"
          + " --band 9.7GHz..10.3GHz --steer-by delay --subarray 2x1 --feed hybrid"
          + " --calibration channels.csv --phase-bits 6 --amplitude-bits 6 --mask mask.csv";
  private static final double STEERING = Math.toRadians(15);

  private static double errorDb(int element) {
    return Math.sin(element / 2 * 1.7);
  }

  /** Each pair of elements shares an offset of any phase, and each element adds a little. */
  private static double errorDeg(int element) {
    return element / 2 * 137 % 360 - 180 + 2 * Math.cos(element);
  }

  @Test
  void theCodesThatAreWrittenGiveTheMarginThatIsStated(@TempDir Path folder) {
    var terminal = new Terminal(folder);
    terminal.write("mask.csv", "off_axis_deg,upper_db\n24,-17\n180,-19\n");
    terminal.write(
        "channels.csv",
        IntStream.range(0, 64)
            .mapToObj(n -> (n + 1) + "," + errorDb(n) + "," + errorDeg(n))
            .collect(Collectors.joining("\n", "element,gain_db,phase_deg\n", "\n")));
    var result = Printed.by(terminal, PANEL + " --out codes --save-study panel.study");
    assertThat(result.number("damaged.marginDb")).isLessThan(-10);

    List<String[]> table =
        terminal.read("codes/channels.csv").lines().map(l -> l.split(",")).toList();
    int gain = List.of(table.getFirst()).indexOf("gain_code");
    int phase = List.of(table.getFirst()).indexOf("phase_code");
    double margin = Double.POSITIVE_INFINITY;
    for (double ratio : new double[] {0.97, 0.985, 1, 1.015, 1.03}) {
      double[][] positions = new double[64][];
      double[][] currents = new double[64][];
      for (int n = 0; n < 64; n++) {
        double[] place = result.numbers("positions." + n);
        String[] codes = table.get(1 + n / 2);
        double amplitude =
            (result.failed().contains(n + 1) ? 0 : result.amplitude("healthy", n + 1))
                * Integer.parseInt(codes[gain])
                * Math.pow(10, errorDb(n) / 20);
        double turn =
            Math.toRadians(Integer.parseInt(codes[phase]) * 360.0 / 64 + errorDeg(n))
                - 2 * Math.PI * ratio * place[0] * Math.sin(STEERING);
        positions[n] = new double[] {ratio * place[0], ratio * place[1], 0};
        currents[n] = new double[] {amplitude * Math.cos(turn), amplitude * Math.sin(turn)};
      }
      margin = Math.min(margin, marginDb(new Printed.Field(positions, currents)));
    }
    assertThat(result.number("corrected.marginDb")).isPositive().isCloseTo(margin, within(0.05));
    assertThat(result.number("marginBoundDb")).isGreaterThan(margin - 0.05);
    assertThat(Printed.by(terminal, "run panel.study").at("corrected.weights"))
        .isEqualTo(result.at("corrected.weights"));
  }

  /** On cones about the beam, from the mask's edge outward. */
  private static double marginDb(Printed.Field field) {
    double steered = field.db(15, 0);
    double margin = Double.POSITIVE_INFINITY;
    for (int degrees = 24; degrees <= 105; degrees++) {
      double off = Math.toRadians(degrees);
      for (int around = 0; around < 360; around += 2) {
        double across = Math.sin(off) * Math.cos(Math.toRadians(around));
        double x = Math.cos(off) * Math.sin(STEERING) + across * Math.cos(STEERING);
        double z = Math.cos(off) * Math.cos(STEERING) - across * Math.sin(STEERING);
        if (z >= 0) {
          double level = field.db(x, Math.sin(off) * Math.sin(Math.toRadians(around)), z) - steered;
          margin = Math.min(margin, -17 - 2 * (degrees - 24) / 156.0 - level);
        }
      }
    }
    return margin;
  }
}
