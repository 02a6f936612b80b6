package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardwareFlagsTest {
  private static final String LINE = "correct --linear 12 --taper chebyshev:25 --beamwidth 28 ";

  private final Terminal terminal;

  HardwareFlagsTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
  }

  @Test
  void stuckElementsKeepWhatTheyAreStuckAt() {
    var result =
        Printed.by(
            terminal, LINE + "--stuck 7=0.5@90 --stuck-phase 2=-40 --stuck-amplitude 10=0.3");
    assertThat(result.amplitude("corrected", 7)).isCloseTo(0.5, within(1e-9));
    assertThat(result.phaseDeg("corrected", 7)).isCloseTo(90, within(1e-6));
    assertThat(result.phaseDeg("damaged", 2)).isCloseTo(-40, within(1e-6));
    assertThat(result.amplitude("corrected", 10)).isCloseTo(0.3, within(1e-9));
    assertThat(result.number("corrected.maskDb"))
        .isCloseTo(result.field("corrected").lineMaskDb(90, 28), within(0.02))
        .isLessThan(result.number("damaged.maskDb"));
  }

  @Test
  void aWeakElementIsDrivenHarder() {
    var sound = Printed.by(terminal, LINE);
    var weak = Printed.by(terminal, LINE + "--reduced-gain 1=-6");
    assertThat(weak.amplitude("corrected", 1) / sound.amplitude("corrected", 1))
        .isCloseTo(Math.pow(10, 6 / 20.0), within(0.05));
  }

  @Test
  void phaseControlKeepsTheAmplitudesAndSaysThatItsBoundIsRelaxed() {
    var result = Printed.by(terminal, LINE + "--failed 3 --control phase");
    for (int n = 1; n <= 12; n++) {
      assertThat(result.amplitude("corrected", n))
          .isCloseTo(result.amplitude("damaged", n), within(1e-9));
    }
    assertThat(result.at("boundFromRelaxation").getAsBoolean()).isTrue();
  }

  @Test
  void theExportedCodesAreTheWeightsThatWereMeasured() {
    var result =
        Printed.by(
            terminal, LINE + "--failed 3 --steer 105 --phase-bits 5 --attenuator 1:31 --out codes");
    List<String> lines = terminal.read("codes/weights.csv").lines().toList();
    List<String> header = List.of(lines.getFirst().split(","));
    for (int n : List.of(2, 4, 5, 6, 7, 8, 9, 10, 11)) {
      String[] cells = lines.get(n).split(",");
      int attenuation = Integer.parseInt(cells[header.indexOf("attenuator_code")]);
      int phase = Integer.parseInt(cells[header.indexOf("phase_code")]);
      assertThat(phase).isBetween(0, 31);
      assertThat(result.amplitude("corrected", n))
          .isCloseTo(Math.pow(10, -attenuation / 20.0), within(1e-9));
      assertThat(Math.IEEEremainder(result.phaseDeg("corrected", n) - phase * 11.25, 360))
          .isCloseTo(0, within(1e-6));
    }
    assertThat(result.number("corrected.maskDb"))
        .isCloseTo(result.field("corrected").lineMaskDb(105, 28), within(0.02));
  }

  @Test
  void theEirpLimitHolds() {
    String line = LINE + "--failed 3";
    double free = Printed.by(terminal, line).number("corrected.eirpDb");
    assertThat(free).isLessThan(-1);
    assertThat(Printed.by(terminal, line + " --max-eirp-loss 1").number("corrected.eirpDb"))
        .isCloseTo(-1, within(0.01));
  }

  @Test
  void tolerancesFillAnIdealNull() {
    var result = Printed.by(terminal, LINE + "--null 40 --amplitude-error 0.5 --phase-error 3");
    assertThat(result.number("corrected.nullDepthsDb.0")).isLessThanOrEqualTo(-100);
    // The error floor: the errors' variance over the array's gain, and ln 2 of that as the median.
    double variance = Math.pow(0.5 / 8.686, 2) + Math.pow(Math.toRadians(3), 2);
    double power =
        IntStream.rangeClosed(1, 12)
            .mapToDouble(n -> Math.pow(result.amplitude("corrected", n), 2))
            .sum();
    double floor =
        10 * Math.log10(variance * Math.log(2) * power) - result.field("corrected").db(90, 0);
    assertThat(result.number("corrected.tolerances.nullDepthsDb.0.median"))
        .isCloseTo(floor, within(1.0));
  }

  @Test
  void theCouplingModelDecidesTheSignOfTheCoupling() {
    terminal.write("pair.s2p", "# GHz S RI R 50\n1 0 0 0.2 0 0.2 0 0 0\n");
    String line =
        "analyze --linear 2 --frequency 1GHz --failed 2 --coupling pair.s2p --coupling-model ";
    // One element drives its dead neighbour with ±0.2, at half a wavelength.
    double inPhase = Printed.by(terminal, line + "voltage").number("damaged.directivityDbi");
    double opposed = Printed.by(terminal, line + "current").number("damaged.directivityDbi");
    assertThat(inPhase).isCloseTo(10 * Math.log10(1.2 * 1.2 / 1.04), within(0.01));
    assertThat(opposed).isCloseTo(10 * Math.log10(0.8 * 0.8 / 1.04), within(0.01));
  }

  @Test
  void thePolarisationPicksAComponentOfAPatternFile() {
    var file = new StringBuilder("0 180 37\n0 360 5\n");
    for (int theta = 0; theta <= 180; theta += 5) {
      double sine = Math.sin(Math.toRadians(theta));
      file.append((sine + " 0 " + sine * sine / 2 + " 0\n").repeat(5));
    }
    terminal.write("element.ffd", file.toString());
    String line =
        "analyze --linear 2 --spacing 0.01 --null 10 --element element.ffd --polarisation ";
    double sineDb = 20 * Math.log10(Math.sin(Math.toRadians(10)));
    assertThat(Printed.by(terminal, line + "theta --beamwidth 20").number("healthy.nullDepthsDb.0"))
        .isCloseTo(sineDb, within(0.05));
    assertThat(Printed.by(terminal, line + "phi --beamwidth 20").number("healthy.nullDepthsDb.0"))
        .isCloseTo(2 * sineDb, within(0.05));
  }
}
