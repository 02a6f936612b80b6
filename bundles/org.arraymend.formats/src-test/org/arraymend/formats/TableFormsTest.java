package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.formats.table.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The table reader, seen through a file of two weights: 0.5 at −90°, and 1 at 22.5°. */
class TableFormsTest extends Desk {
  private void assertReadRight(Path file) {
    Weights weights = weights(file, 2);
    assertClose(weights.get(0), new Complex(0, -0.5), 1e-5);
    assertClose(weights.get(1), new Complex(0.92388, 0.38268), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "element,amplitude,phase_deg¶1,0.5,-90¶2,1,22.5¶",
        "element,amplitude,phase_deg\r¶1,0.5,-90\r¶2,1,22.5",
        "element,amplitude,phase_deg\r1,0.5,-90\r2,1,22.5\r",
        "element;amplitude;phase_deg¶1;0,5;-90¶2;1;22,5",
        "sep=;¶element;amplitude;phase_deg¶1;0.5;-90¶2;1;22.5",
        "element\tamplitude\tphase_deg¶1\t0,5\t-90¶2\t1\t22,5",
        "  element  amplitude  phase (deg)¶  1   0.5  -90¶  2  1.0  22.5  ",
        "element amplitude phase_deg¶1 0,5 -90¶2 1 22,5",
        "\"element\",\"amplitude\",\"phase_deg\"¶\"1\",\"0,5\",\"-90\"¶\"2\",\"1\",\"22,5\"",
        "element,amplitude,phase_deg¶1,0.5,\u221290¶2,\u00a01,+22.5",
        "PHASE [°], Magnitude, Element¶22.5, 1, 2¶-90, .5, 1",
        "element,amplitude,phase_deg¶0,0.5,270¶1,1,22.5",
        "Panel 3, run 17 of 2024¶¶# by hand¶element,amplitude,phase_deg¶,,¶1,0.5,-90 # weak¶¶2,1,22.5,,",
        "# element amplitude phase_deg¶1.0e+00 5.0e-01 -9.0e+01¶2.0e+00 1.0e+00 2.25e+01",
        "element,amplitude,phase¶,dB,rad¶1,-6.0206,-1.570796¶2,0,0.392699",
        "element,amplitude,phase_deg¶-,-,-¶1,0.5,-90¶2,1,22.5",
        "element,amplitude_db,phase_rad¶1,-6.0206,-1.570796¶2,0,0.392699",
        "element,amplitude [dB(V)],phase_deg¶1,-6.0206,-90¶2,0,22.5",
        "element,amplitude (%),phase_deg¶1,50,-90¶2,100,22.5",
        "element,amplitude,phase¶1,0.5 V,-90°¶2,1 V,22.5°",
        "element,power_mw,phase_deg¶1,250,-90¶2,1000,22.5",
        "element,attenuation_db,phase_deg¶1,6.0206,-90¶2,0,22.5",
        "re,im¶0,-5D-1¶0.92388,0.38268",
        ",element,amplitude,phase_deg¶0,1,0.5,-90¶1,2,1,22.5",
        "| element | amplitude | phase_deg |¶|---|---|---|¶| 1 | 0.5 | -90 |¶| 2 | 1 | 22.5 |",
        "```csv¶element,amplitude,phase_deg¶1,0.5,-90¶2,1,22.5¶```",
        "element,amplitude,phase_deg,remark¶1,0.5,-90,\"weak,¶see log\"¶2,1,22.5"
      })
  void aTableAsPeopleSaveItGivesTheSameWeights(String text) {
    assertReadRight(lines("w.csv", text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false",
    "windows-1251,false",
    "IBM850,false"
  })
  void anyEncodingGivesTheSameWeights(String encoding, boolean marked) {
    String text = (marked ? "\ufeff" : "") + "element;amplitude;phase (°)\r\n1;0,5;-90\r\n2;1;22,5";
    assertReadRight(write("w.csv", text.getBytes(Charset.forName(encoding))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          re,im¶1,0¶0,5,0,25                    | line 3: the row has 4 cells, and the header has 2 (decimal commas
          re,im¶1,0¶1,NaN                       | line 3: 'im' must be a number, not 'NaN'
          re,im¶1,0¶1,0.5-                      | line 3: 'im' must be a number, not '0.5-'
          re,im¶1,0¶#DIV/0!,1                   | line 3: 're' must be a number, not '#DIV/0!'
          re,im¶1,0¶1,                          | line 3: the cell for 'im' is empty
          re,im¶1,0¶1e300,0                     | line 3: '1e300' is too large
          re;im¶1,5;0¶1.5;0                     | write every number in one way
          re;im¶1.250;0¶1;0                     | line 2: the point in '1.250' may mark decimals or thousands
          amplitude,phase¶1,0.5¶1,3.1           | line 1: these phases may be degrees or radians
          amplitude,phase (gon)¶1,50¶1,31       | line 1: the unit in 'phase (gon)' is not known
          amplitude,phaes¶1,50¶1,31             | line 1: there is no column 'phase_deg', and 'phaes' is not known
          amplitude¶0¶-3                        | line 3: the amplitude -3 is negative: if it is in dB
          amplitude,magnitude¶1,2¶1,2           | line 1: the columns 'amplitude' and 'magnitude' mean the same
          element,amplitude¶1,1¶1,0.5           | line 3: element 1 is on line 2 too
          element,amplitude¶1,1¶3,0.5           | line 3: there is no element 3
          name,amplitude¶A,1¶Total,1            | line 3: this row sums up the others
          re,im,mag,phase_deg¶1,0,1,0¶1,0,1,90  | line 3: re and im differ from the magnitude and phase
          1,0¶0.5,90                            | line 1: the columns need a header
          re,im                                 | line 1: no rows follow this header
          amplitude¶1¶1¶1                       | there are 3 weights for an array of 2
          amplitude¶0¶0                         | the weights are all zero
          """)
  void whatIsWrongOrAmbiguousIsRefusedWithItsLine(String text, String cause) {
    Path file = lines("w.csv", text);
    assertRefused(() -> weights(file, 2), cause);
    assertRefused(() -> weights(file, 2), file.toString());
  }

  @Test
  void whatIsNoTableIsRefused() {
    assertRefused(() -> weights(write("w.csv", " \n"), 2), "the file is empty");
    assertRefused(() -> weights(write("w.xlsx", "PK\3\4..."), 2), "save it as CSV");
    assertRefused(() -> weights(write("w.bin", "re,im\n1,\0 0"), 2), "not a text file");
    assertRefused(() -> weights(write("w.csv", "").resolveSibling("gone"), 2), "There is no file");
    String endless = "1".repeat(TextFile.MAX_LINE_LENGTH + 1);
    assertRefused(() -> weights(write("w.csv", endless), 2), "line 1: it is past the limit");
  }

  @Test
  void textThatWeWriteStaysTextAndNumbersKeepEveryDigit() {
    String line = Csv.line("=SUM(A1)", "a,\"b\"\nc", -0.1 - 0.2, 3.0, Double.NaN, -1);
    assertThat(line).isEqualTo("'=SUM(A1),\"a,\"\"b\"\" c\",-0.30000000000000004,3,,-1\n");
    assertThat(Csv.cells(line)).startsWith("=SUM(A1)", "a,\"b\" c");
  }
}
