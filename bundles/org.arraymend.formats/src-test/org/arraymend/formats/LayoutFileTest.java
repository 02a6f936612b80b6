package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.arraymend.core.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutFileTest extends Desk {
  private static final OptionalDouble TWO_METRES = OptionalDouble.of(149_896_229);

  private LayoutFile read(String text, OptionalDouble hz) {
    return LayoutFile.read(lines("layout.csv", text), hz, notes::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0¶1,-2.5",
        "0 0 0¶1 -2.5 0¶5 5 0",
        "0;0¶1;-2,5",
        "Y,X¶0,0¶-2.5,1",
        "idx name E N U¶0 A 0 0 0¶1 B 1 -2.5 0",
        "n,x,y¶1,0,0¶2,1,-2.5",
        "x (mm),y [cm]¶0,0¶1000,-250",
        "x_mm,y¶0,0¶1000,-2500",
        "x/λ,y/λ¶0,0¶0.5,-1.25",
        "# unit: mm¶x,y¶0,0¶1000,-2500",
        "Positions in wavelengths¶x,y¶0,0¶0.5,-1.25"
      })
  void positionsComeOutInWavelengths(String text) {
    Vector3 second = read(text, TWO_METRES).layout().positions().get(1);
    assertThat(second.minus(new Vector3(0.5, -1.25, 0)).length()).isLessThan(1e-12);
  }

  @Test
  void withoutAFrequencyNumbersAreWavelengthsAndOneColumnIsALineAlongZ() {
    assertThat(read("0¶0.7", NO_FREQUENCY).layout().positions())
        .containsExactly(Vector3.ZERO, new Vector3(0, 0, 0.7));
  }

  @Test
  void flagsAndNamesFollowTheRowsAndOtherNumberingIsNoted() {
    LayoutFile file = read("id,name,x,y,flagged¶7,A,0,0,¶3,B,1,0,TRUE¶5,C,0,1,0", NO_FREQUENCY);
    assertThat(file.failed()).containsExactly(1);
    assertThat(file.names()).containsExactly("A", "B", "C");
    assertNoted("the one called 7 on line 2 is element 1");
  }

  @Test
  void aMistypedColumnOfFailuresIsNoted() {
    assertThat(read("x,y,faild¶0,0,1¶1,0,0", NO_FREQUENCY).failed()).isEmpty();
    assertNoted("columns left unread: 'faild'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x_m,y_m¶0,0¶1,0              | the positions are in m, so give the frequency
          1,0,0¶2,0.5,0¶3,1,0.5        | line 1: the first column may be x or the element
          0,0,0,0¶1,0,0,1              | line 1: a layout of 4 columns needs a header
          x,why¶0,0¶1,0                | line 1: there is no column
          x,y,failed¶0,0,no¶1,0,maybe  | must be true or false
          x,y¶0,0¶1,0¶0,0              | Elements 1 and 3 are at the same position
          name,x,y¶A,0,1¶B,1,0¶Sum,1,1 | line 4: this row sums up the others
          """)
  void whatIsAmbiguousIsRefused(String text, String cause) {
    assertRefused(() -> read(text, NO_FREQUENCY), cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.5GHz", "3.5 ghz", "3,5 GHz", "3500MHz", "3.5e9", "3500000 kHz"})
  void aFrequencyIsReadInAnyUnit(String text) {
    assertThat(Frequency.parseHz(text)).isEqualTo(3.5e9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3,500 MHz", "-1GHz", "0", "3 m", "NaN"})
  void whatIsNoClearFrequencyIsRefused(String text) {
    assertRefused(() -> Frequency.parseHz(text), text);
  }
}
