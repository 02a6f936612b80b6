package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a mast: a line along z that faces +x. Neither cut is symmetric. */
class MsiPatternTest extends Desk {
  private static double horizontalLoss(double angle) {
    return 10 - 10 * cos(angle) + 2 * Math.pow(sin(angle), 3);
  }

  private static double verticalLoss(double angle) {
    return 10 - 10 * cos(angle) + 12 * Math.pow(sin(angle), 2) - 4 * Math.pow(sin(angle), 3);
  }

  private static String text(String gain, int tilt) {
    var horizontal = new StringBuilder("HORIZONTAL 360\n");
    var vertical = new StringBuilder("VERTICAL 360\n");
    for (int angle = 0; angle < 360; angle++) {
      horizontal.append(angle + " " + horizontalLoss(angle) + "\n");
      vertical.append(angle + ".0\t" + verticalLoss(angle - tilt) + "\n");
    }
    return "NAME Sector\nFREQUENCY 900\n" + gain + "\nTILT ELECTRICAL\n" + horizontal + vertical;
  }

  private ElementPattern read(String text) {
    return files(Layout.linear(4, 0.5), Polarisation.AUTO).element(write("a.msi", text));
  }

  private static void assertGain(ElementPattern pattern, double theta, double phi, double dbi) {
    double power = pattern.field(toward(theta, phi)).power();
    assertThat(10 * Math.log10(power)).isCloseTo(dbi, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"GAIN 10 dBd, 12.15", "GAIN 10, 12.15", "GAIN 10 dBi, 10", "'gain 10,5 dBi', 10.5"})
  void theGainIsOverADipoleUnlessItSaysDbi(String line, double dbi) {
    assertGain(read(text(line, 0)), 90, 0, dbi);
  }

  @Test
  void azimuthRunsClockwiseAndTheVerticalAngleDownward() {
    ElementPattern pattern = read(text("GAIN 0 dBi", 0));
    for (double angle : new double[] {12.5, 60, 89}) {
      assertGain(pattern, 90, -angle, -horizontalLoss(angle));
      assertGain(pattern, 90, 2 * angle, -horizontalLoss(360 - 2 * angle));
      assertGain(pattern, 90 + angle, 0, -verticalLoss(angle));
      assertGain(pattern, 90 - angle, 180, -verticalLoss(180 + angle));
    }
    assertNoted("the directivity are estimates");
  }

  @Test
  void theHorizontalCutOfATiltedBeamLiesOnItsCone() {
    ElementPattern pattern = read(text("GAIN 0 dBi", 10));
    assertGain(pattern, 100, 0, 0);
    assertGain(pattern, 100, -70, -horizontalLoss(70));
    assertGain(pattern, 90, 0, -verticalLoss(-10));
  }

  @Test
  void aBrokenCutIsRefused() {
    String text = text("GAIN 0", 0);
    assertRefused(() -> read(text.substring(0, text.indexOf("VERTICAL"))), "no VERTICAL cut");
    assertRefused(() -> read(text.replaceFirst("\n7 .*", "")), "line 5: the cut has 359 points");
    assertRefused(
        () -> read(text.replaceFirst("\n90 ", "\n90 -")), "line 96: a loss is in positive");
  }
}
