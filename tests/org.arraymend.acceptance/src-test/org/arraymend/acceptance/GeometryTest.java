package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags for arrays that are not lines. */
class GeometryTest {
  private final Terminal terminal;

  GeometryTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "--planar 4x3 --spacing 0.5x0.6, 12, 5, 0.5, 0.6",
    "--triangular 4x3 --spacing 0.6x0.5, 12, 4, 0.3, 0.5",
    "--l-shaped 4x3, 6, 5, 0, 1",
    "--circular 8 --spacing 0.392699081699, 8, 2, -0.5, 0.5"
  })
  void elementsStandWhereTheConventionsSay(String array, int count, int index, double x, double y) {
    var result = Printed.by(terminal, "analyze " + array);
    double[] first = result.numbers("positions.0");
    double[] other = result.numbers("positions." + index);
    assertThat(result.size()).isEqualTo(count);
    assertThat(new double[] {other[0] - first[0], other[1] - first[1], other[2]})
        .containsExactly(new double[] {x, y, 0}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--failed-rows 2 | [5, 6, 7, 8]",
        "--failed-columns 3 --failed 1 | [1, 3, 7, 11, 15]",
        "--subarray 2x2 --failed-subarrays 2 | [3, 4, 7, 8]"
      })
  void wholeGroupsFail(String flags, String elements) {
    assertThat(Printed.by(terminal, "analyze --planar 4x4 " + flags).failed())
        .hasToString(elements);
  }

  @ParameterizedTest
  @CsvSource({
    "'--planar 8x8 --taper chebyshev:30 --failed 6,12,51', 44, 44",
    "--planar 8x4 --failed 10, 36, 70",
    "--triangular 6x6 --failed 8, 50, 50",
    "--circular 16 --failed 3, 40, 40",
    "--l-shaped 6x6 --failed 3, 50, 50"
  })
  void theMaskCoversTheHemisphereOutsideTheEllipse(String array, double uWidth, double vWidth) {
    var result = Printed.by(terminal, "correct " + array + " --beamwidth " + uWidth + "x" + vWidth);
    double level = result.field("corrected").flatMaskDb(uWidth, vWidth);
    assertThat(result.number("corrected.maskDb"))
        .isCloseTo(level, within(0.02))
        .isLessThan(result.number("damaged.maskDb"));
    assertThat(result.number("boundDb")).isBetween(level - 0.15, level + 0.02);
    assertThat(result.numbers("beamwidthsDeg")).containsExactly(uWidth, vWidth);
  }

  @Test
  void steeringAndNullsTakeThetaAndPhi() {
    Printed.Field field =
        Printed.by(
                terminal,
                "correct --planar 6x6 --failed 8 --steer 20:45 --null 40:200 --beamwidth 44")
            .field("corrected");
    assertThat(field.db(20, 45)).isGreaterThan(field.db(20, 47)).isGreaterThan(field.db(21, 45));
    assertThat(field.db(40, 200) - field.db(20, 45)).isLessThanOrEqualTo(-100);
  }

  @Test
  void aGratingLobeIsNamedOnStandardError() {
    Outcome outcome = terminal.call("analyze --linear 8 --spacing 1.2 --json").expect(0);
    assertThat(outcome.err()).containsPattern("(?i)warning: .*grating lobe");
    assertThat(new Printed(outcome.json()).number("healthy.sllDb")).isCloseTo(-12.8, within(0.02));
  }
}
