package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.acceptance.Dipoles.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Our predictions against NEC-2, which drives the whole array with the weights that we hand out.
 */
class FullWaveTest {
  /** Side by side along z, where they couple most, and judged on the cut φ = 0°. */
  private static final String CORRECT_LINE =
      "correct --linear 16 --taper chebyshev:30 --steer 105 --failed 2 --beamwidth 36 ";

  private static final double STEER = 105;
  private static final double EDGE = Math.sin(Math.toRadians(18));

  private final Terminal terminal;
  private final Dipoles line;

  FullWaveTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
    double[][] positions =
        IntStream.range(0, 16)
            .mapToObj(n -> new double[] {0, 0, (n - 7.5) / 2})
            .toArray(double[][]::new);
    line = new Dipoles(terminal, positions, 1);
  }

  private static double[][] weights(Printed result, String state) {
    return result.field(state).weights();
  }

  /** The highest level outside the region, from fine scans that start on its two edges. */
  private double maskInNec(Printed result, String state) {
    double centre = Math.cos(Math.toRadians(STEER));
    double first = Math.toDegrees(Math.acos(centre + EDGE));
    double last = Math.toDegrees(Math.acos(centre - EDGE));
    List<Row> rows =
        line.drive(
            weights(result, state),
            "RP 0 1 1 1010 " + STEER + " 0 0 0",
            "RP 0 1001 1 1010 0 0 " + first / 1000 + " 0",
            "RP 0 1001 1 1010 " + last + " 0 " + (180 - last) / 1000 + " 0");
    assertThat(rows).hasSize(2003);
    double highest = rows.stream().skip(1).mapToDouble(Row::alongPhi).max().orElseThrow();
    return 20 * Math.log10(highest / rows.getFirst().alongPhi());
  }

  @Test
  void embeddedPatternsPredictTheCorrectedLevel() {
    line.driveEach("each.out", "RP 0 91 1 1000 0 0 2 0");
    Printed result = Printed.by(terminal, CORRECT_LINE + "--embedded-patterns each.out");
    for (String state : List.of("healthy", "damaged", "corrected")) {
      assertThat(maskInNec(result, state))
          .as(state)
          .isCloseTo(result.number(state + ".maskDb"), within(0.1));
    }
    assertThat(result.number("corrected.maskDb")).isLessThan(result.number("damaged.maskDb") - 10);
    assertThat(result.at("warnings").toString()).contains("100.0%").doesNotContain("do not fit");
  }

  @Test
  void controlWeightsThatIgnoreCouplingMissTheirLevel() {
    Printed result = Printed.by(terminal, CORRECT_LINE + "--element dipole:y");
    assertThat(maskInNec(result, "corrected"))
        .isGreaterThan(result.number("corrected.maskDb") + 1.5);
  }

  @Test
  void sParametersComeNearItOnlyUnderTheModelForDipoles() {
    terminal.write("array.s16p", line.touchstone());
    String command = CORRECT_LINE + "--element dipole:y --coupling array.s16p";
    Printed right = Printed.by(terminal, command);
    assertThat(maskInNec(right, "corrected"))
        .isCloseTo(right.number("corrected.maskDb"), within(1.0));
    Printed wrong = Printed.by(terminal, command + " --coupling-model voltage");
    assertThat(maskInNec(wrong, "corrected")).isGreaterThan(wrong.number("corrected.maskDb") + 3);
  }

  @Test
  void embeddedPatternsOnTheSpherePredictDirectivityAndANull() {
    double[][] positions =
        IntStream.range(0, 9)
            .mapToObj(n -> new double[] {(n % 3 - 1) * 0.75, (n / 3 - 1) * 0.5, 0})
            .toArray(double[][]::new);
    var square = new Dipoles(terminal, positions, 0);
    square.driveEach("each.out", "RP 0 31 60 1000 0 0 6 6");
    Printed result =
        Printed.by(
            terminal,
            "correct --planar 3x3 --spacing 0.75x0.5 --failed 2 --beamwidth 60x90 --null 57:90 --embedded-patterns each.out");
    List<Row> rows = square.drive(weights(result, "corrected"), "RP 0 2 1 1010 0 90 57 0");
    assertThat(rows.getFirst().directivityDbi())
        .isCloseTo(result.number("corrected.directivityDbi"), within(0.1));
    assertThat(rows.getLast().directivityDbi()).isLessThan(rows.getFirst().directivityDbi() - 60);
    assertThat(result.at("warnings").toString())
        .contains("x component")
        .doesNotContain("do not fit");
  }
}
