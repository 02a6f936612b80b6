package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import org.arraymend.core.Complex;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.EmbeddedPatterns;
import org.arraymend.core.array.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddedFileTest extends Desk {
  /** Its ends are 3.5 wavelengths from the origin, so their phase turns by 110° in a step of 5°. */
  private static final Layout LINE = Layout.linear(8, 1);

  private static Complex field(int n, double theta) {
    double ripple = 0.2 + sin(theta) * (1 + 0.1 * cos(2 * theta + 40 * n));
    return Complex.polar(ripple, 7 * n + 360 * (n - 3.5) * cos(theta));
  }

  private static String table(IntUnaryOperator number) {
    var text = new StringBuilder("element,theta_deg,phi_deg,re,im\n");
    for (int theta = 180; theta >= 0; theta -= 5) {
      for (int n = 0; n < 8; n++) {
        Complex value = field(n, theta);
        text.append(Csv.line(number.applyAsInt(n), theta, 0, value.re(), value.im()));
      }
    }
    return text.toString();
  }

  private EmbeddedPatterns read(String text) {
    return files(LINE, Polarisation.AUTO).embedded(write("e.csv", text));
  }

  private static Complex response(AntennaArray array, int n, double theta, double phi) {
    double[] re = new double[array.size()];
    double[] im = new double[array.size()];
    array.response(toward(theta, phi), re, im);
    return new Complex(re[n], im[n]);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void thePhaseOfEachPositionIsCountedOnceAlsoBetweenSamples(int first) {
    AntennaArray array = AntennaArray.of(LINE).withEmbeddedPatterns(read(table(n -> n + first)));
    for (int n = 0; n < 8; n++) {
      assertClose(response(array, n, 65, 0), field(n, 65), 1e-12);
      assertClose(response(array, n, 92.3, 0), field(n, 92.3), 1e-4);
    }
    assertThat(array.onlyCut()).isPresent();
    assertThat(notes).isEmpty();
  }

  @Test
  void elementsInTheWrongOrderAreNoticed() {
    read(table(n -> 8 - n));
    assertNoted("the phases do not fit the layout's positions");
  }

  @Test
  void gapsAreRefused() {
    String text = table(n -> n + 1);
    assertRefused(
        () -> read(text.replaceFirst("\n3,40,.*", "")), "element 3 has no value at θ = 40°");
    assertRefused(() -> read(text.replaceAll("\n3,.*", "")), "there are no rows for element 3");
    assertRefused(() -> read(text.replaceAll("\n8,.*", "")), "for 7 elements, and the array has 8");
    assertRefused(() -> read("element,theta_deg,magnitude_db\n1,0,0"), "need their phase");
  }

  @Test
  void theFilesOfAnHfssIndexCarryNoPhaseOfTheirPosition() {
    Path index =
        lines(
            "index.txt",
            "Source Name   File Name   X   Y   Z¶A[1,1]p:1 e_1 0 0 0¶A[1,2]p:1 e_2 0 0.25 0");
    for (int n = 1; n <= 2; n++) {
      lines("e_" + n + ".ffd", "0 90 4¶90 90 1" + ("¶" + n + " 0 0 0").repeat(4));
    }
    Layout pair = LayoutFile.read(index, OptionalDouble.of(599_584_916), notes::add).layout();
    EmbeddedPatterns patterns = files(pair, Polarisation.THETA, 599_584_916).embedded(index);
    AntennaArray array = AntennaArray.of(pair).withEmbeddedPatterns(patterns);
    assertClose(response(array, 1, 30, 90), new Complex(0, 2), 1e-12);
    assertThat(ElementFiles.filesNamedIn(index)).hasSize(2);
    assertRefused(
        () -> files(Layout.linear(2, 0.5), Polarisation.THETA, 599_584_916).embedded(index),
        "line 2: element 1 is somewhere else");
  }
}
